import { causeOf, causeText, type Cause } from '../contract/causes';
import { HOLD_LABELS, OUTCOME_LABELS, REASON_LABELS, STATUS_LABELS } from '../contract/labels';
import type { Language, Text } from '../contract/language';
import { BARRING_HOLDS, HOLDS, isAmong, type Hold } from '../contract/removal';
import { REASONS, type Evidence, type Reason } from '../contract/review';
import type { Row } from './table';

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
export const REASON: Text = ['Reason', 'Grund'];
export const REVIEW: Text = ['Reason from a review', 'Grund aus einer Überprüfung'];

const PREFIX = 'kartei:';
const FOUND = /^(Found|Gefunden)( \(.+\))?: /;
const OWN_HEADING = new RegExp(`${FOUND.source}|^Stud\\.IP( id|-ID)$|^Kartei[ -][cC]ode$`);
/** The columns of facts that Kartei adds. */
const FACT =
  /\(UTC\)$|^(Row|Zeile|File|Datei|Sheet|Blatt|The row says|Inhalt der Zeile|Matched by|Zugeordnet über|Picture|Bild|Courses without a lecturer|Veranstaltungen ohne Lehrende|Installation|On the other installation|Auf der anderen Installation|By|Durch|Über|Known by|Belegt durch|Check|Prüfung)$/;
const OUTCOMES = [WILL_BE_DELETED, ...Object.values(OUTCOME_LABELS), ...Object.values(STATUS_LABELS)].flat();
const SAME_PERSON = /^(Same person as row|Dieselbe Person wie Zeile) [\d.,]+$/;
/** Any list may say "Expired" or "Not on payroll", so these count only in a file that is plainly Kartei's. */
const EVERYDAY_REASONS: Reason[] = ['privileged', 'expired', 'locked', 'only-first', 'only-second', 'differs'];

/** Such as "kartei:marked+name-only" or "kartei:review.dormant.365". Empty where there is nothing to say. */
export function codeOf(holds: readonly Hold[], review?: Evidence): string {
  const days = review?.reason === 'dormant' ? `.${review.detail}` : '';
  const words = [...new Set(holds), ...(review ? [`review.${review.reason}${days}`] : [])];
  return words.length ? PREFIX + words.join('+') : '';
}

export function causesCell(causes: readonly Cause[], language: Language): string {
  return causes.map((cause) => (cause.kind === 'exported' ? cause.text : causeText(cause, language))).join('; ');
}

function evidenceIn(text: string, isOwn: boolean): Evidence | undefined {
  for (const reason of REASONS.filter((each) => isOwn || !EVERYDAY_REASONS.includes(each))) {
    for (const label of REASON_LABELS[reason]) {
      const [start = '', end = ''] = label.split('{detail}');
      if (text.startsWith(start) && text.endsWith(end))
        return { reason, detail: label === start ? '' : text.slice(start.length, text.length - end.length) };
    }
  }
  return undefined;
}

/** What a row says in Kartei's own words. */
export interface Exported {
  doubts: Cause[];
  review?: Evidence;
  /** The row's cells without those that were understood. */
  rest: string[];
}

export class OwnExport {
  private readonly isOwn: boolean;
  /** Without "Found: ". */
  private readonly headings: string[];

  /** In `cards`, a review's reason stands as the organisation. */
  constructor(
    private readonly header: string[],
    private readonly areCards: boolean,
  ) {
    this.isOwn = areCards || header.some((heading) => OWN_HEADING.test(heading));
    this.headings = header.map((heading) => heading.replace(FOUND, ''));
  }

  isFact(column: number): boolean {
    return this.isOwn && FACT.test(this.header[column] ?? '');
  }

  /** Null for a row that has none of it. */
  read({ cells }: Row): Exported | null {
    const holds: Hold[] = [];
    let review: Evidence | undefined;
    let causes = '';
    let isHeld = false;
    const understands = (cell: string, column: number): boolean => {
      const heading = this.headings[column] ?? '';
      const isUnder = (...texts: Text[]): boolean => texts.some((text) => text.includes(heading));
      if (cell.startsWith(PREFIX)) {
        for (const word of cell.slice(PREFIX.length).split('+')) {
          const [name, written, detail = ''] = word.split('.');
          const reason = REASONS.find((each) => name === 'review' && each === written);
          if (reason) review = { reason, detail: detail || (review?.reason === reason ? review.detail : '') };
          // A word of a later release is some hold.
          else holds.push(HOLDS.find((each) => each === word) ?? 'kept');
        }
        return true;
      }
      const mayBeReason = !heading || isUnder(REASON, REVIEW) || (this.areCards && column === 3);
      const evidence = mayBeReason ? evidenceIn(cell, this.isOwn) : undefined;
      review ??= evidence;
      if (evidence || !this.isOwn) return !!evidence;
      if (isUnder(CAUSES)) return !!(causes = cell);
      if (isUnder(DECISION, RESULT)) {
        isHeld ||= OUTCOME_LABELS.held.includes(cell);
        return OUTCOMES.includes(cell);
      }
      if (!isUnder(HOLDS_HEADING, RELEASED_HOLDS, NOTE)) return false;
      const named = HOLDS.filter((hold) => HOLD_LABELS[hold].some((label) => cell.includes(label)));
      holds.push(...named);
      const left = named.flatMap((hold) => HOLD_LABELS[hold]).reduce((text, label) => text.replace(label, ''), cell);
      return SAME_PERSON.test(cell) || !/[^, ]/.test(left);
    };
    const understood = cells.map((cell, column) => !!cell && understands(cell, column));
    if (!understood.includes(true) && !holds.length) return null;
    // Whoever was held without a hold was kept by the user. A bar is checked afresh, and if it is gone, a doubt stays.
    const carried = holds.map((hold) => (isAmong(BARRING_HOLDS)(hold) ? 'kept' : hold));
    if (isHeld && !holds.length) carried.push('kept');
    return {
      doubts: [...new Set(carried)].map((hold) => causeOf(hold, 'exported', causes)),
      review,
      rest: cells.map((cell, column) => (understood[column] ? '' : cell)),
    };
  }
}
