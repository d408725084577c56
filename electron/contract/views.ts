import type { Problem } from './errors';
import type { AccountPerson, Person } from './people';

export const COLOURS = ['blue', 'red', 'green', 'amber', 'violet', 'teal'] as const;
export type Colour = (typeof COLOURS)[number];

export const MAX_RETENTION_DAYS = 3650;
export const MAX_LIST_BYTES = 20 * 1024 * 1024;

export interface Preferences {
  language: 'system' | 'de' | 'en';
  theme: 'system' | 'light' | 'dark';
  retentionDays: number;
  globalShortcut: boolean;
}

export interface Policy {
  managed: boolean;
  installations: { name: string; url: string; clientId?: string }[];
  allowOtherInstallations: boolean;
  allowDelete: boolean;
  allowFullCopy: boolean;
  allowExport: boolean;
  maxRetentionDays: number;
  problem: Problem | null;
}

export interface Progress {
  done: number;
  total: number;
}

export interface CopyProgress extends Progress {
  phase: 'people' | 'institutes';
  secondsLeft: number | null;
}

export interface CopyStatus {
  completedAt: number | null;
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
  fullCopy: boolean;
  problem: Problem | null;
  copy: CopyStatus;
}

export interface AppState {
  accounts: AccountView[];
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

export type Match = 'exact' | 'word' | 'prefix' | 'part' | 'typo' | 'sound';

export function isNear(match: Match | undefined): boolean {
  return match === 'typo' || match === 'sound';
}

export interface Hit extends AccountPerson {
  match: Match;
}

/** How much of an installation's answer to a query is in the list. */
export interface Coverage {
  account: string;
  state: 'complete' | 'more' | 'unasked' | 'names-only' | 'failed';
  /** How many people the server counts for the query, where it said so. */
  serverTotal: number;
  problem: Problem | null;
}

export interface SearchResult {
  hits: Hit[];
  total: number;
  coverage: Coverage[];
}

export interface Change {
  kind: 'new' | 'gone' | 'renamed' | 'permission';
  person: Person;
  before: string;
  at: number;
}

export const COLUMN_ROLES = ['id', 'username', 'email', 'name', 'givenName', 'familyName', 'mixed', 'ignore'] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export interface ListLayout {
  hasHeader: boolean;
  roles: ColumnRole[];
}

export interface SheetName {
  name: string;
  hidden: boolean;
}

export interface ListView extends ListLayout {
  name: string;
  rowCount: number;
  sample: string[][];
  notes: Problem[];
}

export type RowStatus = 'found' | 'ambiguous' | 'not-found' | 'duplicate' | 'error';

export interface RowResult {
  row: number;
  input: string;
  status: RowStatus;
  person: Person | null;
  candidates: Person[];
  duplicateOf: number | null;
  problem: Problem | null;
}

export type Hold = 'self' | 'privileged' | 'sole-lecturer' | 'renamed' | 'missing' | 'unchecked';

export interface PlanRow {
  person: Person;
  holds: Hold[];
  /** No tick can release this row. */
  barred: boolean;
  /** Courses that have no lecturer left if the whole plan is carried out. */
  orphanedCourses: string[];
}

export interface Plan {
  id: string;
  account: string;
  rows: PlanRow[];
}

export type Outcome = 'deleted' | 'kept' | 'open';

export interface RemovalResult {
  person: Person;
  holds: Hold[];
  outcome: Outcome | 'held' | 'not-started';
  problem: Problem | null;
}

export interface JournalEntry {
  id: string;
  at: number;
  source: 'app' | 'command';
  accountName: string;
  site: string;
  actor: { id: string; username: string };
  person: Person;
  outcome: Outcome;
  /** Whether the outcome is the DELETE's own answer or was found by looking the person up. */
  evidence: 'answer' | 'lookup' | null;
  settledAt: number | null;
  problem: Problem | null;
}

export interface CheckResult {
  step: 'address' | 'proxy' | 'tls' | 'version' | 'sign-in' | 'permission' | 'keychain';
  result: 'ok' | 'failed' | 'skipped';
  value: string;
  problem: Problem | null;
}
