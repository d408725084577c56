import { DIFFERENCE_LABELS } from '../../electron/contract/labels';
import type { Text } from '../../electron/contract/language';
import { shownValue, type Person } from '../../electron/contract/people';
import { evidenceText } from '../../electron/contract/reasons';
import type { Difference, ReviewKind, ReviewRow } from '../../electron/contract/review';
import { roleName } from '../people/roles';
import { app } from '../platform/app.svelte';
import { t, translate } from '../platform/language';

export const REVIEW_TITLES: Record<ReviewKind, Text> = {
  privileged: ['Privileged', 'Mit besonderen Rechten'],
  dormant: ['Dormant', 'Inaktiv'],
  expired: ['Expired or locked', 'Abgelaufen oder gesperrt'],
  duplicates: ['Duplicates', 'Doppelt'],
  unlisted: ['Not on this list', 'Nicht auf dieser Liste'],
  compare: ['Compare', 'Vergleichen'],
};

export function institutesOf({ posts = [] }: ReviewRow): string {
  return [...new Set(posts.map(({ institute }) => institute))].join(', ');
}

/** Each difference as its field, with what the first and the second installation have. */
export function differencesOf({ person, second, differences = [] }: ReviewRow): [string, string, string][] {
  const valueOf = (who: Person, field: Difference): string =>
    (field === 'permission' ? roleName(who.permission) : shownValue(who, field)) || '–';
  return differences.map((field) => [
    translate(DIFFERENCE_LABELS[field]),
    valueOf(person, field),
    valueOf(second!, field),
  ]);
}

/** What a row can be filtered by, each with its label. A comparison's row has one for each field that differs. */
export function kindsOf({ evidence, differences }: ReviewRow): [string, string][] {
  if (differences?.length)
    return differences.map((field) => [
      field,
      t('{field} differs', '{field} weicht ab', { field: translate(DIFFERENCE_LABELS[field]) }),
    ]);
  if (evidence.reason === 'same-address') return [[evidence.reason, t('Same address', 'Gleiche Adresse')]];
  if (evidence.reason === 'same-name') return [[evidence.reason, t('Same name only', 'Nur gleicher Name')]];
  return [[evidence.reason, evidenceText(evidence, app.language)]];
}
