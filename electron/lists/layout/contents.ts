import { fitsPlainly, fold, isId } from '../../contract/spelling';
import { nameParts } from '../../people/written-name';
import { SAMPLE_SIZE, type Row } from '../table';
import type { Meaning } from './headings';

/** What a cell looks like. A `name` has several words; a `word` may be a part of a name or anything else. */
export type CellContent = 'id' | 'email' | 'login' | 'name' | 'word' | 'number' | 'date' | 'other';

export interface SampledColumn {
  index: number;
  heading: string;
  meaning: Meaning | null;
  /** A sample. */
  cells: string[];
  content: CellContent;
}

/** Words for roles, reasons and departments, which stand beside names and look like them. */
const NO_NAME =
  /^(dozent|tutor|autor|student|teilnehm|mitarbeit|beschaftigt|professor|hilfskraft|admin|gast\b|extern|intern\b|rente|ruhestand|umzug|wechsel|austritt|exmatrik|vertrag|befrist|elternzeit|verstorben|(in)?aktiv|ja$|nein$|herr$|frau$|fakultat|fachbereich|dezernat|bibliothek|personal|jura$|mathe|medizin|sport$|bwl$|it$|staff|lecturer|retire|left$|yes$|no$|true$|false$)|institut|zentrum|(...ung|schaft|matik|istik|physik|technik|gogik|logie|chemie|phie|geschichte|amt|ics|ment|ology)\b/;

export function contentOf(cell: string): CellContent {
  if (cell.length > 300) return 'other';
  if (isId(cell)) return 'id';
  if (/\S@\S+\.\S/.test(cell)) return 'email';
  if (/^\d+$/.test(cell)) return 'number';
  if (/^\d{1,4}[./-]\d\d?[./-]\d{1,4}\b/.test(cell)) return 'date';
  if (/^[\d.,:/ +T€%-]+$/.test(cell)) return 'other';
  if (/^[\w.@-]+$/.test(cell) && !/^[A-Z][A-Za-z-]*\.?$/.test(cell)) return 'login';
  const name = nameParts(cell).join(' ');
  if (!/^\p{L}[\p{L}\p{M} .'-]*$/u.test(name)) return 'other';
  return name.includes(' ') ? 'name' : 'word';
}

/** The first cells of a column that are not empty. */
export function sampleOf(rows: Row[], column: number): string[] {
  const cells: string[] = [];
  for (let at = 0; at < rows.length && cells.length < SAMPLE_SIZE; at++) {
    const cell = rows[at]!.cells[column];
    if (cell) cells.push(cell);
  }
  return cells;
}

/** What most of the cells hold, or `other`. */
export function prevailingContent(cells: string[]): CellContent {
  const contents = cells.map(contentOf);
  const shareOf = (...kinds: CellContent[]): number =>
    contents.filter((each) => kinds.includes(each)).length / cells.length;
  const clear = [...new Set(contents)].find((content) => shareOf(content) > 0.6);
  // Given and family names have one word or several, and usernames may be numbers.
  return clear ?? (shareOf('word', 'name') > 0.6 ? 'word' : shareOf('login', 'number') > 0.6 ? 'login' : 'other');
}

/** A column with few distinct values, such as a department, cannot identify people. */
export function isRepetitive(cells: string[]): boolean {
  return cells.length > 3 && new Set(cells).size <= cells.length / 3;
}

export function holdsNoNames(cells: string[]): boolean {
  return cells.filter((cell) => !/\d/.test(cell) && fitsPlainly(NO_NAME, cell)).length * 2 >= cells.length;
}

export function mayNamePeople({ content, cells }: Pick<SampledColumn, 'content' | 'cells'>): boolean {
  return (
    content === 'id' || content === 'email' || ((content === 'login' || content === 'name') && !holdsNoNames(cells))
  );
}

/** In what share of the rows the key in one column was made from a word in another, as "amueller" is from "Müller". */
export function resemblance(rows: Row[], keyColumn: number, column: number): number {
  const sample = rows.slice(0, SAMPLE_SIZE);
  const isAlike = ({ cells }: Row): boolean =>
    (fold(cells[column] ?? '').match(/[a-z]{3,}/g) ?? []).some((word) =>
      fold(cells[keyColumn] ?? '')
        .split('@')[0]!
        .includes(word.slice(0, 5)),
    );
  return sample.filter(isAlike).length / sample.length;
}

/** Whether two columns seem to be about the same people. */
export function areAlike(rows: Row[], one: SampledColumn, other: SampledColumn): boolean {
  return Math.max(resemblance(rows, one.index, other.index), resemblance(rows, other.index, one.index)) > 0.5;
}
