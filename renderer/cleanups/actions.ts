import { groupKeyOf, isReleasableAsGroup, isUndecided, type CleanupRow } from '../../electron/contract/cleanup';
import { BARRING_HOLDS, isAmong } from '../../electron/contract/holds';
import { isAcceptableWithOthers } from '../../electron/contract/lists';
import { startProtecting } from '../people/actions';
import { t } from '../platform/language';
import { navigation } from '../platform/navigation.svelte';
import { cleanup } from './cleanup.svelte';

export interface Action {
  label: string;
  run(): void;
}

export function isThere({ state }: CleanupRow): boolean {
  return state !== 'unmatched' && state !== 'deleted' && state !== 'gone';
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

/** What can be decided about all of these rows at once, by name. */
export function actionsFor(rows: CleanupRow[]): Partial<Record<string, Action>> {
  const { account } = cleanup;
  if (!account || !rows.length) return {};
  const all = (test: (row: CleanupRow) => unknown): boolean => rows.every(test);
  const action = (applies: boolean, label: string, run: () => unknown): Action | undefined =>
    applies ? { label, run } : undefined;
  return {
    accept: action(
      all(
        ({ mayPick, person, line }) =>
          mayPick && !person && (rows.length === 1 ? line!.candidates.length === 1 : isAcceptableWithOthers(line!)),
      ),
      t('Accept', 'Übernehmen'),
      () => cleanup.decide(rows, { kind: 'pick' }, ({ line }) => line!.candidates[0]!.id),
    ),
    release: action(areReleasable(rows), t('Release', 'Freigeben'), () => cleanup.decide(rows, { kind: 'release' })),
    holdAgain: action(
      all((row) => isUndecided(row) && row.holds.length > row.openHolds.length),
      t('Hold again', 'Freigabe zurücknehmen'),
      () => cleanup.decide(rows, { kind: 'hold-again' }),
    ),
    keep: action(
      all(isUndecided),
      t('Keep…', 'Behalten…'),
      () => (navigation.dialog = { kind: 'note', rows, keeps: true }),
    ),
    unkeep: action(
      all(({ state }) => state === 'kept'),
      t('No longer keep', 'Nicht mehr behalten'),
      () => cleanup.decide(rows, { kind: 'unkeep' }),
    ),
    unpick: action(
      all((row) => row.mayPick && isUndecided(row)),
      t('Undo the pick', 'Wahl zurücknehmen'),
      () => cleanup.decide(rows, { kind: 'unpick' }),
    ),
    protect: action(all(isThere), t('Protect…', 'Schützen…'), () =>
      startProtecting(
        account.id,
        rows.map(({ person }) => person!),
      ),
    ),
    note: action(true, t('Note…', 'Notiz…'), () => (navigation.dialog = { kind: 'note', rows, keeps: false })),
  };
}
