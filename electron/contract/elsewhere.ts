import type { Problem } from './errors';
import type { Text } from './language';
import type { AccountPerson, ComparedField, Person } from './people';

/**
 * `same` and `possible` may be the person. A `namesake` shares nothing but the name, someone `similar` only a part of
 * both the given and the family name, and an `other` only the username.
 */
export type Likeness = 'same' | 'possible' | 'namesake' | 'similar' | 'other';

export const LIKENESS_LABELS: Record<Likeness, Text> = {
  same: ['Same person', 'Dieselbe Person'],
  possible: ['Possibly the same', 'Womöglich dieselbe'],
  namesake: ['Only the name is the same', 'Nur der Name ist gleich'],
  similar: ['Only the name is similar', 'Nur der Name ist ähnlich'],
  other: ['Only the username is the same', 'Nur der Nutzername ist gleich'],
};

export interface Counterpart {
  person: Person;
  likeness: Likeness;
  /** What one side hides or does not tell is no difference. */
  differences: ComparedField[];
}

/** What one other installation says about a person. */
export interface Elsewhere {
  account: string;
  status: 'found' | 'possible' | 'none' | 'unknown';
  /** Why the answer is unknown, or may be incomplete. */
  problem: Problem | null;
  /** Accounts that may be the person's, the surest first. */
  matches: Counterpart[];
  /** Accounts that share only the name, a part of it, or the username. */
  others: Counterpart[];
}

export interface AccountsOfPerson extends AccountPerson {
  elsewhere: Elsewhere[];
}
