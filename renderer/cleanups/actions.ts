import { isAcceptableWithOthers } from '../../electron/contract/candidate';
import {
  groupKeyOf,
  hasLeft,
  isReleasableAsGroup,
  isUndecided,
  mayUnpick,
  needsWarning,
  type CleanupRow,
} from '../../electron/contract/cleanup';
import { BARRING_HOLDS, isAmong } from '../../electron/contract/holds';
import { startProtecting } from '../people/actions';
import { attempt, feedback } from '../platform/feedback.svelte';
import { t } from '../platform/language';
import { navigation } from '../platform/navigation.svelte';
import { cleanup } from './cleanup.svelte';

export interface Action {
  label: string;
  run(): void;
}

export function isThere(row: CleanupRow): boolean {
  return row.state !== 'unmatched' && !hasLeft(row);
}

function isReleasable(row: CleanupRow): boolean {
  return isUndecided(row) && row.openHolds.length > 0 && !row.openHolds.some(isAmong(BARRING_HOLDS));
}

/** Several rows can be released together only if they share their holds, and those are of the kind that a group can share. */
function areReleasable(rows: CleanupRow[]): boolean {
  const [first] = rows;
  if (!rows.every(isReleasable)) return false;
  return (
    rows.length === 1 ||
    (isReleasableAsGroup(first!.openHolds) && rows.every((row) => groupKeyOf(row) === groupKeyOf(first!)))
  );
}

function release(rows: CleanupRow[]): void {
  const name = rows[0]!.person!.formattedName;
  if (rows.length > 1) navigation.dialog = { kind: 'release', rows };
  // The row leaves its place, and may leave the screen.
  else
    void attempt(
      cleanup
        .save(rows, { kind: 'release' })
        .then(() => feedback.show(t('Released: {name}', 'Freigegeben: {name}', { name }))),
    );
}

/** What can be decided about these rows, by name. An action that applies only to some says to how many. */
export function actionsFor(rows: CleanupRow[]): Partial<Record<string, Action>> {
  const { account } = cleanup;
  if (!account || !rows.length) return {};
  const action = (
    label: string,
    applies: (row: CleanupRow) => unknown,
    run: (some: CleanupRow[]) => unknown,
  ): Action | undefined => {
    const some = rows.filter(applies);
    return some.length
      ? { label: some.length < rows.length ? `${label} (${some.length})` : label, run: () => run(some) }
      : undefined;
  };
  const isOpen = ({ mayPick, person }: CleanupRow): boolean => mayPick && !person;
  const isAcceptable = ({ line }: CleanupRow): boolean =>
    rows.length === 1 ? line!.candidates.length === 1 : isAcceptableWithOthers(line!);
  const mayRelease = areReleasable(rows);
  return {
    accept: action(
      t('Accept', 'Übernehmen'),
      (row) => isOpen(row) && isAcceptable(row),
      (some) => cleanup.decide(some, { kind: 'pick' }, ({ line }) => line!.candidates[0]!.id),
    ),
    reject: action(
      t('Reject', 'Ablehnen'),
      (row) => isOpen(row) && !row.isRejected,
      (some) => cleanup.decide(some, { kind: 'keep', note: '' }),
    ),
    release: action(t('Release', 'Freigeben'), () => mayRelease, release),
    holdAgain: action(
      t('Hold again', 'Freigabe zurücknehmen'),
      (row) => isUndecided(row) && row.holds.length > row.openHolds.length,
      (some) => cleanup.decide(some, { kind: 'hold-again' }),
    ),
    keep: action(
      t('Keep…', 'Behalten…'),
      (row) => isUndecided(row) || row.state === 'came-back',
      (some) => (navigation.dialog = { kind: 'note', rows: some, keeps: true }),
    ),
    unkeep: action(
      t('No longer keep', 'Nicht mehr behalten'),
      ({ state }) => state === 'kept',
      (some) => cleanup.decide(some, { kind: 'unkeep' }),
    ),
    unpick: action(t('Undo the pick', 'Wahl zurücknehmen'), mayUnpick, (some) =>
      cleanup.decide(some, { kind: 'unpick' }),
    ),
    warn: action(
      t('Warn…', 'Warnen…'),
      needsWarning,
      (some) => (navigation.dialog = { kind: 'warn', numbers: some.map(({ number }) => number) }),
    ),
    protect: action(t('Protect…', 'Schützen…'), isThere, (some) =>
      startProtecting(
        account.id,
        some.map(({ person }) => person!),
      ),
    ),
    note: action(
      t('Note…', 'Notiz…'),
      () => true,
      () => (navigation.dialog = { kind: 'note', rows, keeps: false }),
    ),
  };
}
