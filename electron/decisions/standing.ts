import { causeOf, type Cause } from '../contract/causes';
import { isInForce, type Letter, type Protection, type Warning } from '../contract/cleanup';
import type { Hold } from '../contract/holds';
import { DAY_MS, dayOf, startOfDay } from '../contract/time';
import type { Database } from '../storage/database';

/** A warning that fell due longer ago than this no longer stands in for one of another clean-up. */
const WARNING_STANDS_MS = 90 * DAY_MS;

/** What has been decided about one person on an installation, in whichever clean-up. */
export interface Standing {
  protection?: Protection;
  /** Oldest first. */
  warnings: Warning[];
  /** The warning whose due date has not come yet. */
  pending?: Warning;
  /** What other clean-ups say against it: a keep, or the marks of their file. */
  objections: Cause[];
}

export const NO_STANDING: Standing = { warnings: [], objections: [] };

/** Whose decisions count. */
export interface Viewpoint {
  isOwn(site: string): boolean;
  /** Decisions at such an address can bar a deletion, but never stand in for a warning. */
  mayBeOwn(site: string): boolean;
  /** The day that both this computer and the server have reached. */
  today: string;
  /** The clean-up that asks. */
  cleanup?: string;
}

/** By id, for those of these people about whom anything was decided. */
export function standingsOf(
  db: Database,
  ids: string[],
  { isOwn, mayBeOwn, today, cleanup = '' }: Viewpoint,
): Map<string, Standing> {
  const standings = new Map<string, Standing>();
  const each = (
    select: string,
    use: (standing: Standing, data: string, site: string) => void,
    ...values: string[]
  ): void => {
    const sql = select.replace('FROM', 'FROM json_each(?) AS wanted CROSS JOIN');
    for (const [id, site, data] of db.rows<[string, string, string]>(sql, JSON.stringify(ids), ...values)) {
      if (!mayBeOwn(site)) continue;
      if (!standings.has(id)) standings.set(id, { warnings: [], objections: [] });
      use(standings.get(id)!, data, site);
    }
  };
  each('SELECT person, site, data FROM protections ON person = wanted.value', (standing, data) => {
    const protection = JSON.parse(data) as Protection;
    if (isInForce(protection, today)) standing.protection = protection;
  });
  each(
    'SELECT person, site, data FROM warnings ON person = wanted.value WHERE cleanup = ? OR due >= ? ORDER BY at',
    (standing, data, site) => {
      const warning = JSON.parse(data) as Warning;
      if (today < warning.due) standing.pending = warning;
      if (isOwn(site) || today < warning.due) standing.warnings.push(warning);
    },
    cleanup,
    dayOf(startOfDay(today) - WARNING_STANDS_MS),
  );
  each(
    'SELECT person, site, data FROM objections ON person = wanted.value WHERE cleanup <> ?',
    ({ objections }, data) => objections.push(...(JSON.parse(data) as Cause[])),
    cleanup,
  );
  return standings;
}

/** The server's clock may differ from this computer's, so its own earlier value is compared where that is known. */
export function signInBaseline({ at, signInBefore }: Warning | Letter): number {
  return signInBefore ?? at - 1000;
}

export function hasSignedInSince(notice: Warning | Letter, lastSignIn: number | null): boolean {
  return !!lastSignIn && lastSignIn > signInBaseline(notice);
}

/** The warning that the person has answered by signing in: the latest, or that of the clean-up which asks. */
export function answeredWarning({ warnings }: Standing, signIn: number | null, cleanup?: string): Warning | undefined {
  return warnings.find(
    (warning) => (warning === warnings.at(-1) || warning.cleanup.id === cleanup) && hasSignedInSince(warning, signIn),
  );
}

/** What earlier decisions say against deleting someone. */
export function causesIn(standing: Standing, signIn: number | null, cleanup?: string): Cause[] {
  if (standing === NO_STANDING) return [];
  const { protection, warnings, objections } = standing;
  const ofWarning = (hold: Hold, warning?: Warning): Cause[] =>
    warning ? [causeOf(hold, 'warning', warning.due, warning.cleanup.name)] : [];
  return [
    ...(protection ? [causeOf('protected', 'protection', protection.reason)] : []),
    ...objections,
    ...ofWarning('waiting', standing.pending),
    ...ofWarning('came-back', answeredWarning(standing, signIn, cleanup)),
    ...ofWarning('sign-in-unknown', signIn === null ? warnings.at(-1) : undefined),
  ];
}

export function isOfStanding({ kind, cleanup }: Cause): boolean {
  return cleanup !== undefined || ['protection', 'warning', 'kept-in', 'kept-with-note'].includes(kind);
}

export function putWarning(db: Database, site: string, person: string, warning: Warning): void {
  const { cleanup, at, due } = warning;
  db.run('REPLACE INTO warnings VALUES (?, ?, ?, ?, ?, ?)', person, cleanup.id, site, at, due, JSON.stringify(warning));
}

export function confirmWarning(db: Database, person: string, cleanup: string): void {
  db.run(
    "UPDATE warnings SET data = json_set(data, '$.how', 'sent') WHERE person = ? AND cleanup = ?",
    person,
    cleanup,
  );
}

export function removeWarning(db: Database, person: string, cleanup: string): void {
  db.run('DELETE FROM warnings WHERE person = ? AND cleanup = ?', person, cleanup);
}

export function eraseWarningSignIns(db: Database, cleanup: string): void {
  db.run("UPDATE warnings SET data = json_remove(data, '$.signInBefore') WHERE cleanup = ?", cleanup);
}

export function hasWarned(db: Database, cleanup: string): boolean {
  return !!db.value('SELECT 1 FROM warnings WHERE cleanup = ? LIMIT 1', cleanup);
}

/** Whether the time is up for any of a clean-up's people, whichever clean-up warned them, by this computer's clock. */
export function hasDueWarnings(db: Database, cleanup: string): boolean {
  const sql = 'SELECT 1 FROM warnings CROSS JOIN lines USING (person) WHERE lines.cleanup = ? AND due <= ? LIMIT 1';
  return !!db.value(sql, cleanup, dayOf(Date.now()));
}
