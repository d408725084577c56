import { distinctCauses } from '../contract/causes';
import { MAX_NAME_LENGTH, outlasts, type Step } from '../contract/cleanup';
import { hasCode } from '../contract/errors';
import { lower } from '../contract/spelling';
import type { Database } from '../storage/database';
import type { SetAside } from '../storage/set-aside';
import {
  allCleanups,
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

// Adding a backup's decisions to those that are here.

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

/** For a row about which both sides have decided: all that speaks against deleting counts, and no release. */
function withDoubtsOf(own: StoredRow, saved: StoredRow): StoredRow {
  const isSame = own.person?.id === saved.person?.id;
  if (!isSame) return { ...own, release: undefined };
  return {
    ...own,
    release: undefined,
    kept: own.kept ?? saved.kept,
    note: own.note || saved.note,
    letter: (saved.letter?.due ?? '') > (own.letter?.due ?? '') ? saved.letter : own.letter,
    isBack: own.isBack ?? saved.isBack,
    doubts: distinctCauses([...own.doubts, ...saved.doubts]),
    steps: [...own.steps, ...stepsLacking(own, saved)].sort((a, b) => a.at - b.at),
  };
}

/** Of two states of a row, the one counts that knows all the other's steps. */
function addRow(db: Database, cleanup: StoredCleanup, saved: StoredRow): void {
  const [own] = rowsNumbered(db, cleanup.id, [saved.number]);
  if (!own || !stepsLacking(own, saved).length) return;
  const rows = hasOwnPerson(saved) ? rowsOfPeople(db, cleanup.id, [saved.person.id]) : [];
  const isLater = !stepsLacking(saved, own).length && rows.every(({ number }) => number === own.number);
  putRow(db, cleanup, isLater ? { ...saved, result: own.result ?? saved.result } : withDoubtsOf(own, saved));
}

export function addDecisions(db: Database, contents: DecisionsContents): Added {
  const { lines, objections, warnings, protections, memberships } = contents.tables;
  const present = new Map(allCleanups(db).map((cleanup) => [cleanup.id, cleanup]));
  const saved = cleanupsIn(contents);
  for (const cleanup of saved) {
    const own = present.get(cleanup.id);
    const next = own ? joinedCleanup(own, cleanup) : withFreeName(cleanup, allCleanups(db));
    putCleanup(db, { ...next, journalStamp: undefined });
  }
  const isNew = ([cleanup]: [string, ...unknown[]]): boolean => !present.has(cleanup);
  insert(db, 'IGNORE', 'lines', lines.filter(isNew));
  insert(db, 'IGNORE', 'objections', objections.filter(isNew));
  for (const [id, , , data] of lines) if (present.has(id)) addRow(db, present.get(id)!, JSON.parse(data) as StoredRow);
  insert(db, 'IGNORE', 'memberships', memberships);
  const later = warnings.filter(
    ([person, cleanup, , , due]) =>
      due > (db.value<string>('SELECT due FROM warnings WHERE person = ? AND cleanup = ?', person, cleanup) ?? ''),
  );
  insert(db, 'REPLACE', 'warnings', later);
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
