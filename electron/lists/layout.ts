import type { Problem } from '../contract/errors';
import type { ColumnRole, ListLayout } from '../contract/views';
import { isId } from '../directory/identify';
import { roleOfHeader } from './headers';
import { HEADER_DEPTH, type Row } from './table';

const SAMPLE = 200;

export interface DetectedLayout extends ListLayout {
  /** How many rows of a title stand above the table. */
  titleRows: number;
  /** Set where the columns are unclear and the user has to choose. */
  problem: Problem | null;
}

type Content = 'id' | 'email' | 'login' | 'words' | 'number' | 'other';

function contentOf(cell: string): Content {
  if (isId(cell)) return 'id';
  if (/\S@\S+\.\S/.test(cell)) return 'email';
  if (/^\d+$/.test(cell)) return 'number';
  if (/^[\d.,:/ +T€%-]+$/.test(cell)) return 'other';
  if (/^[\w.@-]+$/.test(cell) && !/^[A-Z][A-Za-z-]+$/.test(cell)) return 'login';
  return /^[\p{L}\p{M} .,'’-]+$/u.test(cell) ? 'words' : 'other';
}

function columnOf(rows: Row[], column: number): string[] {
  return rows
    .slice(0, SAMPLE)
    .map((row) => row.cells[column] ?? '')
    .filter(Boolean);
}

function prevailing(cells: string[]): Content {
  const contents = cells.map(contentOf);
  return (
    [...new Set(contents)].find((content) => contents.filter((each) => each === content).length > cells.length * 0.6) ??
    'other'
  );
}

/** The row with the most known headings. What stands above it has to look like a title, or it would be lost data. */
function findHeader(rows: Row[]): number {
  const scores = rows.slice(0, HEADER_DEPTH).map((row) => row.cells.filter((cell) => roleOfHeader(cell)).length);
  const best = Math.max(...scores);
  const index = best ? scores.indexOf(best) : -1;
  const isTitle = ({ cells }: Row): boolean =>
    cells.length < rows[index]!.cells.length || cells.some((cell) => /[\s:]|^\p{Lu}/u.test(cell));
  return best > 1 || rows.slice(0, Math.max(0, index)).every(isTitle) ? index : -1;
}

function rolesByHeader(header: string[], data: Row[]): ColumnRole[] {
  const roles = header.map((heading, column): ColumnRole => {
    const role = roleOfHeader(heading) ?? 'ignore';
    const cells = columnOf(data, column);
    if (role !== 'id' || !cells.length || cells.some(isId)) return role;
    // Such an id is not Stud.IP's: a "user id" is then the login, and a bare "ID" someone else's numbering.
    return /user|nutzer/i.test(heading) || header.length === 1 ? 'mixed' : 'ignore';
  });
  const isSplit = roles.includes('givenName');
  const hasFamily = roles.includes('familyName');
  // Beside "Vorname", a German "Name" is the family name.
  return roles.map((role) => (role !== 'name' || !isSplit ? role : hasFamily ? 'ignore' : 'familyName'));
}

function rolesByContent(data: Row[], width: number): ColumnRole[] {
  const columns = Array.from({ length: width }, (_, column) => columnOf(data, column));
  if (columns.filter((cells) => cells.length).length === 1)
    return columns.map((cells) => (cells.length ? 'mixed' : 'ignore'));
  // A column that keeps repeating itself, such as a department, names nobody.
  const contents = columns.map((cells) =>
    cells.length > 3 && new Set(cells).size <= cells.length / 3 ? 'other' : prevailing(cells),
  );
  const hasKey = contents.some((content) => content === 'id' || content === 'email' || content === 'login');
  const wordColumns = contents.filter((content) => content === 'words').length;
  return contents.map((content, column) => {
    if (content === 'id' || content === 'email') return content;
    if (content === 'login' || (content === 'number' && !hasKey && columns[column]!.some((cell) => /^0\d/.test(cell))))
      return 'username';
    return content === 'words' && !hasKey && wordColumns <= 2 ? 'name' : 'ignore';
  });
}

/** Why a choice of columns cannot be looked up, or null. */
export function layoutProblem(roles: ColumnRole[], header: string[] = []): Problem | null {
  if (roles.every((role) => role === 'ignore' || role === 'givenName')) return { code: 'list-columns' };
  const twice = roles.find((role, column) => role !== 'ignore' && role !== 'name' && roles.indexOf(role) < column);
  const columns = roles.flatMap((role, column) => (role === twice ? [header[column] || String(column + 1)] : []));
  return twice ? { code: 'list-twice', detail: columns.join(', ') } : null;
}

export function detectLayout(rows: Row[]): DetectedLayout {
  const width = rows.reduce((widest, row) => Math.max(widest, row.cells.length), 0);
  const index = findHeader(rows);
  if (index < 0) {
    const roles = rolesByContent(rows, width);
    return { hasHeader: false, titleRows: 0, roles, problem: layoutProblem(roles) };
  }
  const header = Array.from({ length: width }, (_, column) => rows[index]!.cells[column] ?? '');
  const roles = rolesByHeader(header, rows.slice(index + 1));
  return { hasHeader: true, titleRows: index, roles, problem: layoutProblem(roles, header) };
}
