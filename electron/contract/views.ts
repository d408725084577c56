import type { Problem } from './errors';
import type { Extent } from './extent';
import type { AccountPerson, Post } from './people';

/** In the order in which new accounts get them. Red is last, and never given unasked, since it warns of deleting. */
export const COLOURS = ['blue', 'green', 'violet', 'teal', 'amber', 'red'] as const;
export type Colour = (typeof COLOURS)[number];

/** The colour that the fewest accounts have. */
export function nextColour(accounts: readonly { colour: Colour }[]): Colour {
  const uses = (colour: Colour): number => accounts.filter((account) => account.colour === colour).length;
  return COLOURS.filter((colour) => colour !== 'red').sort((a, b) => uses(a) - uses(b))[0]!;
}

export const MAX_RETENTION_DAYS = 3650;

export interface Preferences {
  language: 'system' | 'de' | 'en';
  theme: 'system' | 'light' | 'dark';
  retentionDays: number;
  globalShortcut: boolean;
  /** Missing until the user chooses the global shortcut's keys. */
  shortcutKeys?: string;
  /** Closing the window leaves the app running in the tray. */
  tray: boolean;
}

export interface Policy {
  managed: boolean;
  installations: { name: string; url: string; clientId?: string }[];
  allowOtherInstallations: boolean;
  allowDelete: boolean;
  allowFullCopy: boolean;
  allowExport: boolean;
  allowSignInTimes: boolean;
  allowMessages: boolean;
  allowKeyFile: boolean;
  maxRetentionDays: number;
  problem: Problem | null;
}

export interface Progress {
  done: number;
  total: number;
  /** Set while a look-up counts these and not yet its rows. */
  unit?: 'matriculation numbers';
}

export type OnProgress = (progress: Progress) => void;

export interface CopyProgress extends Progress {
  phase: 'people' | 'institutes';
  secondsLeft: number | null;
}

export interface CopyStatus {
  /** The date of the complete copy of everyone, which is that of its oldest page. A staff directory never sets it. */
  readAt: number | null;
  /** The same for a finished staff directory. Null unless the account keeps just that. */
  staffReadAt: number | null;
  running: CopyProgress | null;
  problem: Problem | null;
}

export interface AccountView {
  id: string;
  name: string;
  colour: Colour;
  site: string;
  version: string;
  method: 'password' | 'browser';
  clientId: string;
  caFile: string;
  userId: string;
  permission: string;
  stored: boolean;
  allowDelete: boolean;
  keeps: Extent;
  problem: Problem | null;
  copy: CopyStatus;
}

export interface AppState {
  accounts: AccountView[];
  /** How many accounts have data on this computer but are missing from the settings. */
  orphans: number;
  /** The data folder holds a deletion journal, whether or not an account can still delete. */
  hasJournal: boolean;
  /** The same for the file of clean-ups and protected people. */
  hasCleanups: boolean;
  preferences: Preferences;
  language: 'de' | 'en';
  policy: Policy;
  demo: boolean;
  notices: Problem[];
  version: string;
}

export interface StorageView {
  people: number;
  details: number;
  avatars: number;
  bytes: number;
}

/** `partial`: one of the words fits nothing of the person. */
export type Match = 'exact' | 'word' | 'prefix' | 'part' | 'typo' | 'sound' | 'short-form' | 'partial';

export function isNear(match: Match | undefined): boolean {
  return match === 'typo' || match === 'sound' || match === 'short-form' || match === 'partial';
}

export interface Hit extends AccountPerson {
  match: Match;
  posts: Post[];
  /** For a partial match, the words that do not fit. */
  leftOut?: string[];
  /** For a near match or a part: one of the words fits an institute of theirs. */
  isByInstitute?: boolean;
}

/** How much of an installation's answer to a query is in the list. */
export interface Coverage {
  account: string;
  /**
   * `names-only`: no name fits as typed, and the server can search nothing else. With a finished staff directory, only
   * for an e-mail address, which others than the staff may have too.
   */
  state: 'complete' | 'more' | 'unasked' | 'names-only' | 'failed';
  /** Nobody fits as typed, and the copy or staff directory lacks the members of some institutes. */
  lacksPosts?: boolean;
  /** The directory that the account keeps is not finished yet, whether or not a process is at work on it. */
  isBeingMade?: boolean;
  /** How many people the server counts for the query, where it said so. */
  serverTotal: number;
  problem: Problem | null;
}

/**
 * How far a search goes. `typed` stops at those whose words begin with the typed ones, if there are any, and is the
 * quickest. `close` adds near hits below them, but only a few guesses. `far` has the other guesses too.
 */
export const REACHES = ['typed', 'close', 'far'] as const;
export type Reach = (typeof REACHES)[number];

export interface Found {
  hits: Hit[];
  total: number;
  /** How many of the total are near hits. */
  near: number;
  /** How many more a `far` search has. */
  farther: number;
  /** The search stopped at `typed`. */
  mayGrow?: boolean;
}

export interface SearchResult extends Found {
  /** It lacks the latest changes. Only a `typed` search does not wait for them. */
  isBehind?: boolean;
  /** The query's words, to be marked in the rows. */
  terms: string[];
  coverage: Coverage[];
}

export interface CheckResult {
  step: 'address' | 'proxy' | 'tls' | 'version' | 'sign-in' | 'permission' | 'keychain';
  result: 'ok' | 'failed' | 'skipped';
  value: string;
  problem: Problem | null;
}
