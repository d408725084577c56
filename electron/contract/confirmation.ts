import type { Person } from './people';
import type { Choices, Plan } from './removal';

/** Who goes when a plan is run with these choices. */
export function confirmedPeople({ rows }: Pick<Plan, 'rows'>, choices: Choices): Person[] {
  const ticked = new Set(choices.ticked);
  const spared = new Set(choices.spared);
  return rows
    .filter(
      ({ barred, holds, person }) => !barred && !spared.has(person.id) && (!holds.length || ticked.has(person.id)),
    )
    .map((row) => row.person);
}

/** What must be typed: the username of a single person, otherwise the number of people and the account's name. */
export function confirmationText(people: readonly Person[], accountName: string): string {
  return people.length === 1 ? people[0]!.username : `${people.length} ${accountName}`;
}
