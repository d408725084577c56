import { globalShortcut } from 'electron';
import type { Application } from '../app/application';
import type { ShortcutControl } from '../app/host';
import { KarteiError, toProblem } from '../contract/errors';
import { flawOf, shortcutKeys } from '../contract/global-shortcut';
import type { Preferences } from '../contract/views';

function assertUsable(keys: string): void {
  if (flawOf(keys, process.platform === 'darwin')) throw new KarteiError('shortcut-unusable');
}

/** The keys that bring up the search from any program. */
export class GlobalShortcut implements ShortcutControl {
  /** What the preferences ask for, and what the system has granted. Null is none. */
  private wanted: string | null = null;
  private held: string | null = null;
  private isPaused = false;

  constructor(
    private readonly application: Pick<Application, 'state' | 'notices'>,
    private readonly showSearch: () => void,
  ) {}

  /** Lets go of the old keys only once it has the new ones. */
  private hold(keys: string | null): void {
    if (keys === this.held) return;
    if (keys !== null) {
      assertUsable(keys);
      // On Wayland, keys that were let go of still arrive.
      const onPress = (): void => void (this.held === keys && this.showSearch());
      if (!globalShortcut.register(keys, onPress)) throw new KarteiError('shortcut-taken');
    }
    if (this.held !== null) globalShortcut.unregister(this.held);
    this.held = keys;
  }

  private holdWanted(): void {
    this.hold(this.isPaused ? null : this.wanted);
  }

  private holdWantedOrNotify(): void {
    try {
      this.holdWanted();
    } catch (error) {
      this.hold(null);
      this.application.notices.add(toProblem(error));
    }
  }

  follow(preferences: Preferences): void {
    const wanted = preferences.globalShortcut ? shortcutKeys(preferences) : null;
    if (wanted === this.wanted) return;
    this.wanted = wanted;
    this.holdWantedOrNotify();
  }

  async saveIfGranted(changes: Partial<Preferences>, save: () => Promise<void>): Promise<void> {
    if (!changes.globalShortcut && changes.shortcutKeys === undefined) return save();
    const next = { ...this.application.state.read().preferences, ...changes };
    assertUsable(shortcutKeys(next));
    if (next.globalShortcut) this.hold(shortcutKeys(next));
    try {
      await save();
    } finally {
      this.holdWantedOrNotify();
    }
  }

  setPaused(paused: boolean): void {
    this.isPaused = paused;
    // The caller shows a failure beside the setting, and one cause gets one notice.
    this.application.notices.remove('shortcut-taken', 'shortcut-unusable');
    this.holdWanted();
  }

  /** For a page that went away while it had the shortcut paused. */
  resume(): void {
    if (!this.isPaused) return;
    this.isPaused = false;
    this.holdWantedOrNotify();
  }
}
