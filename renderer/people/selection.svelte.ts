import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { ListOrigin } from '../../electron/contract/lists';
import type { AccountPerson } from '../../electron/contract/people';
import { keyOf } from '../platform/navigation.svelte';

/** A person from a list keeps their row, so the row's holds also apply when they are deleted from the selection. */
export interface Selected extends AccountPerson {
  origin?: ListOrigin;
}

/** The people who are ticked. It is kept across searches, in memory only. */
class Selection {
  private readonly entries = new SvelteMap<string, Selected>();
  readonly people = $derived([...this.entries.values()]);

  get size(): number {
    return this.entries.size;
  }

  has(entry: AccountPerson): boolean {
    return this.entries.has(keyOf(entry));
  }

  add(people: readonly Selected[]): void {
    for (const entry of people) {
      const { account, person, origin = this.entries.get(keyOf(entry))?.origin } = entry;
      this.entries.set(keyOf(entry), { account, person, origin });
    }
  }

  toggle(entry: AccountPerson): void {
    if (!this.entries.delete(keyOf(entry))) this.add([entry]);
  }

  removeWhere(test: (entry: AccountPerson) => boolean): void {
    for (const entry of untrack(() => this.people).filter(test)) this.entries.delete(keyOf(entry));
  }
}

export const selection = new Selection();
