import type { Preferences } from '../contract/views';
import type { Demo } from '../core/demo';
import { Kartei, type KarteiOptions } from '../core/kartei';

/** Which Kartei the window shows: the user's own, or the demo's. */
export class Workspace {
  private readonly own: Kartei;
  private demo: Demo | null = null;

  constructor(private readonly options: KarteiOptions) {
    this.own = new Kartei(options);
  }

  get kartei(): Kartei {
    return this.demo?.kartei ?? this.own;
  }

  get isDemo(): boolean {
    return this.demo !== null;
  }

  /** The demo starts with the given preferences. */
  async setDemo(on: boolean, preferences?: Preferences): Promise<void> {
    if (on === this.isDemo) return;
    const left = this.kartei;
    const ended = this.demo;
    this.demo = on ? await (await import('../core/demo')).openDemo(this.options) : null;
    if (preferences) await this.demo?.kartei.settings.update((data) => Object.assign(data.preferences, preferences));
    await this.demo?.seed();
    await this.startStaffDirectories();
    left.background.stop();
    left.lists.close();
    left.backups.close();
    this.kartei.background.start();
    await ended?.close();
  }

  /** The demo shows what a new login gets. */
  private async startStaffDirectories(): Promise<void> {
    const kartei = this.demo?.kartei;
    if (!kartei?.policy.allowFullCopy) return;
    for (const { id } of kartei.accounts.list()) await kartei.directories.copyOf(id).keep('staff');
  }

  /** Opens the caches and loads their indexes. A failure is not lost: the first search meets and reports it again. */
  warmUp(): void {
    const { listener } = this.options;
    void this.own.lostRecords().then((loss) => (loss ? listener?.notice(loss) : listener?.stateChanged()));
    Promise.resolve()
      .then(() => Promise.all(this.kartei.directories.all().map((directory) => directory.searchable())))
      .catch(() => undefined);
  }

  async close(): Promise<void> {
    await Promise.all([this.demo?.close(), this.own.close()]);
  }
}
