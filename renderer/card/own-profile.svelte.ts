import type { Person } from '../../electron/contract/people';
import { app } from '../platform/app.svelte';
import { call } from '../platform/bridge.svelte';
import { navigation } from '../platform/navigation.svelte';
import { Task } from '../platform/task.svelte';

async function selfOf(account: string): Promise<Person> {
  const id = app.account(account)!.userId;
  return ((await call('person', { account, id })) ?? (await call('readFresh', { account, kind: 'profile', id })))
    .data as Person;
}

/** The place "My profile": the user's own card for one login. */
class OwnProfile {
  /** Empty until the user chooses one. */
  account = $state('');
  readonly task = new Task();

  /** Empties the place, which then loads that login's card. */
  show(account: string): void {
    this.account = account;
    navigation.go('me');
  }

  async load(account: string): Promise<void> {
    const person = await this.task.run(() => selfOf(account));
    if (person && navigation.place === 'me' && !navigation.detail)
      navigation.open({ kind: 'person', account, person }, true);
  }
}

export const ownProfile = new OwnProfile();
