import { DIFFERENCE_LABELS } from '../../electron/contract/labels';
import type { Text } from '../../electron/contract/language';
import type { ReviewKind, ReviewRow } from '../../electron/contract/review';
import { roleName } from '../people/roles';
import { formatDate, t, translate } from '../platform/language';

export const REVIEW_TITLES: Record<ReviewKind, Text> = {
  privileged: ['Privileged', 'Mit besonderen Rechten'],
  dormant: ['Dormant', 'Inaktiv'],
  expired: ['Expired or locked', 'Abgelaufen oder gesperrt'],
  duplicates: ['Duplicates', 'Doppelt'],
  unlisted: ['Not on this list', 'Nicht auf dieser Liste'],
  compare: ['Compare', 'Vergleichen'],
};

const day = (at: number): string => formatDate(at, { dateStyle: 'medium' });

function signIn(at: number | null | undefined): string {
  if (at) return t('Web sign-in {date}', 'Web-Anmeldung {date}', { date: day(at) });
  return at === 0 ? t('No web sign-in', 'Keine Web-Anmeldung') : '';
}

/** A single difference shows what the other installation has. Several would not fit, and are only named. */
function differences({ second, differences = [] }: ReviewRow): string[] {
  if (differences.length !== 1) return differences.map((field) => translate(DIFFERENCE_LABELS[field]));
  const { givenName, familyName, email, permission } = second!;
  const value = { name: `${givenName} ${familyName}`, email, permission: roleName(permission) }[differences[0]!];
  return [t('There: {value}', 'Dort: {value}', { value })];
}

/** The two lines under a name: who it is, and what the review knows of them. */
export function linesOf(row: ReviewRow): [string, string] {
  const { person, posts, lastSignIn, expiresAt, rightSince, evidence } = row;
  const facts = [
    signIn(lastSignIn),
    rightSince && t('seen since {date}', 'bekannt seit {date}', { date: day(rightSince) }),
    expiresAt && t('Expiry {date}', 'Ablauf {date}', { date: day(expiresAt) }),
    ...differences(row),
  ].filter(Boolean);
  const [post, ...others] = posts ?? [];
  const institute = post?.institute && post.institute + (others.length ? ` +${others.length}` : '');
  const role = [roleName(person.permission, post && 'institute'), institute].filter(Boolean).join(' · ');
  if (!facts.length || evidence.reason === 'never')
    return [role, [person.username, person.email].filter(Boolean).join(' · ')];
  return [`${person.username} · ${role}`, facts.join(' · ')];
}
