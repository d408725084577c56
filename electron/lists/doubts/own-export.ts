import { causeOf, type Cause } from '../../contract/causes';
import { BARRING_HOLDS, HOLDS, isAmong, type Hold } from '../../contract/holds';
import { HOLD_LABELS, OUTCOME_LABELS, STATUS_LABELS } from '../../contract/labels';
import type { Language, Text } from '../../contract/language';
import { evidenceText, REASON_LABELS, REASONS, type Evidence, type Reason } from '../../contract/reasons';
import {
  CAUSES,
  CODE,
  CODE_PREFIX,
  DECISION,
  FORMER_HOLD_LABELS,
  HOLDS_HEADING,
  NOTE,
  REASON,
  RELEASED,
  RELEASED_HOLDS,
  RESULT,
  REVIEW,
  ROW_SAYS,
  WILL_BE_DELETED,
} from '../../exports/hold-columns';
import type { Row } from '../table';
import { asksToSpare } from './staying-words';

// Reads the columns of `exports/hold-columns.ts` back, so that an export that is opened as a list keeps its holds.

const LANGUAGES: Language[] = ['en', 'de'];
const FOUND = /^(Found|Gefunden)( \(.+\))?: /;
/** The columns of facts that Kartei adds. */
const FACT =
  /\(UTC\)$|^(Row|Zeile|File|Datei|Sheet|Blatt|Matched by|Zugeordnet über|Picture|Bild|Courses without a lecturer|Veranstaltungen ohne Lehrende|Installation|Run|Lauf|Clean-up|Bereinigung|On the other installation|Auf der anderen Installation)$/;
const STAYING = [...OUTCOME_LABELS.held, ...OUTCOME_LABELS.kept];
const OUTCOMES = [WILL_BE_DELETED, ...Object.values(OUTCOME_LABELS), ...Object.values(STATUS_LABELS)].flat();
/** A look-up's note on a row that has its person: a duplicate, or the candidates of a pick. */
const NOTE_ON_FOUND_ROW =
  /^(Same person as row|Dieselbe Person wie Zeile) [\d.,]+$|\S \((root|admin|dozent|tutor|autor|user)\b[^;]*\)$/;
/** Any list may say "Expired" or "Not on payroll", so these count only in a file that is plainly Kartei's. */
const EVERYDAY_REASONS: Reason[] = ['privileged', 'expired', 'locked', 'only-first', 'only-second', 'differs'];

function labelsOf(hold: Hold): string[] {
  return [...HOLD_LABELS[hold], ...(FORMER_HOLD_LABELS[hold] ?? [])];
}

function evidenceIn(text: string, isOwnExport: boolean): Evidence | undefined {
  for (const reason of REASONS.filter((each) => isOwnExport || !EVERYDAY_REASONS.includes(each))) {
    for (const label of REASON_LABELS[reason]) {
      const [start = '', end = ''] = label.split('{detail}');
      if (text.startsWith(start) && text.endsWith(end))
        return { reason, detail: label === start ? '' : text.slice(start.length, text.length - end.length) };
    }
  }
  return undefined;
}

/** What a row says in Kartei's own words. */
export interface ExportedRow {
  doubts: Cause[];
  review?: Evidence;
  /** The row's cells without those that were understood. */
  rest: string[];
}

/**
 * The preview checks barring holds anew. They come back as `kept`, so that the person is still held if the bar is gone.
 */
function carriedOverCauses(holds: Hold[], causes: string): Cause[] {
  const own = holds.map((hold) => (isAmong(BARRING_HOLDS)(hold) ? 'kept' : hold));
  return [...new Set(own)].map((hold) => causeOf(hold, 'exported', causes));
}

/** Reads a cell of the column "Kartei code". An unknown word may be a later release's hold, and counts as `kept`. */
function readCode(code: string): { holds: Hold[]; review?: Evidence; isReleased: boolean } {
  const words = code.slice(CODE_PREFIX.length).split('+');
  const holds: Hold[] = [];
  let review: Evidence | undefined;
  for (const word of words.filter((each) => each !== RELEASED)) {
    const [name, coded, detail = ''] = word.split('.');
    const reason = REASONS.find((each) => name === 'review' && each === coded);
    if (reason) review = { reason, detail };
    else holds.push(HOLDS.find((each) => each === word) ?? 'kept');
  }
  return { holds, review, isReleased: words.includes(RELEASED) };
}

/** Only Kartei's exact words are understood. Whatever someone has typed beside them stays in the row as a remark. */
export class OwnExport {
  private readonly isOwnExport: boolean;
  /** Without "Found: ". */
  private readonly headings: string[];
  /** The columns that say what became of each row. */
  private readonly outcomeColumns: number[];

  /** `areCards` is for a vCard file, in which a review's reason stands as the organisation. */
  constructor(
    header: string[],
    rows: Row[],
    private readonly areCards: boolean,
  ) {
    this.headings = header.map((heading) => heading.replace(FOUND, ''));
    const hasResults = this.has(RESULT) && this.has(NOTE) && this.has(['Stud.IP id', 'Stud.IP-ID']);
    this.isOwnExport = areCards || hasResults || this.has(CODE) || header.some((heading) => FOUND.test(heading));
    const hasOutcomes = (column: number): boolean => rows.some(({ cells }) => OUTCOMES.includes(cells[column] ?? ''));
    this.outcomeColumns = [...header.keys()].filter(
      (at) => this.isOwnExport && this.isUnder(at, DECISION, RESULT) && hasOutcomes(at),
    );
  }

  private has(heading: Text): boolean {
    return this.headings.some((each) => heading.includes(each));
  }

  private isUnder(column: number, ...headings: Text[]): boolean {
    return headings.some((heading) => heading.includes(this.headings[column] ?? ''));
  }

  isFact(column: number): boolean {
    return this.isOwnExport && (FACT.test(this.headings[column] ?? '') || this.isUnder(column, ROW_SAYS));
  }

  isAdded(column: number): boolean {
    return this.isFact(column) || (this.isOwnExport && this.isUnder(column, REVIEW));
  }

  /** Null if neither the file nor the row comes from Kartei. */
  read({ cells }: Row): ExportedRow | null {
    const rest = [...cells];
    const take = (test: (cell: string, column: number) => boolean): string[] =>
      rest.flatMap((cell, column) => (cell && test(cell, column) ? rest.splice(column, 1, '') : []));
    const codes = take((cell) => cell.startsWith(CODE_PREFIX) && !cell.includes(' ')).map(readCode);
    const holds = codes.flatMap((code) => code.holds);
    const coded = codes.find((code) => code.review)?.review;
    let written: Evidence | undefined;
    take((cell, column) => {
      const mayBeReason =
        !this.headings[column] || this.isUnder(column, REASON, REVIEW) || (this.areCards && column === 3);
      const evidence = mayBeReason ? evidenceIn(cell, this.isOwnExport) : undefined;
      written ??= evidence;
      return !!evidence && LANGUAGES.some((language) => evidenceText(evidence, language) === cell);
    });
    const review = coded && coded.reason !== written?.reason ? coded : written;
    if (!this.isOwnExport)
      return codes.length || review ? { doubts: carriedOverCauses(holds, ''), review, rest } : null;

    const outcomes = this.outcomeColumns.map((column) => ({
      heading: this.headings[column]!,
      text: cells[column] ?? '',
    }));
    const isFound = outcomes.some(({ text }) => [...STATUS_LABELS.found, ...STATUS_LABELS.duplicate].includes(text));
    take((cell, column) => {
      if (!this.isUnder(column, HOLDS_HEADING, RELEASED_HOLDS, NOTE)) return this.outcomeColumns.includes(column);
      const named = HOLDS.filter((hold) => labelsOf(hold).some((label) => cell.includes(label)));
      holds.push(...named);
      const left = named.flatMap(labelsOf).reduce((text, label) => text.replace(label, ''), cell);
      return (isFound && NOTE_ON_FOUND_ROW.test(cell)) || !/[^, ]/.test(left);
    });
    // The code already covers the original row, which the export quotes. If it has no hold and the quote objects,
    // someone has typed that in since, so the cell stays as a remark.
    take(
      (cell, column) => this.has(CODE) && this.isUnder(column, ROW_SAYS) && (holds.length > 0 || !asksToSpare(cell)),
    );
    const [causes = ''] = take((_, column) => holds.length > 0 && this.isUnder(column, CAUSES));
    // Someone whose holds were released, or who had none, and who is still marked as staying was kept on purpose.
    const wasToGo = !holds.length || codes.some(({ isReleased }) => isReleased);
    if (wasToGo && outcomes.some(({ text }) => STAYING.includes(text))) holds.push('kept');
    const edits = outcomes
      .filter(({ text }) => !OUTCOMES.includes(text))
      .map(({ heading, text }) => causeOf('marked', text ? 'cell' : 'empty', text, heading));
    return { doubts: [...carriedOverCauses(holds, causes), ...edits], review, rest };
  }
}
