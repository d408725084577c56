import type { Cause } from './causes';
import type { Problem } from './errors';
import type { Hold } from './holds';
import type { ListOrigin } from './lists';
import type { Person } from './people';
import type { Evidence } from './reasons';

export interface Target {
  id: string;
  /** The username under which the user chose this person. */
  username: string;
  origin?: ListOrigin;
  review?: Evidence;
  /** What an open list says about someone who was chosen elsewhere, or what an earlier run has found. */
  doubts?: Cause[];
}

export interface PlanRow {
  person: Person;
  origin?: ListOrigin;
  review?: Evidence;
  holds: Hold[];
  causes: Cause[];
  /** No tick can release this row. */
  barred: boolean;
  /** Courses that have no lecturer left if the whole plan is carried out. */
  orphanedCourses: string[];
  /** Only for the holds `recently-active`, `reason-gone` and `came-back`. */
  lastSignIn: number | null;
}

export interface Plan {
  id: string;
  account: string;
  rows: PlanRow[];
  /** The server can remove pictures, and one of the people has one. */
  offersPictures: boolean;
}

/** What the user decided in a preview, by person id. */
export interface Choices {
  /** Held people who go all the same. */
  ticked: string[];
  /** People without a hold who stay all the same. */
  spared?: string[];
}

/** `gone`: the person is no longer there, and nothing shows that Kartei's request was the cause. */
export type Outcome = 'deleted' | 'gone' | 'kept' | 'open';

export function isGone(outcome: RemovalResult['outcome']): boolean {
  return outcome === 'deleted' || outcome === 'gone';
}

export interface RemovalResult {
  person: Person;
  origin?: ListOrigin;
  review?: Evidence;
  holds: Hold[];
  causes: Cause[];
  outcome: Outcome | 'held' | 'not-started';
  problem: Problem | null;
  pictureRemoved?: boolean;
}

export interface JournalEntry {
  id: string;
  at: number;
  /** What this computer's clock said, if that differed. `at` is then the server's time. */
  computerAt?: number;
  source: 'app' | 'command';
  accountName: string;
  site: string;
  actor: { id: string; username: string };
  /** The same for all entries of one confirmation. Earlier releases did not record it. */
  run?: string;
  cleanup?: { id: string; name: string; ticket: string };
  person: Person;
  /** With only the cells that identify the person. */
  origin?: ListOrigin;
  review?: Evidence;
  /** The holds that the user released. Format 1 did not record them. */
  holds?: Hold[];
  /** Why they applied. Left out where no hold has a cause. */
  causes?: Cause[];
  outcome: Outcome;
  /** Whether the outcome is the DELETE's own answer or was found by looking the person up. */
  evidence: 'answer' | 'lookup' | null;
  settledAt: number | null;
  problem: Problem | null;
  pictureRemoved?: boolean;
  /** Why this entry cannot be relied on. */
  flaw?: Flaw;
  /** Something is wrong with the journal, be it with this entry or elsewhere. */
  inDamagedJournal?: true;
}

/** Entries without a run count as one if the same login made them from the same file within this time of each other. */
const SAME_RUN_MS = 60_000;

/** Splits entries, which stand in the journal's order, into their runs. */
export function runsOf(entries: readonly JournalEntry[]): JournalEntry[][] {
  const keyOf = ({ run, site, actor, source, origin }: JournalEntry): string =>
    run ?? [site, actor.id, source, origin?.file].join();
  const runs: JournalEntry[][] = [];
  for (const [at, entry] of entries.entries()) {
    const before = entries[at - 1];
    const isSame =
      before && keyOf(before) === keyOf(entry) && (entry.run || Math.abs(before.at - entry.at) < SAME_RUN_MS);
    if (isSame) runs.at(-1)!.push(entry);
    else runs.push([entry]);
  }
  return runs;
}

/** `changed` covers all that is not as Kartei wrote it: altered, moved or added. */
export type Flaw = 'changed' | 'outcome-changed' | 'outcome-missing' | 'unchecked';

/** In a search of the journal, this word finds the entries that have a flaw. */
export const FLAWED_WORD = 'is:marked';

/** Consecutive entries or outcomes that cannot be shown. Each of the two is numbered from 1 in the order of writing. */
export interface Gap {
  kind: `${'entries' | 'outcomes'}-${'missing' | 'unreadable'}`;
  first: number;
  count: number;
  /** The times of the nearest sound ones. */
  after: number | null;
  before: number | null;
}

export type FileFault = 'file-damaged' | 'format-set-back' | 'head-missing';

/** What checking the journal against its chain has found. */
export interface JournalCheck {
  isSound: boolean;
  /** Null if there is no journal. */
  path: string | null;
  /** How many entries can be shown, and how many of those have a flaw. */
  total: number;
  flawed: number;
  gaps: Gap[];
  faults: FileFault[];
}
