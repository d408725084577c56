import { defaultSettings } from '../accounts/settings';
import { toProblem } from '../contract/errors';
import type { Language } from '../contract/language';
import type { AppState } from '../contract/views';
import type { Notices } from './notices';
import type { Workspace } from './workspace';

export interface SystemFacts {
  version: string;
  languages(): string[];
}

/** A data folder that cannot be read may hold the file. Its own view then tells what is wrong. */
function mayExist(exists: () => boolean): boolean {
  try {
    return exists();
  } catch {
    return true;
  }
}

/** Puts together what the window shows of accounts and preferences, and reports when that changes. */
export class AppStateSource {
  private readonly subscribers: ((state: AppState) => void)[] = [];
  private published = '';

  constructor(
    private readonly workspace: Workspace,
    private readonly notices: Notices,
    private readonly system: SystemFacts,
  ) {}

  read(): AppState {
    const { kartei, isDemo } = this.workspace;
    let stored: Pick<AppState, 'accounts' | 'orphans' | 'preferences' | 'notices'>;
    try {
      stored = {
        preferences: { ...kartei.settings.read().preferences, retentionDays: kartei.retentionDays() },
        accounts: kartei.accounts.list().map((account) => kartei.viewOf(account)),
        orphans: kartei.leftovers.orphans().length,
        notices: this.notices.current,
      };
    } catch (error) {
      stored = { preferences: defaultSettings().preferences, accounts: [], orphans: 0, notices: [toProblem(error)] };
    }
    const { language } = stored.preferences;
    return {
      policy: kartei.policy,
      demo: isDemo,
      hasJournal: mayExist(() => kartei.journal.exists()),
      hasCleanups: mayExist(() => kartei.decisions.file.exists),
      version: this.system.version,
      ...stored,
      language: language === 'system' ? this.systemLanguage() : language,
    };
  }

  private systemLanguage(): Language {
    return this.system
      .languages()
      .find((tag) => /^(de|en)/.test(tag))
      ?.startsWith('de')
      ? 'de'
      : 'en';
  }

  subscribe(subscriber: (state: AppState) => void): void {
    this.subscribers.push(subscriber);
  }

  publish(): void {
    if (!this.subscribers.length) return;
    const state = this.read();
    if (JSON.stringify(state) === this.published) return;
    this.published = JSON.stringify(state);
    for (const subscriber of this.subscribers) subscriber(state);
  }

  /** Publishes before `work` is seen to end, so that the window never acts on the old state. */
  publishAfter<T>(work: Promise<T>): Promise<T> {
    return work.finally(() => this.publish());
  }
}
