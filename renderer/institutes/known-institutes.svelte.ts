import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { AccountInstitute, Dated, Institute } from '../../electron/contract/people';
import { DAY_MS, isWithin } from '../../electron/contract/time';
import { call } from '../platform/bridge.svelte';
import { reloadOn } from '../platform/reload';

type List = Dated<Institute[]> | null;

/** A server that fails to list them is not asked at every pause in typing. */
const RETRY_MS = 5 * 60_000;

/** Each account's institutes, for the search and the cards. They hardly change, so they are read once a day. */
class KnownInstitutes {
  private readonly lists = new SvelteMap<string, List>();
  private readonly failedAt: Record<string, number> = {};
  private readonly reading: Record<string, Promise<void> | undefined> = {};

  of(accounts: readonly string[]): AccountInstitute[] {
    return accounts.flatMap(
      (account) => this.lists.get(account)?.data.map((institute) => ({ account, institute })) ?? [],
    );
  }

  get(account: string, id: string): Institute | undefined {
    return this.lists.get(account)?.data.find((each) => each.id === id);
  }

  /** Keeps up with the caches of these accounts. Call it while a component starts. */
  follow(accounts: () => readonly string[]): void {
    const key = $derived(accounts().join());
    $effect(() => {
      reloadOn('people-changed', 'copies-changed', 'refresh');
      if (key) for (const account of untrack(accounts)) void this.load(account);
    });
  }

  private async load(account: string): Promise<List> {
    const list = (await call('readCached', { account, kind: 'institutes', id: '' }).catch(() => null)) as List;
    if (list?.at !== this.lists.get(account)?.at) this.lists.set(account, list);
    return list;
  }

  /** Asks the server unless the list is recent. It never fails, since people are found without it. */
  update(account: string): Promise<void> {
    return (this.reading[account] ??= this.read(account).finally(() => delete this.reading[account]));
  }

  private async read(account: string): Promise<void> {
    const readAt = (this.lists.get(account) ?? (await this.load(account)))?.at ?? 0;
    if (isWithin(DAY_MS, readAt) || isWithin(RETRY_MS, this.failedAt[account] ?? 0)) return;
    try {
      this.lists.set(account, (await call('readFresh', { account, kind: 'institutes', id: '' })) as List);
    } catch {
      this.failedAt[account] = Date.now();
    }
  }
}

export const knownInstitutes = new KnownInstitutes();
