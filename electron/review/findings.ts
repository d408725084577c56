import type { Problem } from '../contract/errors';
import type { Reason } from '../contract/reasons';
import type { AccountTimes, Difference, ListCounts } from '../contract/review';
import type { TimeName } from '../directory/sign-in-times';

/** One person whom a review shows. They stay packed, since a review can hold everyone of two installations. */
export interface Finding extends AccountTimes {
  packed: string;
  reason: Reason;
  group?: string;
  rightSince?: number;
  second?: string;
  differences?: Difference[];
}

export interface Findings {
  found: Finding[];
  inScope: number;
  notes: Problem[];
  apart?: Finding[];
  list?: ListCounts;
  /** `unasked` have no such time yet. `unknown` counts them and those whose time the server withheld. */
  times?: { name: TimeName; since: number; unasked: string[]; unknown: number };
}
