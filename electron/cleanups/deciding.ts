import {
  causeKey,
  groupKeyOf,
  hasLeft,
  isReleasableAsGroup,
  isUndecided,
  MAX_NOTE_LENGTH,
  mayUnpick,
  type CleanupRow,
  type Decision,
  type SeenRow,
  type Signed,
  type Step,
} from '../contract/cleanup';
import { isAcceptableWithOthers } from '../contract/candidate';
import { KarteiError } from '../contract/errors';
import { BARRING_HOLDS, isAmong } from '../contract/holds';
import { oneLine } from '../contract/spelling';
import {
  changeCleanup,
  hasOwnPerson,
  putRow,
  rowsNumbered,
  rowsOfPeople,
  type StoredRow,
} from '../decisions/cleanup-table';
import { listFields } from '../people/record';
import type { Database } from '../storage/database';
import { batches, pace } from '../tasks/slices';
import { WRITE_PAGE, type Cleanup } from './cleanup';
import { keysOf } from './state';

type Release = Decision & { kind: 'release' };

export function withStep(row: StoredRow, changes: Partial<StoredRow>, step: Step): StoredRow {
  return { ...row, ...changes, steps: [...row.steps, step] };
}

function keysReleased({ openHolds, causes }: CleanupRow, { only }: Release): string[] {
  const holds = openHolds.filter((hold) => !isAmong(BARRING_HOLDS)(hold));
  if (only && 'cause' in only)
    return causes.filter((cause) => holds.includes(cause.hold) && causeKey(cause) === only.cause).map(causeKey);
  return holds.filter((hold) => !only || hold === only.hold).flatMap((hold) => keysOf(hold, causes));
}

export function released(row: StoredRow, view: CleanupRow, decision: Release, signed: Signed): StoredRow {
  const before = row.release?.keys ?? [];
  const keys = keysReleased(view, decision).filter((key) => !before.includes(key));
  if (!keys.length) return row;
  const holds = view.openHolds.filter((hold) => keysOf(hold, view.causes).some((key) => keys.includes(key)));
  return withStep(row, { release: { ...signed, keys: [...before, ...keys] } }, { ...signed, kind: 'released', holds });
}

function picked(db: Database, cleanup: string, row: StoredRow, id: string | undefined, signed: Signed): StoredRow {
  const candidate = row.line?.candidates.find((each) => each.id === id);
  if (!candidate || !row.candidateDoubts || row.person) throw new KarteiError('cleanup-changed');
  if (rowsOfPeople(db, cleanup, [candidate.id]).length) throw new KarteiError('picked-twice', candidate.username);
  const { username } = candidate;
  return withStep(
    row,
    { person: listFields(candidate), username, kept: undefined },
    { ...signed, kind: 'picked', text: username },
  );
}

const NOBODY = { person: null, username: '', check: undefined, release: undefined, result: undefined, doubts: [] };

/** The row after a decision, or the same row if the decision does not apply to it. */
function decided(
  row: StoredRow,
  view: CleanupRow,
  decision: Exclude<Decision, { kind: 'pick' }>,
  signed: Signed,
  checkedAt: number | null,
): StoredRow {
  const isThere = hasOwnPerson(row) && !hasLeft(view);
  switch (decision.kind) {
    case 'note':
      return decision.note === row.note
        ? row
        : withStep(row, { note: decision.note }, { ...signed, kind: 'noted', text: decision.note });
    case 'keep': {
      if (view.mayPick && !row.person)
        return row.kept ? row : withStep(row, { kept: signed }, { ...signed, kind: 'rejected' });
      const note = decision.note || row.note;
      if (!isThere || (row.kept && note === row.note)) return row;
      return withStep(row, { kept: row.kept ?? signed, note }, { ...signed, kind: 'kept', text: decision.note });
    }
    case 'unkeep': {
      if (!row.kept || !isThere) return row;
      const isStale = row.isStale ?? ((checkedAt ?? 0) >= row.kept.at || undefined);
      return withStep(row, { kept: undefined, isStale }, { ...signed, kind: 'unkept' });
    }
    case 'hold-again':
      return row.release && isThere ? withStep(row, { release: undefined }, { ...signed, kind: 'held-again' }) : row;
    case 'unpick':
      return mayUnpick(view) ? withStep(row, NOBODY, { ...signed, kind: 'unpicked' }) : row;
    case 'release':
      return isUndecided(view) ? released(row, view, decision, signed) : row;
  }
}

/** A release is for exactly what the user saw, and one for several people only for holds that a group can share. */
function assertReleasable(views: CleanupRow[], seen: SeenRow[], { only }: Release): void {
  if (views.some((view, at) => view.basis !== seen[at]!.basis)) throw new KarteiError('cleanup-changed');
  if (views.length < 2 || (only && 'cause' in only && only.cause.startsWith('marked: '))) return;
  const isGroup = only
    ? 'hold' in only && only.hold !== 'marked' && isReleasableAsGroup([only.hold])
    : new Set(views.map(groupKeyOf)).size === 1 && isReleasableAsGroup(views[0]!.openHolds);
  if (!isGroup) throw new KarteiError('release-singly');
}

function rowsSeen(db: Database, cleanup: Cleanup, seen: SeenRow[]): [StoredRow[], CleanupRow[]] {
  const numbers = seen.map(({ number }) => number);
  const rows = rowsNumbered(db, cleanup.id, numbers);
  if (rows.length !== seen.length) throw new KarteiError('cleanup-changed');
  return [rows, cleanup.view(db, rows)];
}

/** Saves a decision about some rows, and returns them as they are then. */
export async function decide(cleanup: Cleanup, seen: SeenRow[], given: Decision, by: string): Promise<CleanupRow[]> {
  const decision = 'note' in given ? { ...given, note: oneLine(given.note) } : given;
  if ('note' in decision && decision.note.length > MAX_NOTE_LENGTH) throw new KarteiError('note-too-long');
  if (decision.kind === 'release') {
    const views: CleanupRow[] = [];
    for (const page of batches(seen, WRITE_PAGE)) {
      views.push(...(await cleanup.read((db) => rowsSeen(db, cleanup, page)[1])));
      await pace();
    }
    assertReleasable(views, seen, decision);
  }
  const signed = { at: cleanup.clock.now(), by };
  const changed: CleanupRow[] = [];
  for (const page of batches(seen, WRITE_PAGE)) {
    await cleanup.write((db, info) => {
      const [rows, views] = rowsSeen(db, cleanup, page);
      if (decision.kind === 'release') assertReleasable(views, page, decision);
      if (
        decision.kind === 'pick' &&
        seen.length > 1 &&
        !rows.every(({ line }) => line && isAcceptableWithOthers(line))
      )
        throw new KarteiError('bad-input', 'candidate');
      const next = rows.map((row, at) => {
        const result =
          decision.kind === 'pick'
            ? picked(db, cleanup.id, row, page[at]!.candidate, signed)
            : decided(row, views[at]!, decision, signed, info.checkedAt);
        if (result !== row) putRow(db, info, result);
        return result;
      });
      if (['release', 'pick', 'unkeep'].includes(decision.kind))
        changeCleanup(db, cleanup.id, { isAtOnce: false, finishedAt: null });
      // The journal may know the picked person.
      if (decision.kind === 'pick') changeCleanup(db, cleanup.id, { journalStamp: undefined });
      changed.push(...cleanup.view(db, next));
    });
    await pace();
  }
  return changed;
}
