import type { Problem } from '../../electron/contract/errors';
import type { AccountView, AppState } from '../../electron/contract/views';
import { call, listen } from './bridge.svelte';
import { requestRefresh, triggerReload } from './reload';

function copyTimes({ accounts }: AppState): string {
  return accounts.map(({ id, copy }) => `${id} ${copy.readAt} ${copy.staffReadAt}`).join();
}

/** The latest state that the main process sent. */
class App {
  state = $state.raw() as AppState;
  readonly accounts = $derived(this.state.accounts);
  readonly policy = $derived(this.state.policy);
  /** The system's language is used until the state has loaded, so that a failure to load it can be shown. */
  readonly language = $derived(this.state?.language ?? (navigator.language.startsWith('de') ? 'de' : 'en'));

  constructor() {
    listen('people', () => triggerReload('people-changed'));
    listen('state', ({ state }) => this.update(state));
  }

  async load(): Promise<void> {
    this.state = await call('state');
  }

  account(id: string): AccountView | undefined {
    return this.accounts.find((account) => account.id === id);
  }

  /** Whether the top of the window already tells of this problem, so that no view needs to. */
  hasBannerFor(problem: Problem): boolean {
    return this.accounts.some((account) => account.problem?.code === problem.code);
  }

  private update(state: AppState): void {
    const before = this.state;
    const hasRecovered = before && state.accounts.some(({ id, problem }) => !problem && this.account(id)?.problem);
    this.state = state;
    triggerReload('accounts-changed');
    if (before && copyTimes(before) !== copyTimes(state)) triggerReload('copies-changed');
    if (hasRecovered) requestRefresh();
  }
}

export const app = new App();
