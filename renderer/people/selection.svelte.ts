import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { AccountPerson } from '../../electron/contract/people';
import { keyOf } from '../shell/navigation.svelte';

/** The people who are ticked. It outlasts searches, and lives in this window only. */
class Selection {
  private readonly entries = new SvelteMap<string, AccountPerson>();
  readonly people = $derived([...this.entries.values()]);

  get size(): number {
    return this.entries.size;
  }

  has(entry: AccountPerson): boolean {
    return this.entries.has(keyOf(entry));
  }

  add(people: readonly AccountPerson[]): void {
    for (const { account, person } of people) this.entries.set(keyOf({ account, person }), { account, person });
  }

  toggle(entry: AccountPerson): void {
    if (!this.entries.delete(keyOf(entry))) this.add([entry]);
  }

  drop(test: (entry: AccountPerson) => boolean): void {
    for (const entry of untrack(() => this.people).filter(test)) this.entries.delete(keyOf(entry));
  }
}

export const selection = new Selection();
