import type { AccountView, AppState } from '../../electron/contract/views';
import { call, listen } from './bridge.svelte';

/** The main process's state, as the window last heard it. */
class App {
  state = $state.raw() as AppState;
  /** Raised when what is on screen should be read again: on request, or when a server is back. */
  refreshes = $state(0);
  /** Raised when cached people have changed. */
  peopleVersion = $state(0);
  readonly accounts = $derived(this.state.accounts);
  readonly policy = $derived(this.state.policy);
  readonly language = $derived(this.state.language);

  async connect(): Promise<void> {
    listen('people', () => this.peopleVersion++);
    listen('state', ({ state }) => {
      const isBack = this.state && state.accounts.some(({ id, problem }) => !problem && this.account(id)?.problem);
      this.state = state;
      if (isBack) this.refreshes++;
    });
    this.state = await call('state');
  }

  account(id: string): AccountView | undefined {
    return this.accounts.find((account) => account.id === id);
  }
}

export const app = new App();
