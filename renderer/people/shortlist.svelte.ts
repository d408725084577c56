import type { AccountPerson } from '../../electron/contract/people';
import { call } from '../platform/bridge.svelte';
import { attempt } from '../platform/feedback.svelte';
import { keyOf } from '../platform/navigation.svelte';

class Shortlist {
  favourites = $state.raw<AccountPerson[]>([]);
  recent = $state.raw<AccountPerson[]>([]);

  async load(): Promise<void> {
    Object.assign(this, await call('shortlist').catch(() => ({})));
  }

  isFavourite(entry: AccountPerson): boolean {
    return this.favourites.some((each) => keyOf(each) === keyOf(entry));
  }

  async toggleFavourite(entry: AccountPerson): Promise<void> {
    await attempt(call('setFavourite', { account: entry.account, id: entry.person.id, on: !this.isFavourite(entry) }));
    await this.load();
  }
}

export const shortlist = new Shortlist();
