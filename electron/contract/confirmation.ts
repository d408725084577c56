import type { Person } from './people';
import type { Choices, Plan, PlanRow } from './removal';

/** The one rule for who goes, by which the window shows and the main process deletes. */
export function willDelete(
  { barred, holds, person }: PlanRow,
  ticked: ReadonlySet<string>,
  spared: ReadonlySet<string>,
): boolean {
  return !barred && !spared.has(person.id) && (!holds.length || ticked.has(person.id));
}

/** Who goes when a plan is run with these choices. */
export function confirmedPeople({ rows }: Pick<Plan, 'rows'>, choices: Choices): Person[] {
  const ticked = new Set(choices.ticked);
  const spared = new Set(choices.spared);
  return rows.filter((row) => willDelete(row, ticked, spared)).map((row) => row.person);
}

/** What must be typed: the username of a single person, otherwise the number of people and the account's name. */
export function confirmationText(people: readonly Person[], accountName: string): string {
  return people.length === 1 ? people[0]!.username : `${people.length} ${accountName}`;
}
