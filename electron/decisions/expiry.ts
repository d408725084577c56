import { hasKind, toProblem } from '../contract/errors';
import { DAY_MS, dayOf, startOfDay } from '../contract/time';
import type { Policy } from '../contract/views';
import type { Database } from '../storage/database';
import type { Locks } from '../storage/locks';
import { pace } from '../tasks/slices';
import {
  allCleanups,
  changeCleanup,
  eraseStrayObjections,
  eraseStrayRows,
  PAGE,
  putRow,
  rowsAfter,
  type StoredCleanup,
} from './cleanup-table';
import type { DecisionsFile, ExpiryNote } from './file';
import { eraseWarningSignIns } from './standing';

const KEPT_DAYS = 90;
const LOCK_MS = 60_000;
const WITHOUT_CLEANUP = 'cleanup NOT IN (SELECT id FROM cleanups)';

/** How long a finished clean-up and a deleted person's memberships are kept. */
export function keptMs({ maxRetentionDays }: Policy): number {
  return Math.min(KEPT_DAYS, maxRetentionDays) * DAY_MS;
}

function noteOf(db: Database): ExpiryNote {
  const cleanups = allCleanups(db);
  const days = [
    db.value<string | null>(`SELECT min(due) FROM warnings WHERE ${WITHOUT_CLEANUP}`),
    db.value<string | null>('SELECT min(until) FROM protections'),
  ];
  const times = [
    db.value<number | null>('SELECT min(at) FROM memberships'),
    ...cleanups.map(({ finishedAt }) => finishedAt),
    ...days.map((day) => (day ? startOfDay(day) + DAY_MS : null)),
  ].filter((time) => typeof time === 'number');
  return {
    oldest: times.length ? Math.min(...times) : null,
    hasSignInTimes: cleanups.some(({ hasSignInTimes }) => hasSignInTimes),
  };
}

/** Erases what the file of decisions may no longer hold. */
export class Expiry {
  private isKeychainUnavailable = false;

  constructor(
    private readonly file: DecisionsFile,
    private readonly policy: Policy,
    private readonly locks: Locks,
  ) {}

  /** Rows are written before their clean-up, so making one and erasing stray rows take turns. */
  exclusively<T>(work: () => Promise<T>): Promise<T> {
    return this.locks.with('cleanups', LOCK_MS, work);
  }

  private async inPages(erase: (db: Database) => boolean): Promise<void> {
    while (await this.file.write(erase)) await pace();
  }

  /** A clean-up's warnings stay, since they are owed to the people who got them. */
  async eraseCleanups(ids: string[]): Promise<void> {
    await this.file.write((db) => {
      for (const id of ids) {
        db.run('DELETE FROM cleanups WHERE id = ?', id);
        eraseWarningSignIns(db, id);
      }
    });
    await this.exclusively(() => this.inPages((db) => eraseStrayRows(db) || eraseStrayObjections(db)));
    await this.file.flush();
  }

  private async eraseSignInTimes(cleanup: StoredCleanup): Promise<void> {
    const { id } = cleanup;
    let after = 0;
    await this.inPages((db) => {
      const rows = rowsAfter(db, id, after);
      for (const { check, letter, ...row } of rows)
        putRow(db, cleanup, {
          ...row,
          check: check && { ...check, lastSignIn: null },
          letter: letter && { ...letter, signInBefore: undefined },
        });
      after += rows.length;
      return rows.length > 0;
    });
    await this.file.write((db) => {
      eraseWarningSignIns(db, id);
      changeCleanup(db, id, { hasSignInTimes: false });
    });
  }

  private async eraseBefore(cutoff: number, forbidsTimes: boolean): Promise<void> {
    const cleanups = (await this.file.read(allCleanups)) ?? [];
    for (const cleanup of cleanups) if (forbidsTimes && cleanup.hasSignInTimes) await this.eraseSignInTimes(cleanup);
    await this.eraseCleanups(
      cleanups.filter(({ finishedAt }) => (finishedAt ?? Infinity) < cutoff).map(({ id }) => id),
    );
    const old = `SELECT rowid FROM memberships WHERE at < ? LIMIT ${PAGE}`;
    await this.inPages((db) => db.run(`DELETE FROM memberships WHERE rowid IN (${old})`, cutoff) > 0);
    await this.file.write((db) => {
      db.run(`DELETE FROM warnings WHERE due < ? AND ${WITHOUT_CLEANUP}`, dayOf(cutoff));
      db.run('DELETE FROM protections WHERE until < ?', dayOf(cutoff));
    });
    await this.file.flush();
  }

  /** The file is opened only if its note is out of date or says that something is due. */
  async enforce(): Promise<void> {
    // Asking a locked keychain again would bring up its dialog again.
    if (!this.file.exists || (this.isKeychainUnavailable && !this.file.isOpen)) return;
    const cutoff = Date.now() - keptMs(this.policy);
    // An unreadable policy forbids everything, but is no reason to erase anything.
    const forbidsTimes = !this.policy.allowSignInTimes && !this.policy.problem;
    try {
      if (!this.file.expiryNote()) await this.file.saveExpiryNote(noteOf);
      const note = this.file.expiryNote();
      if (!note || ((note.oldest ?? Infinity) >= cutoff && !(forbidsTimes && note.hasSignInTimes))) return;
      await this.eraseBefore(cutoff, forbidsTimes);
      await this.file.saveExpiryNote(noteOf);
    } catch (error) {
      this.isKeychainUnavailable = hasKind(toProblem(error), 'keychain');
      throw error;
    }
  }
}
