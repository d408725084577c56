import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { joinedOrigin, type ListOrigin } from '../../electron/contract/lists';
import type { AccountPerson } from '../../electron/contract/people';
import type { Evidence } from '../../electron/contract/reasons';
import { keyOf, type Reviewed } from '../platform/navigation.svelte';

/** A person from a list or a review keeps their row or reason, so that its holds also apply to the selection. */
export interface Selected extends Reviewed {
  origin?: ListOrigin;
  /** The reasons from earlier reviews, each of which the preview checks. */
  earlier?: Evidence[];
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
      const before = this.entries.get(keyOf(entry));
      const { account, person } = entry;
      const origin = joinedOrigin(entry.origin, before?.origin);
      const evidence = entry.evidence ?? before?.evidence;
      const earlier = [before?.earlier ?? [], before?.evidence ?? []]
        .flat()
        .filter(({ reason }) => reason !== evidence?.reason);
      this.entries.set(keyOf(entry), { account, person, origin, evidence, earlier });
    }
  }

  toggle(entry: AccountPerson): void {
    if (!this.entries.delete(keyOf(entry))) this.add([entry]);
  }

  remove(people: readonly AccountPerson[]): void {
    for (const entry of people) this.entries.delete(keyOf(entry));
  }

  removeWhere(test: (entry: Selected) => boolean): void {
    for (const entry of untrack(() => this.people).filter(test)) this.entries.delete(keyOf(entry));
  }
}

export const selection = new Selection();
