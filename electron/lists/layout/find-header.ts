import { HEADER_DEPTH, SAMPLE_SIZE, type Row } from '../table';
import { contentOf, holdsNoNames, prevailingContent, sampleOf, type CellContent } from './contents';
import { isFormHeading } from './forms';
import { meaningOf, type Meaning } from './headings';

/** Headings that hardly ever occur as a value. */
export const KEY_HEADINGS: (Meaning | null)[] = [
  'id',
  'username',
  'matriculationNumber',
  'principal',
  'email',
  'givenName',
  'familyName',
];
/** A quick test: every key heading, and every heading for a name, contains one of these. */
const KEY_WORD = /nam|matri|mail|smtp|kennung|log[io]n|account|konto|user|nutzer|id\b|upn|eppn|first|last|\b[sc]n\b/i;
const DATA: CellContent[] = ['id', 'login', 'name', 'date'];

/** A heading counts if the cells below bear it out. Otherwise it is a value: the role "Teilnehmerin", say. */
function headingIn(cell: string, below: string[], isAlone: boolean): Meaning | null {
  const meaning = meaningOf(cell);
  if (!meaning || !below.length) return meaning;
  if (meaning === 'email') return isAlone || below.some((each) => each.includes('@')) ? meaning : null;
  if (KEY_HEADINGS.includes(meaning) || meaning === 'name' || isAlone) return meaning;
  if (meaning === 'person')
    return holdsNoNames(below) || (prevailingContent(below) === 'word' && below.includes(cell)) ? null : meaning;
  return below.includes(cell) ? null : meaning;
}

interface Rating {
  index: number;
  headings: number;
  hasKeyHeading: boolean;
  /** It has one of the `KEY_HEADINGS`, or a heading for a name. */
  isClear: boolean;
}

/** How much a row looks like the header. Null if it cannot be one. */
function rate(rows: Row[], index: number): Rating | null {
  const { cells, apart } = rows[index]!;
  if (apart) return null;
  // A form's questions are no known headings, and may look like names.
  const isOverTimes = (cell: string, column: number): boolean =>
    isFormHeading(cell) && contentOf(rows[index + 1]?.cells[column] ?? '') === 'date';
  if (cells.some(isOverTimes) && !cells.some((cell) => ['date', 'email'].includes(contentOf(cell))))
    return { index, headings: cells.length, hasKeyHeading: true, isClear: true };
  if (!cells.some((cell) => meaningOf(cell))) return null;
  const following = rows.slice(index + 1, index + 1 + SAMPLE_SIZE);
  const columns = cells.map((_, column) => sampleOf(following, column));
  const isAlone = cells.filter(Boolean).length === 1;
  const meanings = cells.map((cell, column) => headingIn(cell, columns[column]!, isAlone));
  const others = cells.map((cell, column) => (cell && !meanings[column] ? contentOf(cell) : null));
  // "Name: | Petra Schmitz" is a field of a form.
  const isField = cells.some(
    (cell, column) => cell.endsWith(':') && others[column + 1] && !cells[column + 1]!.endsWith(':'),
  );
  const values = others.filter(
    (content, column) => DATA.includes(content!) && content === prevailingContent(columns[column]!),
  );
  const headings = meanings.filter(Boolean).length;
  const hasKeyHeading = meanings.some((meaning) => KEY_HEADINGS.includes(meaning));
  // Roles, reasons and departments are values as often as headings, so without a clearer heading one value decides.
  const isClear = hasKeyHeading || meanings.includes('name');
  const isOverData = meanings.some((each, at) => each && ['email', ...DATA].includes(prevailingContent(columns[at]!)));
  const isAmongWords =
    !isOverData && others.some((content, at) => content === 'word' && prevailingContent(columns[at]!) === 'word');
  const isLikeData =
    values.length > 0 || !following.length || (isAlone ? index > 0 || cells[0]!.startsWith('#') : isAmongWords);
  const isData =
    others.includes('email') ||
    others.includes('id') ||
    (isClear ? values.length >= headings + Number(hasKeyHeading) : isLikeData);
  // One such heading alone is as likely a title or a family name: Leiter, Ende.
  const isVague =
    headings === 1 && meanings.some((each) => each === 'ignore' || each === 'department' || each === 'someoneElse');
  const isClearlyAbove =
    index === 0 &&
    !isAlone &&
    columns.some(
      (cells, at) =>
        ['email', 'login', 'date'].includes(prevailingContent(cells)) && others[at] !== prevailingContent(cells),
    );
  return !headings || isField || isData || (isVague && !isClearlyAbove)
    ? null
    : { index, headings, hasKeyHeading, isClear };
}

/** The index of the header row, or -1. Of several tables below one another it is that of the first. */
export function findHeader(rows: Row[]): number {
  const ratings = rows.slice(0, HEADER_DEPTH).flatMap((_, index) => rate(rows, index) ?? []);
  // Below a clear header, "Anna Leiter | Assistentin" is a row of data.
  const isOverruled = ({ index, headings, isClear }: Rating): boolean =>
    ratings.some(
      (next) =>
        next.index === index + 1 &&
        next.headings >= headings &&
        (next.hasKeyHeading || (next.headings > 1 && (next.isClear || !isClear))),
    );
  const candidates = ratings.filter((each) => !isOverruled(each));
  const best = candidates.find(({ hasKeyHeading, headings }) => hasKeyHeading || headings > 1) ?? candidates[0];
  if (!best) return -1;
  // What stands above a single heading has to look like a title, or it would be lost data.
  const isTitle = ({ cells }: Row): boolean =>
    cells.length < rows[best.index]!.cells.length ||
    (cells.filter(Boolean).length === 1 && /[\s:]|^\p{Lu}/u.test(cells.join('')));
  return best.headings > 1 || best.hasKeyHeading || rows.slice(0, best.index).every(isTitle) ? best.index : -1;
}

/** Whether a row further down starts another table. */
export function isAnotherHeader({ cells }: Row): boolean {
  const filled = cells.filter(Boolean);
  // Most rows are dismissed here, before any heading is looked up.
  if (!filled.some((cell) => KEY_WORD.test(cell)) || filled.some((cell) => /[@\d]/.test(cell) && cell.length > 4))
    return false;
  // A lone word in lower case, such as "login", may well be a username.
  if (filled.length === 1 && !/\p{Lu}/u.test(filled[0]!)) return false;
  const meanings = filled.slice(0, 8).map(meaningOf);
  return (
    meanings.some((meaning) => KEY_HEADINGS.includes(meaning) || meaning === 'name') &&
    meanings.filter(Boolean).length * 2 > meanings.length
  );
}
