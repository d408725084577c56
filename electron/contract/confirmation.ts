import type { Person } from './people';
import type { Plan } from './views';

/** Who goes when a plan is run with these rows ticked. */
export function confirmedPeople(plan: Plan, ticked: readonly string[]): Person[] {
  return plan.rows
    .filter((row) => !row.barred && (row.holds.length === 0 || ticked.includes(row.person.id)))
    .map((row) => row.person);
}

/** What must be typed: the username of a single person, otherwise the number of people and the account's name. */
export function confirmationText(people: readonly Person[], accountName: string): string {
  return people.length === 1 ? people[0]!.username : `${people.length} ${accountName}`;
}
