import { distinctCauses, type Cause } from './causes';
import type { Problem } from './errors';
import type { Person } from './people';
import { moreSevereOf, type Evidence } from './reasons';

/** By a file's first bytes. A zipped workbook may be larger, since a million empty formatted rows pack to 25 MB. */
export function maxListBytes(head: Uint8Array): number {
  const isZip = String.fromCharCode(...head.subarray(0, 4)) === 'PK\x03\x04';
  return (isZip ? 100 : 20) * 1024 * 1024;
}

/** A `check` column need not be about the person, but must not name someone else. `department` orders candidates. */
export const COLUMN_ROLES = [
  'id',
  'username',
  'matriculationNumber',
  'email',
  'name',
  'givenName',
  'familyName',
  'mixed',
  'check',
  'department',
  'ignore',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** Whether a column says who is meant, so that its cell has to agree with the person. */
export function isIdentifying(role: ColumnRole | undefined): boolean {
  return !!role && role !== 'ignore' && role !== 'check' && role !== 'department';
}

export interface ListLayout {
  hasHeader: boolean;
  roles: ColumnRole[];
  /** Also look up the rows that are filtered out, hidden or collapsed. */
  includeHidden: boolean;
  /** The ticked values, by the key of their facet. A row is meant if it has one of them in each facet. */
  where?: Record<string, string[]>;
}

/** A list of people to look up, and perhaps to delete, or one of the members who stay. */
export type ListPurpose = 'lookup' | 'members';

/** Each is one value that stands for all such dates in a column. */
export const PAST_DATES = '(past dates)';
export const FUTURE_DATES = '(future dates)';

/** Something by which a list's rows can be told apart: a column, their colours, or the label that they stand under. */
export interface Facet {
  key: string;
  kind: 'column' | 'fill' | 'font' | 'label';
  /** Of a column. */
  heading: string;
  /** The most frequent first. */
  values: { value: string; count: number }[];
  moreValues: number;
  /** Whether it may say who is meant, and is therefore put to the user. */
  isDeciding: boolean;
}

/** What a file holds besides the people. */
export interface ListSurvey {
  facets: Facet[];
  /** The first titles, notes and other loose text, and the number of all. `row` is 0 outside the rows. */
  texts: { kind: 'title' | 'note' | 'text'; row: number; text: string }[];
  textCount: number;
  /** How many rows lack a ticked value. */
  leftOut: number;
}

export interface SheetName {
  name: string;
  hidden: boolean;
}

export interface RowCounts {
  all: number;
  hidden: number;
}

export interface ListView extends ListLayout {
  /** New for each reading, so that the window and the main process can tell that they mean the same list. */
  id: string;
  name: string;
  sheet: string;
  sheets: SheetName[];
  withHeader: RowCounts;
  withoutHeader: RowCounts;
  /** The first row and the next visible ones. */
  sample: string[][];
  notes: Problem[];
  /** Why the columns as detected cannot be looked up. */
  problem: Problem | null;
}

export type RowStatus = 'found' | 'ambiguous' | 'not-found' | 'duplicate' | 'error';

/** The strongest thing in a row that names its person. `choice` is the user's pick among the candidates. */
export const MATCHED_BY = ['id', 'username', 'matriculation-number', 'email', 'name', 'choice'] as const;
export type MatchedBy = (typeof MATCHED_BY)[number];

export interface Candidate extends Person {
  /** Null where the server does not tell. */
  institutes: string[] | null;
}

export interface RowResult {
  row: number;
  input: string;
  status: RowStatus;
  person: Person | null;
  matchedBy: MatchedBy | null;
  candidates: Candidate[];
  duplicateOf: number | null;
  problem: Problem | null;
  /** The person was deleted after the look-up. */
  gone: boolean;
  /** The row names nobody who is there, but someone whom Kartei has deleted. */
  deleted?: DeletedPerson;
}

export interface DeletedPerson {
  person: Person;
  at: number;
  by: string;
  /** The matriculation number in the row by which they were deleted. */
  number?: string;
}

/** How a look-up went in one account. */
export interface OutcomeSummary {
  account: string;
  rows: number;
  /** Why the list's matriculation numbers were not used there. */
  numberProblem: Problem | null;
}

/** The fullest of what several accounts read in a row, since not each can use every column. */
export function fullestInput(results: RowResult[]): string {
  return results.reduce((fullest, { input }) => (input.length > fullest.length ? input : fullest), '');
}

/** The list's row that names a person who is to be deleted. */
export interface ListOrigin {
  file: string;
  sheet: string;
  row: number;
  cells: { heading: string; role: ColumnRole; text: string }[];
  matchedBy: MatchedBy;
  /** For a choice, the ids of all who were offered. */
  offered: string[];
  /** What in the file speaks against deleting the person. */
  doubts?: Cause[];
  /** For a row that Kartei exported, the reason that a review gave. */
  review?: Evidence;
}

/** For someone whom two rows name: the first, with the doubts of both. */
export function joinedOrigin(first?: ListOrigin, second?: ListOrigin): ListOrigin | undefined {
  if (!first || !second) return first ?? second;
  const doubts = distinctCauses([...(first.doubts ?? []), ...(second.doubts ?? [])]);
  return { ...first, doubts, review: moreSevereOf(first.review, second.review) };
}
