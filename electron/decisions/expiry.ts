import type { Clocks } from '../accounts/clocks';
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

/** When the oldest thing that expires began to. `site` is a pattern for LIKE. */
function oldestAt(db: Database, site = '%'): number | null {
  const first = <T>(select: string): T | null => db.value<T | null>(`${select} LIKE ?`, site) ?? null;
  const days = [
    first<string>(`SELECT min(due) FROM warnings WHERE ${WITHOUT_CLEANUP} AND site`),
    first<string>('SELECT min(until) FROM protections WHERE site'),
  ];
  const times = [
    first<number>('SELECT min(at) FROM memberships WHERE site'),
    first<number>(`SELECT min(data ->> 'finishedAt') FROM cleanups WHERE data ->> 'site'`),
    ...days.map((day) => (day ? startOfDay(day) + DAY_MS : null)),
  ].filter((time) => time !== null);
  return times.length ? Math.min(...times) : null;
}

function noteOf(db: Database): ExpiryNote {
  const cleanups = allCleanups(db);
  return {
    oldest: oldestAt(db),
    newest: Math.max(
      db.value<number | null>('SELECT max(at) FROM memberships') ?? 0,
      ...cleanups.map(({ finishedAt }) => finishedAt ?? 0),
    ),
    hasSignInTimes: cleanups.some(({ hasSignInTimes }) => hasSignInTimes),
  };
}

function sitesIn(db: Database): string[] {
  const others = ['warnings', 'protections', 'memberships'].map((table) => `UNION SELECT site FROM ${table}`);
  return db.rows<[string]>(`SELECT data ->> 'site' FROM cleanups ${others.join(' ')}`).flat();
}

/** What a wrong clock has dated ahead would otherwise be kept until then. */
function redate(db: Database, site: string, now: number): void {
  for (const { id, finishedAt } of allCleanups(db).filter((each) => each.site === site))
    if (finishedAt && finishedAt > now) changeCleanup(db, id, { finishedAt: now });
  db.run('UPDATE memberships SET at = ?1 WHERE site = ?2 AND at > ?1', now, site);
}

/** Erases what the file of decisions may no longer hold. No server could tell it again, so one clock alone erases nothing. */
export class Expiry {
  private isKeychainUnavailable = false;

  constructor(
    private readonly file: DecisionsFile,
    private readonly policy: Policy,
    private readonly locks: Locks,
    private readonly clocks: Clocks,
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

  private async eraseBefore(site: string, cutoff: number): Promise<void> {
    const cleanups = (await this.file.read(allCleanups)) ?? [];
    const expired = cleanups.filter((each) => each.site === site && (each.finishedAt ?? Infinity) < cutoff);
    await this.eraseCleanups(expired.map(({ id }) => id));
    const old = `SELECT rowid FROM memberships WHERE site = ? AND at < ? LIMIT ${PAGE}`;
    await this.inPages((db) => db.run(`DELETE FROM memberships WHERE rowid IN (${old})`, site, cutoff) > 0);
    await this.file.write((db) => {
      db.run(`DELETE FROM warnings WHERE site = ? AND due < ? AND ${WITHOUT_CLEANUP}`, site, dayOf(cutoff));
      db.run('DELETE FROM protections WHERE site = ? AND until < ?', site, dayOf(cutoff));
    });
  }

  private async eraseWhatIsDue(forbidsTimes: boolean): Promise<void> {
    for (const cleanup of (await this.file.read(allCleanups)) ?? [])
      if (forbidsTimes && cleanup.hasSignInTimes) await this.eraseSignInTimes(cleanup);
    for (const site of (await this.file.read(sitesIn)) ?? []) {
      const clock = this.clocks.of(site);
      if (await clock.consult()) await this.file.write((db) => redate(db, site, clock.later()));
      await this.eraseBefore(site, clock.confirmed() - keptMs(this.policy));
      const cutoff = Date.now() - keptMs(this.policy);
      if (((await this.file.read((db) => oldestAt(db, site))) ?? Infinity) < cutoff)
        clock.noteUnconfirmed('expiry-unconfirmed');
    }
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
      if (!note) return;
      const isDue = (note.oldest ?? Infinity) < cutoff || note.newest > Date.now() + DAY_MS;
      if (!isDue && !(forbidsTimes && note.hasSignInTimes)) return;
      await this.eraseWhatIsDue(forbidsTimes);
      await this.file.saveExpiryNote(noteOf);
    } catch (error) {
      this.isKeychainUnavailable = hasKind(toProblem(error), 'keychain');
      throw error;
    }
  }
}
