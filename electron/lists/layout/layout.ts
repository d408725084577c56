import type { Problem } from '../../contract/errors';
import type { ColumnRole, ListLayout } from '../../contract/lists';
import { isId } from '../../contract/spelling';
import type { Row, Table } from '../table';
import {
  areAlike,
  holdsNoNames,
  isRepetitive,
  mayNamePeople,
  prevailingContent,
  resemblance,
  sampleOf,
  type SampledColumn,
} from './contents';
import { findHeader } from './find-header';
import { answersOf, isForm } from './forms';
import { meaningOf, type Meaning } from './headings';

export interface DetectedLayout extends ListLayout {
  /** How many rows of a title stand above the table. */
  titleRows: number;
  /** Set where the columns are unclear and the user has to choose. */
  problem: Problem | null;
}

const KEYS: ColumnRole[] = ['id', 'username', 'matriculationNumber', 'email', 'mixed'];
const NAMING: ColumnRole[] = [...KEYS, 'name', 'familyName'];

/** The columns that are left where matriculation numbers cannot be had. */
export function withoutNumbers<Layout extends Pick<ListLayout, 'roles'>>(layout: Layout): Layout {
  return { ...layout, roles: layout.roles.map((role) => (role === 'matriculationNumber' ? 'ignore' : role)) };
}

/** Whether a column has the same one or two words all the way down, beside a column that may name the people. */
function isTickColumn({ cells, index }: SampledColumn, columns: SampledColumn[]): boolean {
  const isAlike =
    new Set(cells).size <= 2 && (cells.length > 3 || cells.every((cell) => /^(x|ja|yes|nein|no|\W)$/i.test(cell)));
  return (
    isAlike &&
    columns.some((other) => other.index !== index && other.cells.length >= cells.length && !isRepetitive(other.cells))
  );
}

/** A column headed "Employee" or "User" gives way to columns that say more exactly what they hold. */
function personRole({ heading, content }: SampledColumn, has: (...meanings: Meaning[]) => boolean): ColumnRole {
  if (content === 'name' || content === 'word') {
    if (has('name', 'familyName')) return 'check';
    if (has('givenName')) return 'familyName';
    return has('username', 'email') ? 'name' : 'mixed';
  }
  if (has('username') || (content === 'email' && has('email'))) return 'check';
  if (/user|nutzer|account|konto/i.test(heading) && content !== 'email') return 'username';
  return content === 'number' ? 'ignore' : 'mixed';
}

/** "Gast" beside "Mitarbeiter": either may be the one who is meant, and the other their host. */
function rivalProblem(columns: SampledColumn[], roles: ColumnRole[], data: Row[]): Problem | null {
  const person = columns.find(({ meaning, index }) => meaning === 'person' && NAMING.includes(roles[index]!));
  if (!person) return null;
  const isRival = (column: SampledColumn): boolean =>
    column.meaning === 'matriculationNumber' || /matrikel/i.test(column.heading)
      ? /dozent|lehrend|tutor/i.test(person.heading)
      : (!column.meaning || column.meaning === 'person') &&
        mayNamePeople(column) &&
        !isRepetitive(column.cells) &&
        !areAlike(data, column, person);
  const rival = columns.find((column) => column !== person && isRival(column));
  return rival ? { code: 'list-twice', detail: `${person.heading}, ${rival.heading || rival.index + 1}` } : null;
}

function roleByHeading(column: SampledColumn, columns: SampledColumn[], data: Row[]): ColumnRole {
  const { index, heading, meaning, cells, content } = column;
  const has = (...meanings: Meaning[]): boolean => columns.some((each) => meanings.includes(each.meaning!));
  switch (meaning) {
    case 'id':
      if (cells.some(isId)) return 'id';
      // Such an id is not Stud.IP's: a "user id" is then the login, and a bare "ID" someone else's numbering.
      return /user|nutzer/i.test(heading) || columns.length === 1 ? (has('username') ? 'check' : 'mixed') : 'ignore';
    case 'matriculationNumber': {
      // A "Student ID" may as well be Stud.IP's id or a login.
      const areNumbers = cells.filter((cell) => /^\d[\d.,' -]*(E\+?\d+)?$/i.test(cell)).length * 2 > cells.length;
      if (areNumbers || (/matr/i.test(heading) && !cells.some(isId))) return meaning;
      return roleByHeading({ ...column, meaning: /id$/i.test(heading) ? 'id' : null }, columns, data);
    }
    case 'username':
      return content === 'date' ? 'ignore' : content === 'email' ? 'mixed' : 'username';
    case 'principal':
      return has('username', 'email') ? 'check' : 'mixed';
    case 'person':
      // "Zu löschen" may as well stand over ticks.
      return isTickColumn(column, columns) ? 'ignore' : personRole(column, has);
    case 'name':
      if (has('givenName') && has('familyName')) return 'check';
      // Beside "Surname", "Name" is the given name. Beside "Vorname", it is the family name.
      if (has('familyName')) return content === 'word' ? 'givenName' : 'check';
      return !has('givenName') || (content === 'name' && cells.some((cell) => cell.includes(',')))
        ? 'name'
        : 'familyName';
    case 'middleName':
      return has('givenName') ? 'givenName' : 'ignore';
    case 'someoneElse':
      return 'ignore';
    case null: {
      if (!mayNamePeople(column) || isRepetitive(cells)) return 'ignore';
      const names = columns.filter((each) => each.meaning === 'name' || each.meaning === 'familyName');
      const isLogin =
        content === 'login' && !has('username') && names.some((each) => resemblance(data, index, each.index) > 0.5);
      return isLogin ? 'username' : 'check';
    }
    default:
      return meaning;
  }
}

function rolesByHeader(columns: SampledColumn[], data: Row[]): ColumnRole[] {
  const roles = columns.map((column) => roleByHeading(column, columns, data));
  // A column that only repeats another is ignored, so that the user need not choose between the two.
  for (const { index } of columns) {
    const isCopy = (role: ColumnRole, other: number): boolean =>
      other < index &&
      role === roles[index] &&
      data.every(({ cells }) => !cells[index] || cells[index] === cells[other]);
    if (NAMING.includes(roles[index]!) && roles.some(isCopy)) roles[index] = 'ignore';
  }
  // Of two columns of numbers, neither is needed if others say who is meant.
  const others = withoutNumbers({ roles }).roles;
  const isTwice = roles.indexOf('matriculationNumber') !== roles.lastIndexOf('matriculationNumber');
  return isTwice && !layoutProblem(others) ? others : roles;
}

/** The columns that make up the name: one with whole names, or two beside each other with its parts. */
function nameColumns(columns: SampledColumn[], keys: SampledColumn[], data: Row[]): SampledColumn[] {
  const likeness = (group: SampledColumn[]): number =>
    Math.max(0, ...group.flatMap(({ index }) => keys.map((key) => resemblance(data, key.index, index))));
  const wordy = columns.filter(
    (column) =>
      (column.content === 'word' || column.content === 'name') &&
      (likeness([column]) > 0.5 || !(holdsNoNames(column.cells) || isRepetitive(column.cells))),
  );
  const groups = wordy.flatMap((column, at) => {
    const next = wordy[at + 1];
    const isPair =
      next?.index === column.index + 1 &&
      (column.content === 'word' || (next.content === 'word' && likeness([next]) > 0));
    return [
      ...(isPair ? [[column, next]] : []),
      ...(column.content === 'name' || likeness([column]) > 0 || (!keys.length && wordy.length === 1)
        ? [[column]]
        : []),
    ];
  });
  if (!keys.length && wordy.length > 2) return [];
  return groups.sort((a, b) => likeness(b) - likeness(a))[0] ?? [];
}

function rolesByContent(columns: SampledColumn[], data: Row[], isFamilyFirst: boolean): ColumnRole[] {
  const filled = columns.filter(({ cells }) => cells.length);
  if (filled.length === 1) return columns.map((column) => (column === filled[0] ? 'mixed' : 'ignore'));
  const varied = filled.filter(({ cells }) => !isRepetitive(cells));
  const clear = varied.filter((column) => column.content !== 'name' && mayNamePeople(column));
  const hasNames = varied.some(({ content }) => content === 'name' || content === 'word');
  const isLastResort = ({ content, cells }: SampledColumn): boolean =>
    (content === 'login' && !hasNames) || (content === 'number' && cells.some((cell) => /^0\d/.test(cell)));
  const keys = clear.length ? clear : varied.filter(isLastResort);
  const names = nameColumns(filled, keys, data);
  return columns.map((column) => {
    const { content, cells } = column;
    if (keys.includes(column)) return content === 'id' || content === 'email' ? content : 'mixed';
    if (names.includes(column))
      return names.length < 2 || !isFamilyFirst || names[0]!.index > 0
        ? 'name'
        : column === names[0]
          ? 'familyName'
          : 'givenName';
    return varied.includes(column) && (mayNamePeople(column) || (content === 'word' && !holdsNoNames(cells)))
      ? 'check'
      : 'ignore';
  });
}

/** Why a choice of columns cannot be looked up, or null. The parts of a name may take several columns. */
export function layoutProblem(
  roles: ColumnRole[],
  header: string[] = [],
  once: ColumnRole[] = [...KEYS, 'familyName'],
): Problem | null {
  if (!roles.some((role) => NAMING.includes(role))) return { code: 'list-columns' };
  const twice = roles.find((role, column) => once.includes(role) && roles.indexOf(role) < column);
  const columns = roles.flatMap((role, column) => (role === twice ? [header[column] || String(column + 1)] : []));
  return twice ? { code: 'list-twice', detail: columns.join(', ') } : null;
}

/** A heading in the row above the header spans the columns up to the next: "Supervisor" over "Name" and "E-mail". */
function isUnderSomeoneElse(above: Row | undefined, column: number): boolean {
  const cells = above?.cells.slice(0, column + 1) ?? [];
  const at = cells.findLastIndex(Boolean);
  return (
    at >= 0 &&
    above!.cells.length > 1 &&
    !cells.some((cell) => cell.endsWith(':')) &&
    meaningOf(cells[at]!) === 'someoneElse'
  );
}

export function detectLayout({
  rows,
  roles: given,
  hiddenColumns = [],
  hasSpacedCommas = false,
}: Table): DetectedLayout {
  if (given) return { hasHeader: true, includeHidden: false, titleRows: 0, roles: given, problem: null };
  const at = findHeader(rows);
  const header = rows[at]?.cells ?? [];
  const above = rows[at - 1]?.number === (rows[at]?.number ?? 0) - 1 ? rows[at - 1] : undefined;
  const body = rows.slice(at + 1);
  const data = body.some((row) => !row.hidden) ? body.filter((row) => !row.hidden) : body;
  const width = rows.slice(Math.max(0, at)).reduce((widest, row) => Math.max(widest, row.cells.length), 0);
  const columns = Array.from({ length: width }, (_, index): SampledColumn => {
    const heading = header[index] ?? '';
    const isHidden = hiddenColumns.includes(index);
    const cells = isHidden ? [] : sampleOf(data, index);
    const isBlank = !cells.length && (isHidden || !data.some((row) => row.uncomputed?.includes(index)));
    const meaning = isBlank ? 'ignore' : isUnderSomeoneElse(above, index) ? 'someoneElse' : meaningOf(heading);
    return { index, heading, meaning, cells, content: prevailingContent(cells) };
  });
  const plainRoles = at < 0 ? rolesByContent(columns, data, hasSpacedCommas) : rolesByHeader(columns, data);
  const answers = isForm(columns, plainRoles, data) ? answersOf(columns) : null;
  const roles = answers ? rolesByHeader(answers, data) : plainRoles;
  const problem: Problem | null =
    answers && !roles.some((role) => NAMING.includes(role))
      ? { code: 'list-form' }
      : (layoutProblem(roles, header, at < 0 ? undefined : NAMING) ?? rivalProblem(answers ?? columns, roles, data));
  return { hasHeader: at >= 0, includeHidden: false, titleRows: Math.max(0, at), roles, problem };
}
