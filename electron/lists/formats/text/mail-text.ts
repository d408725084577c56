import { KarteiError } from '../../../contract/errors';
import { contentOf } from '../../layout/contents';
import { meaningOf } from '../../layout/headings';
import { addRow, MAX_COLUMNS, MAX_LINE, type Row, type RowMarks } from '../../table';
import { firstException } from './exceptions';
import { isWrapped, peopleOn, peopleOnWideLine, recipientsOn, unwrap } from './recipients';

const HEAD_LINES = 12;
const FIELD = /^\p{L}[\p{L}()-]*( [\p{L}()-]+){0,2}:(?![;,])(?<!mailto:|smtp:)/iu;
const TO = /^(to|an):(?![;,])/i;
const COPY = /^(b?cc|(blind)?kopie( \(b?cc\))?):(?![;,])/i;
const COMMENT = /^\s*(#|\/\/)/;

type Entry = [text: string, marks?: RowMarks];

/** As many as a table could have. */
function cellsOf(line: string, delimiters: RegExp): string[] {
  return line.split(delimiters, MAX_COLUMNS);
}

/** Whoever follows a word such as "außer" stands apart. */
function entriesOf(recipients: string[], areListed: boolean): Entry[] {
  const end = areListed ? firstException(recipients) : 0;
  return recipients.map((text, index) => [text, index < end ? {} : { apart: true }]);
}

/** Of a pasted mail only the addressees are the list. The sender, those in copy and the text stand apart. */
function fromMail(lines: string[]): Entry[] {
  const start = lines.findIndex((line) => FIELD.test(line));
  const fields: { label: string; lines: string[] }[] = [];
  const others = lines.slice(0, start);
  let isOpen = true;
  for (const line of lines.slice(start)) {
    const label = FIELD.exec(line)?.[0];
    // Web mailers put a label on a line of its own, so an empty line ends a field only once it has a value.
    if (!line.trim()) isOpen &&= !fields.at(-1)!.lines.length;
    else if (label) {
      fields.push({ label, lines: [line.slice(label.length).trim()].filter(Boolean) });
      isOpen = true;
    } else (isOpen ? fields.at(-1)!.lines : others).push(line);
  }
  const listed = fields.find(({ label }) => TO.test(label)) ?? fields.find(({ label }) => COPY.test(label));
  // A mail whose text lists usernames or addresses was sent to those who are to act on that list.
  const isCoverNote =
    others.some((line) => peopleOn(line)) ||
    others.filter((line) => /^(login|email)$/.test(contentOf(line.trim()))).length > 1;
  return [
    ...fields.flatMap((field) => entriesOf(recipientsOn(unwrap(field.lines)), field === listed && !isCoverNote)),
    ...others.map((text): Entry => [text, { apart: true }]),
  ];
}

/** Several people on one line, which may be wrapped. What stands above it or is commented out keeps its own rows. */
function fromLine(all: string[]): Entry[] | null {
  const lines = all.filter((line) => !COMMENT.test(line));
  const start = lines.findIndex((line) => line.includes('@'));
  const above = start > 0 && /<[^\s<@]+@[^\s<]+>[;,] .*@/.test(lines[start]!) ? lines.splice(0, start) : [];
  if (!lines.length || above.some((line) => cellsOf(line, /[;,]/).some(meaningOf))) return null;
  if (lines.length > 1 && !isWrapped(lines)) return null;
  const line = unwrap(lines);
  const label = FIELD.exec(line)?.[0] ?? '';
  const value = line.slice(label.length);
  const people = peopleOn(value) ?? (lines.length === 1 ? peopleOnWideLine(value) : null);
  const plain = (texts: string[]): Entry[] => texts.map((text) => [text]);
  const comments = all.filter((each) => COMMENT.test(each));
  return people && [...plain([...above, label]), ...entriesOf(people, true), ...plain(comments)];
}

/** A row per recipient of a mail, or per person on a single line. Null if the text is neither. */
export function readMailText(text: string): Row[] | null {
  const lines = text.split('\n');
  const filled = lines.filter((line) => line.trim());
  const isMail = filled.slice(0, HEAD_LINES).some((line) => TO.test(line) || COPY.test(line));
  // A form can be addressed to someone too, above its table.
  const hasTable = filled
    .slice(0, 50)
    .some(
      (line) =>
        !FIELD.test(line) &&
        cellsOf(line, /[;,\t]/).some((cell) => /^(username|email|familyName)$/.test(meaningOf(cell) ?? '')),
    );
  const entries = isMail && !hasTable ? fromMail(lines) : fromLine(filled);
  if (!entries) return null;
  const rows: Row[] = [];
  for (const [cell, marks] of entries) {
    if (cell.length > MAX_LINE) throw new KarteiError('list-too-wide');
    addRow(rows, rows.length + 1, [cell], marks);
  }
  return rows;
}
