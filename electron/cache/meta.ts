import type { Problem } from '../contract/errors';
import type { Database } from '../storage/database';
import type { PassState } from '../studip/user-pager';

/** Where a walk through all people stands. It is stored with each page, so it survives a kill. */
export interface WalkState extends PassState {
  startedAt: number;
  firstPass: number;
  /** As it began: how many people /users had listed, and the number of the last row. An earlier release has neither. */
  size?: number;
  lastRow?: number;
  /** All people are in, and the institutes are next. */
  finished: boolean;
}

export interface StaffProgress {
  finished: { startedAt: number } | null;
  runStartedAt: number | null;
}

/** How the latest full copy or staff directory fared with the institutes' lists of members. */
export interface StaffLists {
  /** The institutes whose list it read. Only these are empty if they have no positions. */
  read: string[];
  problem: Problem | null;
}

interface Entries {
  origin: string;
  revision: number;
  /** Removals up to this revision are no longer on record. */
  forgottenUpTo: number;
  /** No entry is older than this. */
  oldest: number;
  /** Within an hour, the latest time that the clock has shown while the cache was open. */
  latest: number;
  pass: number;
  walk: WalkState;
  copy: { startedAt: number; completedAt: number };
  /** The rows of the changes that the last finished sync has reported: those after the first, up to the second. */
  reported: [after: number, upTo: number];
  /** The login was root or admin when the copy was made. */
  sawEveryone: boolean;
  /** The people of the copy whom only an institute's list has revealed. */
  unlisted: string[];
  staffLists: StaffLists;
  staff: StaffProgress;
  listTimes: [institute: string, at: number][];
  /**
   * For `CopyState`: a copy was begun, is being dropped, is forbidden by the policy; and how often a run was cut short.
   */
  begun: boolean;
  dropping: boolean;
  limited: boolean;
  interruptions: number;
}

/** The cache's facts about itself. */
export class Meta {
  constructor(private readonly db: Database) {}

  get<N extends keyof Entries>(name: N): Entries[N] | null {
    return JSON.parse(this.db.value<string>('SELECT value FROM meta WHERE name = ?', name) ?? 'null') as
      Entries[N] | null;
  }

  set<N extends keyof Entries>(name: N, value: Entries[N] | null): void {
    this.db.run('REPLACE INTO meta VALUES (?, ?)', name, JSON.stringify(value));
  }
}
