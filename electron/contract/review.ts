import type { Problem } from './errors';
import type { ListLayout } from './lists';
import type { ComparedField, Person, PersonWithPosts } from './people';
import type { Evidence, Reason } from './reasons';

export interface Scope {
  /** Any of these. None stands for all. */
  permissions?: string[];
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

export const MAX_DORMANT_DAYS = 36_500;

/** A comparison pairs people by username, and most servers do not tell of locks. */
export const DIFFERENCES = ['name', 'email', 'permission'] as const satisfies ComparedField[];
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
  /** Why the person is protected. */
  protection?: string;
}

export interface ListCounts {
  rows: number;
  /** Rows that could not be read or searched. */
  unreadable: number;
  /** Rows that name nobody for certain. */
  unmatched: number;
  /** Rows without a ticked value, which `rows` does not count. */
  leftOut?: number;
  /** The numbers of the first rows that are unreadable or unmatched. */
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
