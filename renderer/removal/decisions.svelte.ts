import { SvelteSet } from 'svelte/reactivity';
import type { Choices, Plan, PlanRow } from '../../electron/contract/removal';

/** Who goes and who stays, as the user changes it in a preview. */
export class Decisions {
  private readonly ticked = new SvelteSet<string>();
  private readonly spared = new SvelteSet<string>();

  get choices(): Choices {
    return { ticked: [...this.ticked], spared: [...this.spared] };
  }

  goes({ person, holds, barred }: PlanRow): boolean {
    return !barred && !this.spared.has(person.id) && (!holds.length || this.ticked.has(person.id));
  }

  set(rows: PlanRow[], goes: boolean): void {
    for (const { person, holds } of rows) {
      this.ticked.delete(person.id);
      this.spared.delete(person.id);
      if (goes && holds.length) this.ticked.add(person.id);
      if (!goes && !holds.length) this.spared.add(person.id);
    }
  }

  /** After a new check, a tick stays only where there is nothing new to know. */
  carryOver(before: Plan, after: Plan): void {
    const seen = new SvelteSet(before.rows.map((row) => JSON.stringify(row)));
    for (const row of after.rows) if (!seen.has(JSON.stringify(row))) this.ticked.delete(row.person.id);
  }
}
