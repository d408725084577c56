import { isIdentifying, type ColumnRole } from '../../contract/lists';
import { fitsPlainly, plain } from '../../contract/spelling';
import { JOURNAL_START } from '../../exports/hold-columns';
import type { Row } from '../table';
import { areAlike, isRepetitive, mayNamePeople, type SampledColumn } from './contents';
import { meaningOf, type Meaning } from './headings';

// The export of a form names whoever filled it in, under the same headings that a list has for its people.

/** What form tools call the time or the number of a response. On the heading's letters. */
const FORM_HEADING =
  /^(zeitstempel|timestamp|startzeit|starttime|fertigstellungszeit|abschlusszeit|completiontime|(antwort|response|respondent|submission|collector)id|(date|datum|time)?(submit(ted)?|submission|abgeschickt|abgesendet|eingereicht|ubermittelt)(date|time|at|on|am)?|(abgabe|absende|einreichungs|ubermittlungs)(datum|zeit(punkt)?)|recordeddate|lastpage|letzteseite)(utc)?$/;
/** A date with a time of day, also as a spreadsheet's bare number. */
const TIME = /^(?=.*\d{2}[./ -]).*\d:\d\d|^[45]\d{4}[.,]\d{3}/;
const SENTENCE = /( \S+){4}| .+\?$/;
/** A name or an address, also among other words. */
const PERSON = /\p{Lu}\p{Ll}+,? \p{Lu}\p{Ll}|@/u;
const WHO =
  '(wer|wen|wessen|who|whom|whose|(welche\\w?|which) (person|kont|kenn|mitarb|nutzer|benutzer|account|user|employee|colleague)\\w*)';
/** A heading that asks for a person, or for something of the reader's own. */
const PROMPT = new RegExp(`^${WHO} \\w|^(ihre?|deine?|your) (?!zeichen|nachricht|schreiben|ref|letter)`);
const ASKS_FOR_LEAVER = new RegExp(
  `^${WHO} (verlasst|scheidet|soll(en)? geloscht|leaves|is leaving|(should|is to) be (deleted|removed))\\b(?!.*\\b(nicht|kein|not))`,
);
const OF_LEAVER = /(?:ausscheidende|ausgeschiedene|zu loe?schende|leaving|departing)[nrs]? |(leaver)/;

export function isFormHeading(heading: string): boolean {
  return heading.length < 40 && fitsPlainly(FORM_HEADING, plain(heading).replace(/[^a-z]/g, ''));
}

/** What a column holds, if its heading clearly asks who leaves. */
function leaverMeaningOf({ heading }: SampledColumn): Meaning | null {
  const text = plain(heading);
  const meaning = meaningOf(text.replace(OF_LEAVER, '$1'));
  if (meaning === 'someoneElse') return null;
  return fitsPlainly(ASKS_FOR_LEAVER, text) ? 'person' : OF_LEAVER.test(text) ? meaning : null;
}

function mostlyHolds({ cells }: SampledColumn, pattern: RegExp): boolean {
  return cells.filter((cell) => pattern.test(cell.slice(0, 200))).length * 2 > cells.length;
}

/** `roles` are those that the columns would have in a plain list. */
export function isForm(columns: SampledColumn[], roles: ColumnRole[], data: Row[]): boolean {
  // The journal's export also begins with a time and with who acted.
  if (JOURNAL_START.every((texts, at) => texts.includes(columns[at]?.heading ?? ''))) return false;
  const filled = columns.filter(({ cells }) => cells.length);
  const first = filled.find(({ index }) => isIdentifying(roles[index]));
  const isLeading = ({ index }: SampledColumn): boolean => !first || index < first.index;
  const isOfFirst = (column: SampledColumn): boolean => !!first && (column === first || areAlike(data, column, first));
  const mayBeAnswer = (column: SampledColumn): boolean =>
    leaverMeaningOf(column) !== null ||
    ((column.meaning ? column.meaning === 'person' : !isIdentifying(roles[column.index])) &&
      (mayNamePeople(column) || /( \S+){2}/.test(column.heading)) &&
      column.content !== 'date' &&
      !isRepetitive(column.cells) &&
      !isOfFirst(column));
  const isBeforeAnswer = ({ index }: SampledColumn): boolean =>
    filled.some((each) => each.index > index && mayBeAnswer(each));
  return filled.some((column) => {
    const { heading, meaning } = column;
    if (isFormHeading(heading)) return isLeading(column) || isBeforeAnswer(column);
    // A time alone may be that of a last sign-in.
    if (mostlyHolds(column, TIME)) return isLeading(column) && isBeforeAnswer(column);
    if (leaverMeaningOf(column) && isOfFirst(column)) return false;
    if (PROMPT.test(plain(heading))) return meaning !== 'someoneElse';
    return SENTENCE.test(heading) && mostlyHolds(column, PERSON) && mayBeAnswer(column);
  });
}

/** The columns of a form, where only a heading that clearly asks who leaves keeps a meaning. */
export function answersOf(columns: SampledColumn[]): SampledColumn[] {
  return columns.map((column) => ({
    ...column,
    meaning: leaverMeaningOf(column) ?? 'ignore',
  }));
}
