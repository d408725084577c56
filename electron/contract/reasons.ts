import { HOLDS, type Hold } from './holds';
import { render, type Language, type Text } from './language';

/** Why a review shows someone. */
export const REASONS = [
  'privileged',
  'dormant',
  'never',
  'expired',
  'locked',
  'same-address',
  'same-name',
  'unlisted',
  /** These two are set apart from the people who are on no list. */
  'candidate',
  'mentioned',
  'only-first',
  'only-second',
  'differs',
] as const;
export type Reason = (typeof REASONS)[number];

/** What goes with a person from a review into the deletion preview and the journal. It holds no sign-in time. */
export interface Evidence {
  reason: Reason;
  /** The number of days, the shared address or name, the list's file, or the other installation. */
  detail: string;
}

/** A review only suggests, so whoever it shows on such uncertain grounds is held back. */
export const HOLD_FOR: Partial<Record<Reason, Hold>> = {
  unlisted: 'unlisted',
  candidate: 'maybe-listed',
  mentioned: 'maybe-listed',
  dormant: 'dormant',
  never: 'never-signed-in',
  'same-address': 'duplicate',
  'same-name': 'duplicate',
  'only-first': 'compared',
  'only-second': 'compared',
  differs: 'compared',
};

/** For someone who was chosen in two reviews: the reason with the graver hold, or else the first. */
export function moreSevereOf(first?: Evidence, second?: Evidence): Evidence | undefined {
  const rank = ({ reason }: Evidence): number => (HOLD_FOR[reason] ? HOLDS.indexOf(HOLD_FOR[reason]) : HOLDS.length);
  return first && (!second || rank(first) <= rank(second)) ? first : second;
}

export const REASON_LABELS: Record<Reason, Text> = {
  privileged: ['Root or admin account', 'Root- oder Admin-Konto'],
  dormant: ['No web sign-in for {detail} days', 'Seit {detail} Tagen keine Web-Anmeldung'],
  never: ['Never signed in on the web', 'Nie im Web angemeldet'],
  expired: ['Expired', 'Abgelaufen'],
  locked: ['Locked', 'Gesperrt'],
  'same-address': ['Same address: {detail}', 'Gleiche Adresse: {detail}'],
  'same-name': ['Same name only: {detail}', 'Nur gleicher Name: {detail}'],
  unlisted: ['Not on the list “{detail}”', 'Nicht auf der Liste „{detail}“'],
  candidate: ['An uncertain row may mean this person', 'Eine unsichere Zeile meint womöglich diese Person'],
  mentioned: ['Mentioned elsewhere in the file', 'An anderer Stelle der Datei erwähnt'],
  'only-first': ['Not on {detail}', 'Nicht auf {detail}'],
  'only-second': ['Not on {detail}', 'Nicht auf {detail}'],
  differs: ['Differs on {detail}', 'Weicht auf {detail} ab'],
};

export function evidenceText({ reason, detail }: Evidence, language: Language): string {
  return render(REASON_LABELS[reason], language, { detail });
}
