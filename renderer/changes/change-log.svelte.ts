import { untrack } from 'svelte';
import { grantsPrivileges, type Change } from '../../electron/contract/changes';
import { HOUR_MS } from '../../electron/contract/time';
import { app } from '../platform/app.svelte';
import { call } from '../platform/bridge.svelte';

const RECENT_MS = 36 * HOUR_MS;

export type AccountChange = Change & { account: string };

class ChangeLog {
  changes = $state.raw<AccountChange[]>([]);
  private readonly latest = $derived(
    this.changes.filter(({ at, deletedBy }) => !deletedBy && Date.now() - at < RECENT_MS),
  );
  readonly recent = $derived(this.latest.length);
  readonly hasNewPrivileges = $derived(this.latest.some(grantsPrivileges));
  private loads = 0;

  /** Reads all accounts' changes. If reads overlap, only the latest is used. */
  async load(): Promise<void> {
    const load = ++this.loads;
    const copied = untrack(() => app.accounts).filter(({ copy }) => copy.readAt);
    const lists = await Promise.all(
      copied.map(async ({ id: account }) =>
        (await call('changes', { account }).catch(() => [])).map((change) => ({ ...change, account })),
      ),
    );
    if (load === this.loads) this.changes = lists.flat().sort((a, b) => b.at - a.at);
  }
}

export const changeLog = new ChangeLog();
