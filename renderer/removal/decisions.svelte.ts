import { SvelteSet } from 'svelte/reactivity';
import { willDelete } from '../../electron/contract/confirmation';
import type { Choices, Plan, PlanRow } from '../../electron/contract/removal';

/** The user's choices in a preview: which held people are released, and which others are kept. */
export class Decisions {
  private readonly ticked = new SvelteSet<string>();
  private readonly spared = new SvelteSet<string>();

  /** `onKeep` hears of those whom the user decides to keep, or no longer to. */
  constructor(private readonly onKeep: (ids: string[], areKept: boolean) => void) {}

  get choices(): Choices {
    return { ticked: [...this.ticked], spared: [...this.spared] };
  }

  willDelete(row: PlanRow): boolean {
    return willDelete(row, this.ticked, this.spared);
  }

  isKept({ person }: PlanRow): boolean {
    return this.spared.has(person.id);
  }

  /** `isPersonal` is false for a group's checkbox. Unticking that takes the release back, but marks nobody as kept. */
  set(rows: PlanRow[], shouldDelete: boolean, isPersonal = true): void {
    const changed: string[] = [];
    for (const {
      person: { id },
      holds,
    } of rows) {
      if (shouldDelete && holds.length) this.ticked.add(id);
      else this.ticked.delete(id);
      if (shouldDelete ? this.spared.delete(id) : isPersonal && this.spared.add(id)) changed.push(id);
    }
    if (changed.length) this.onKeep(changed, !shouldDelete);
  }

  /** After a new preview, a person stays ticked only if their row is unchanged. */
  carryOver(before: Plan, after: Plan): void {
    const seen = new SvelteSet(before.rows.map((row) => JSON.stringify(row)));
    for (const row of after.rows) if (!seen.has(JSON.stringify(row))) this.ticked.delete(row.person.id);
  }
}
