import type { Clock } from '../accounts/clocks';
import { countsOf, isFinished, type CleanupRow, type CleanupSummary } from '../contract/cleanup';
import { KarteiError } from '../contract/errors';
import { dayOf, today } from '../contract/time';
import {
  changeCleanup,
  cleanupWith,
  hasOwnPerson,
  PAGE,
  putRow,
  rowsAfter,
  rowsOfPeople,
  type StoredCleanup,
  type StoredRow,
} from '../decisions/cleanup-table';
import type { Decisions } from '../decisions/decisions';
import { hasWarned, NO_STANDING, standingsOf, type Standing } from '../decisions/standing';
import { planCode } from '../removal/plan-code';
import type { Database } from '../storage/database';
import { batches, pace } from '../tasks/slices';
import { rowOf } from './state';

/** Writes wait for the disk, so they are made in pages that stall nothing. */
export const WRITE_PAGE = 100;

/** One saved clean-up. Nothing of it is held in memory, since the app and the command may both change it. */
export class Cleanup {
  readonly id: string;
  readonly site: string;
  readonly name: string;
  readonly clock: Clock;

  constructor(
    { id, site, name }: Pick<StoredCleanup, 'id' | 'site' | 'name'>,
    private readonly decisions: Decisions,
    private readonly keptMs: number,
  ) {
    this.id = id;
    this.site = site;
    this.name = name;
    this.clock = decisions.clocks.of(site);
  }

  /** The day that both this computer and the server have reached. */
  today(): string {
    return dayOf(this.clock.confirmed());
  }

  /** Both fail if the clean-up was discarded meanwhile. */
  async read<T>(work: (db: Database, info: StoredCleanup) => T): Promise<T> {
    await this.clock.confirmToday();
    const result = await this.decisions.file.read((db) => [work(db, cleanupWith(db, this.id, this.name))] as const);
    if (!result) throw new KarteiError('no-cleanup', this.name);
    return result[0];
  }

  async write<T>(work: (db: Database, info: StoredCleanup) => T): Promise<T> {
    await this.clock.confirmToday();
    return this.decisions.file.write((db) => work(db, cleanupWith(db, this.id, this.name)));
  }

  info(): Promise<StoredCleanup> {
    return this.read((_, info) => info);
  }

  change(changes: Partial<StoredCleanup>): Promise<void> {
    return this.write((db) => changeCleanup(db, this.id, changes));
  }

  standingsOf(db: Database, rows: StoredRow[]): (row: StoredRow) => Standing {
    const ids = rows.filter(hasOwnPerson).map(({ person }) => person.id);
    const standings = standingsOf(db, ids, this.decisions.viewpoint(this.site, this.id));
    return (row) => (hasOwnPerson(row) && standings.get(row.person.id)) || NO_STANDING;
  }

  /** The rows with their states, as they are now. */
  view(db: Database, rows: StoredRow[]): CleanupRow[] {
    const standingOf = this.standingsOf(db, rows);
    const setting = { cleanup: this.id, hasWarned: hasWarned(db, this.id), today: this.today() };
    return rows.map((row) => rowOf(row, standingOf(row), setting));
  }

  /** The page of rows that follows this number. None past the end. */
  page(after: number): Promise<CleanupRow[]> {
    return this.read((db) => this.view(db, rowsAfter(db, this.id, after)));
  }

  private async inPages<T>(pageAfter: (number: number) => Promise<T[]>): Promise<T[]> {
    const all: T[] = [];
    for (;;) {
      const page = await pageAfter(all.length);
      all.push(...page);
      if (page.length < PAGE) return all;
      await pace();
    }
  }

  rows(): Promise<CleanupRow[]> {
    return this.inPages((after) => this.page(after));
  }

  storedRows(): Promise<StoredRow[]> {
    return this.inPages((after) => this.read((db) => rowsAfter(db, this.id, after)));
  }

  async rowOfPerson(id: string): Promise<CleanupRow | undefined> {
    return this.read((db) => this.view(db, rowsOfPeople(db, this.id, [id]))[0]);
  }

  /** Reads and writes each row in one transaction, so that a decision made elsewhere meanwhile is not lost. */
  async updatePeople<T>(
    byId: Map<string, T>,
    change: (row: StoredRow, news: T, standing: Standing, info: StoredCleanup) => StoredRow,
  ): Promise<void> {
    for (const ids of batches(byId.keys(), WRITE_PAGE)) {
      await this.write((db, info) => {
        const rows = rowsOfPeople(db, this.id, ids);
        const standingOf = this.standingsOf(db, rows);
        for (const row of rows) {
          const changed = change(row, byId.get(row.person!.id)!, standingOf(row), info);
          if (JSON.stringify(changed) !== JSON.stringify(row)) putRow(db, info, changed);
        }
      });
      await pace();
    }
  }

  /** Also notes that the clean-up is finished, or no longer so. `rows` must be all of them, and fresh. */
  async summary(rows?: CleanupRow[]): Promise<CleanupSummary> {
    rows ??= await this.rows();
    const info = await this.info();
    const isOver = info.isAtOnce || isFinished(rows, info.runs.length > 0);
    const finishedAt = isOver ? (info.finishedAt ?? this.clock.later()) : null;
    if (finishedAt !== info.finishedAt) await this.change({ finishedAt });
    const ready = rows.filter(({ state }) => state === 'ready');
    const dues = rows.flatMap(({ state, warning }) => (state === 'waiting' ? warning!.due : []));
    if (dues.some((due) => due <= today())) this.clock.noteUnconfirmed('date-unconfirmed');
    return {
      ...info,
      finishedAt,
      counts: countsOf(rows),
      due: isOver ? 0 : ready.filter(({ warning }) => warning).length,
      nextDue: dues.reduce<string | null>((first, due) => (first && first < due ? first : due), null),
      plan: planCode(
        this.site,
        ready.map(({ person }) => person!),
      ),
      erasedAt: finishedAt && finishedAt + this.keptMs,
    };
  }
}
