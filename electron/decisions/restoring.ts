import { distinctCauses } from '../contract/causes';
import { MAX_NAME_LENGTH, outlasts, type Letter, type Step, type Warning } from '../contract/cleanup';
import { hasCode } from '../contract/errors';
import { lower } from '../contract/spelling';
import type { Database } from '../storage/database';
import type { SetAside } from '../storage/set-aside';
import {
  allCleanups,
  cleanupWith,
  hasOwnPerson,
  putCleanup,
  putRow,
  rowsNumbered,
  rowsOfPeople,
  type StoredCleanup,
  type StoredRow,
} from './cleanup-table';
import { cleanupsIn, readTables, type DecisionsContents, type Tables } from './contents';
import type { DecisionsFile } from './file';
import { putWarning, signInBaseline } from './standing';

// Adding a backup's decisions to those that are here.

const OUTLASTING = ' discarded';

interface Added {
  /** Their ids. */
  cleanups: string[];
  protections: number;
}

function insert(db: Database, how: 'IGNORE' | 'REPLACE', table: keyof Tables, rows: Tables[keyof Tables]): void {
  for (const row of rows) db.run(`INSERT OR ${how} INTO ${table} VALUES (${row.map(() => '?').join()})`, ...row);
}

/** A name is unique on its installation. */
function withFreeName(cleanup: StoredCleanup, others: StoredCleanup[]): StoredCleanup {
  let { name } = cleanup;
  const isTaken = (other: StoredCleanup): boolean => other.site === cleanup.site && lower(other.name) === lower(name);
  for (let count = 2; others.some(isTaken); count++) name = `${cleanup.name.slice(0, MAX_NAME_LENGTH - 6)} (${count})`;
  return { ...cleanup, name };
}

function joinedCleanup(own: StoredCleanup, saved: StoredCleanup): StoredCleanup {
  const runs = saved.runs.filter(({ id }) => !own.runs.some((run) => run.id === id));
  return {
    ...own,
    runs: [...own.runs, ...runs],
    templates: [...own.templates, ...saved.templates.slice(own.templates.length)],
    hasSignInTimes: own.hasSignInTimes || saved.hasSignInTimes,
  };
}

function stepsLacking(row: StoredRow, other: StoredRow): Step[] {
  return other.steps.filter((step) => !row.steps.some(({ at, kind }) => at === step.at && kind === step.kind));
}

/** The later due date counts, and so does any sign-in since the first of the two. */
function joinedNotice<Notice extends Letter | Warning>(one: Notice, other: Notice): Notice {
  const signInBefore = Math.min(signInBaseline(one), signInBaseline(other));
  return { ...(other.due > one.due ? other : one), signInBefore };
}

/** For a row about which both sides have decided: all that speaks against deleting counts, and no release. */
function withDoubtsOf(own: StoredRow, saved: StoredRow): StoredRow {
  const isSame = own.person?.id === saved.person?.id;
  if (!isSame) return { ...own, release: undefined };
  return {
    ...own,
    release: undefined,
    kept: own.kept ?? saved.kept,
    note: own.note || saved.note,
    letter: own.letter && saved.letter ? joinedNotice(own.letter, saved.letter) : (own.letter ?? saved.letter),
    isBack: own.isBack ?? saved.isBack,
    doubts: distinctCauses([...own.doubts, ...saved.doubts]),
    steps: [...own.steps, ...stepsLacking(own, saved)].sort((a, b) => a.at - b.at),
  };
}

/** Of two states of a row, the one counts that knows all the other's steps. */
function addRow(db: Database, cleanup: StoredCleanup, saved: StoredRow): void {
  const [own] = rowsNumbered(db, cleanup.id, [saved.number]);
  if (!own) return;
  const isDeletedThere = saved.result?.outcome === 'deleted' && own.result?.outcome !== 'deleted';
  const result = isDeletedThere && own.person?.id === saved.person?.id ? saved.result : own.result;
  if (!stepsLacking(own, saved).length) {
    if (result !== own.result) putRow(db, cleanup, { ...own, result });
    return;
  }
  const rows = hasOwnPerson(saved) ? rowsOfPeople(db, cleanup.id, [saved.person.id]) : [];
  const isLater = !stepsLacking(saved, own).length && rows.every(({ number }) => number === own.number);
  putRow(db, cleanup, isLater ? { ...saved, result: result ?? saved.result } : { ...withDoubtsOf(own, saved), result });
}

/** A clean-up has one warning per person. If both sides gave one, the other stays in the row's history. */
function addWarning(db: Database, [person, id, site, , , data]: Tables['warnings'][number]): void {
  const saved = JSON.parse(data) as Warning;
  const stored = db.value<string>('SELECT data FROM warnings WHERE person = ? AND cleanup = ?', person, id);
  const own = stored === undefined ? null : (JSON.parse(stored) as Warning);
  if (!own) return putWarning(db, site, person, saved);
  if (own.at === saved.at && own.signInBefore === saved.signInBefore) return;
  const joined = own.how === 'unsure' ? joinedNotice(saved, own) : joinedNotice(own, saved);
  putWarning(db, site, person, joined);
  const { at, by, due, cleanup } = joined.at === own.at ? saved : own;
  const [row] = rowsOfPeople(db, id, [person]);
  if (!row || at === joined.at || row.steps.some((step) => step.at === at)) return;
  const step: Step = { at, by, kind: 'warned-elsewhere', text: cleanup.name, day: due };
  putRow(db, cleanupWith(db, id), { ...row, steps: [...row.steps, step].sort((a, b) => a.at - b.at) });
}

/**
 * A keep outlasts its clean-up. It gets a name of its own, since the other side may still have that clean-up, which
 * would take the keep for one of its rows and ignore it.
 */
function outlasting(cleanup: string): string {
  return cleanup.endsWith(OUTLASTING) ? cleanup : cleanup + OUTLASTING;
}

function addObjections(db: Database, { cleanups, objections }: Tables, present: ReadonlyMap<string, unknown>): void {
  const saved = new Set(cleanups.map(([id]) => id));
  for (const id of db.rows<[string]>('SELECT DISTINCT cleanup FROM objections').flat())
    if (!present.has(id)) db.run('UPDATE OR REPLACE objections SET cleanup = ? WHERE cleanup = ?', outlasting(id), id);
  for (const [id, ...rest] of objections) {
    if (!saved.has(id)) insert(db, 'IGNORE', 'objections', [[outlasting(id), ...rest]]);
    else if (!present.has(id)) insert(db, 'IGNORE', 'objections', [[id, ...rest]]);
  }
}

export function addDecisions(db: Database, contents: DecisionsContents): Added {
  const { lines, warnings, protections, memberships } = contents.tables;
  const present = new Map(allCleanups(db).map((cleanup) => [cleanup.id, cleanup]));
  const saved = cleanupsIn(contents);
  for (const cleanup of saved) {
    const own = present.get(cleanup.id);
    const next = own ? joinedCleanup(own, cleanup) : withFreeName(cleanup, allCleanups(db));
    putCleanup(db, { ...next, journalStamp: undefined });
  }
  insert(
    db,
    'IGNORE',
    'lines',
    lines.filter(([id]) => !present.has(id)),
  );
  addObjections(db, contents.tables, present);
  for (const [id, , , data] of lines) if (present.has(id)) addRow(db, present.get(id)!, JSON.parse(data) as StoredRow);
  insert(db, 'IGNORE', 'memberships', memberships);
  for (const warning of warnings) addWarning(db, warning);
  const longer = protections.filter(([person, site, until]) =>
    outlasts(until, db.value('SELECT until FROM protections WHERE person = ? AND site = ?', person, site)),
  );
  insert(db, 'REPLACE', 'protections', longer);
  return { cleanups: saved.map(({ id }) => id).filter((id) => !present.has(id)), protections: longer.length };
}

/** All or nothing. A file that cannot be read makes way first. */
export async function restoreDecisions(
  file: DecisionsFile,
  contents: DecisionsContents,
  aside: SetAside,
): Promise<Added> {
  await file.adopt(contents);
  await file.read(readTables).catch(async (error: unknown) => {
    if (!hasCode(error, 'cleanups-unreadable')) throw error;
    await aside.move(file.path());
    await file.adopt(contents);
  });
  return file.write((db) => addDecisions(db, contents));
}
