import { SvelteSet } from 'svelte/reactivity';
import type { Choices, Plan, PlanRow } from '../../electron/contract/removal';

/** The user's choices in a preview: which held people are released, and which others are kept. */
export class Decisions {
  private readonly ticked = new SvelteSet<string>();
  private readonly spared = new SvelteSet<string>();

  /** `onKeep` hears of each person about whom the user decides one by one. */
  constructor(private readonly onKeep: (id: string, isKept: boolean) => void) {}

  get choices(): Choices {
    return { ticked: [...this.ticked], spared: [...this.spared] };
  }

  willDelete({ person, holds, barred }: PlanRow): boolean {
    return !barred && !this.spared.has(person.id) && (!holds.length || this.ticked.has(person.id));
  }

  decide(row: PlanRow, shouldDelete: boolean): void {
    this.set([row], shouldDelete);
    this.onKeep(row.person.id, !shouldDelete);
  }

  set(rows: PlanRow[], shouldDelete: boolean): void {
    for (const { person, holds } of rows) {
      this.ticked.delete(person.id);
      this.spared.delete(person.id);
      if (shouldDelete && holds.length) this.ticked.add(person.id);
      if (!shouldDelete && !holds.length) this.spared.add(person.id);
    }
  }

  /** After a new preview, a person stays ticked only if their row is unchanged. */
  carryOver(before: Plan, after: Plan): void {
    const seen = new SvelteSet(before.rows.map((row) => JSON.stringify(row)));
    for (const row of after.rows) if (!seen.has(JSON.stringify(row))) this.ticked.delete(row.person.id);
  }
}
