import { causeText, type Cause } from '../contract/causes';
import type { Hold } from '../contract/holds';
import type { Language, Text } from '../contract/language';
import type { Evidence } from '../contract/reasons';

// Kartei's exports are often opened again as lists, and must then keep their holds. Each row says them in a code.
// Releases without that code said them in words alone, so none of these words may change without being kept here.

export const CODE: Text = ['Kartei code', 'Kartei-Code'];
export const CAUSES: Text = ['Causes', 'Ursachen'];
export const DECISION: Text = ['Decision', 'Entscheidung'];
export const WILL_BE_DELETED: Text = ['Will be deleted', 'Wird gelöscht'];
export const HOLDS_HEADING: Text = ['Holds', 'Vorbehalte'];
export const RELEASED_HOLDS: Text = ['Released holds', 'Freigegebene Vorbehalte'];
export const NOTE: Text = ['Note', 'Hinweis'];
export const RESULT: Text = ['Result', 'Ergebnis'];
export const ROW_SAYS: Text = ['The row says', 'Inhalt der Zeile'];
export const REASON: Text = ['Reason', 'Grund'];
export const REVIEW: Text = ['Reason from a review', 'Grund aus einer Überprüfung'];
export const RUN: Text = ['Run', 'Lauf'];
export const CLEANUP: Text = ['Clean-up', 'Bereinigung'];
/** What exports called a hold before it got its present label. */
export const FORMER_HOLD_LABELS: Partial<Record<Hold, Text>> = {
  kept: ['Kept in an earlier preview', 'In einer früheren Vorschau behalten'],
};
export const JOURNAL_START: Text[] = [
  ['Time (UTC)', 'Zeit (UTC)'],
  ['By', 'Durch'],
  ['Account', 'Konto'],
  ['Address', 'Adresse'],
  ['From', 'Über'],
];

export const CODE_PREFIX = 'kartei:';
/** Says that the row was to be deleted despite its holds, so that it shows if someone changes the decision. */
export const RELEASED = 'released';

/** Such as "kartei:marked+name-only" or "kartei:review.dormant.365". Empty where there is nothing to say. */
export function codeOf(holds: readonly Hold[], review?: Evidence, isReleased = false): string {
  const days = review?.reason === 'dormant' ? `.${review.detail}` : '';
  const words = [...new Set(holds), ...(review ? [`review.${review.reason}${days}`] : [])];
  if (isReleased && holds.length) words.push(RELEASED);
  return words.length ? CODE_PREFIX + words.join('+') : '';
}

export function causesCell(causes: readonly Cause[], language: Language): string {
  return causes.map((cause) => (cause.kind === 'exported' ? cause.text : causeText(cause, language))).join('; ');
}
