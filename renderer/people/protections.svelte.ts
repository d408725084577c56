import { untrack } from 'svelte';
import type { Protection } from '../../electron/contract/cleanup';
import { isPrivileged } from '../../electron/contract/people';
import { app } from '../platform/app.svelte';
import { call } from '../platform/bridge.svelte';
import { Task } from '../platform/task.svelte';

/** The protected people, for those who manage accounts. */
class Protections {
  readonly task = new Task();
  private byAccount = $state.raw<Record<string, Record<string, Protection>>>({});

  on(account: string): Protection[] {
    return Object.values(this.byAccount[account] ?? {});
  }

  of({ account, person }: { account: string; person: { id: string } }): Protection | undefined {
    return this.byAccount[account]?.[`id ${person.id}`];
  }

  async load(): Promise<void> {
    const accounts = untrack(() => (app.state.hasCleanups ? app.accounts.filter(isPrivileged) : []));
    const read = async ({ id: account }: { id: string }): Promise<[string, Record<string, Protection>]> => [
      account,
      Object.fromEntries((await call('protections', { account })).map((each) => [`id ${each.person.id}`, each])),
    ];
    const all = await untrack(() => this.task.run(() => Promise.all(accounts.map(read))));
    if (all) this.byAccount = Object.fromEntries(all);
  }
}

export const protections = new Protections();
