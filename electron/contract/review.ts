import { distinctCauses } from './causes';
import type { Problem } from './errors';
import type { ListLayout, ListOrigin } from './lists';
import type { Person, PersonWithPosts } from './people';
import { HOLDS, type Hold } from './removal';

/** Why a review shows someone. */
export const REASONS = [
  'privileged',
  'dormant',
  'never',
  'expired',
  'locked',
  'same-address',
  'same-name',
  'unlisted',
  /** These two are set apart from the people who are on no list. */
  'candidate',
  'mentioned',
  'only-first',
  'only-second',
  'differs',
] as const;
export type Reason = (typeof REASONS)[number];

/** What goes with a person from a review into the deletion preview and the journal. It holds no sign-in time. */
export interface Evidence {
  reason: Reason;
  /** The number of days, the shared address or name, the list's file, or the other installation. */
  detail: string;
}

/** A review only suggests, so whoever it shows on such uncertain grounds is held back. */
export const HOLD_FOR: Partial<Record<Reason, Hold>> = {
  unlisted: 'unlisted',
  candidate: 'maybe-listed',
  mentioned: 'maybe-listed',
  dormant: 'dormant',
  never: 'never-signed-in',
  'same-address': 'duplicate',
  'same-name': 'duplicate',
  'only-first': 'compared',
  'only-second': 'compared',
  differs: 'compared',
};

/** For someone who was chosen in two reviews: the reason with the graver hold, or else the first. */
export function graverOf(first?: Evidence, second?: Evidence): Evidence | undefined {
  const rank = ({ reason }: Evidence): number => (HOLD_FOR[reason] ? HOLDS.indexOf(HOLD_FOR[reason]) : HOLDS.length);
  return first && (!second || rank(first) <= rank(second)) ? first : second;
}

/** For someone whom two rows name: the first, with the doubts of both. */
export function joinedOrigin(first?: ListOrigin, second?: ListOrigin): ListOrigin | undefined {
  if (!first || !second) return first ?? second;
  const doubts = distinctCauses([...(first.doubts ?? []), ...(second.doubts ?? [])]);
  return { ...first, doubts, review: graverOf(first.review, second.review) };
}

export interface Scope {
  permission?: string;
  /** An institute's id. */
  institute?: string;
}

export type Question = { account: string } & (
  | { kind: 'privileged' }
  | { kind: 'dormant'; days: number; scope: Scope }
  | { kind: 'expired'; scope: Scope }
  | { kind: 'duplicates'; names: boolean }
  | { kind: 'unlisted'; scope: Scope; list: string; layout: ListLayout; otherSheets: boolean }
  | { kind: 'compare'; other: string }
);
export type ReviewKind = Question['kind'];

export const DIFFERENCES = ['name', 'email', 'permission'] as const;
export type Difference = (typeof DIFFERENCES)[number];

/** In milliseconds. 0 is "never". Null where the server does not tell, and missing where it has not been asked. */
export interface AccountTimes {
  lastSignIn?: number | null;
  expiresAt?: number | null;
}

export interface ReviewRow extends PersonWithPosts, AccountTimes {
  evidence: Evidence;
  /** The address or name that a duplicate shares. */
  group?: string;
  /** When Kartei first saw a root or admin with that right. */
  rightSince?: number;
  /** For `differs`: the same username on the second installation. */
  second?: Person;
  differences?: Difference[];
}

export interface ListCounts {
  rows: number;
  /** Rows that could not be read or searched. */
  unreadable: number;
  /** Rows that name nobody for certain. */
  unmatched: number;
  /** Rows without a ticked value, which `rows` does not count. */
  leftOut?: number;
  /** The numbers of the first such rows. */
  examples: number[];
}

export interface ReviewSummary {
  id: string;
  copiedAt: number;
  inScope: number;
  total: number;
  byReason: Partial<Record<Reason, number>>;
  /** How many people are left out of `total` because the list may mean them. */
  apart: number;
  /** For a review that uses times: how many people lack theirs, and what it takes to ask for the rest. */
  times?: { unknown: number; toFetch: number; seconds: number };
  list?: ListCounts;
  /** What limits the answer. */
  notes: Problem[];
}

export interface Overview {
  copiedAt: number;
  byPermission: Record<string, number>;
}

/** More than this share of a scope on no list suggests a wrong file, column or scope. */
export function isSuspiciouslyMany({ list, total, inScope }: ReviewSummary): boolean {
  return !!list && total > inScope / 5;
}
