import { contentOf, prevailingContent, type CellContent } from '../../layout/contents';

// Two stray quotes, such as ditto marks, turn the rows between them into one cell of several lines.

const OF_A_PERSON: CellContent[] = ['id', 'email', 'login', 'name'];

/** What the rows of a table look like. */
export interface TableShape {
  widths: Set<number>;
  contents: CellContent[];
}

export function shapeOf(records: string[][]): TableShape {
  const rows = records.filter((cells) => cells.length > 1 && !cells.some((cell) => cell.includes('\n')));
  // The first may be the header.
  const below = rows.slice(1);
  const contents = (below.at(-1) ?? []).map((_, column) =>
    prevailingContent(below.flatMap((cells) => cells[column]?.trim() || [])),
  );
  return { widths: new Set(rows.map((cells) => cells.length)), contents };
}

/** In a list of one column, a real cell has at most a name and one more line of another kind. */
function arePeople(lines: string[]): boolean {
  const [first, second] = lines.map((line) => contentOf(line.trim()));
  return lines.length > 2 || (first === second && OF_A_PERSON.includes(first!));
}

/** Whether at least two of a record's lines would be rows of the table if its quotes were ordinary signs. */
export function swallowsRows(record: string[], delimiter: string, { widths, contents }: TableShape): boolean {
  const long = record.filter((cell) => cell.includes('\n'));
  if (!long.length) return false;
  // The parser leaves the opening quote in place if the closing one stands in the middle of a cell.
  if (long.some((cell) => cell.startsWith('"'))) return true;
  const lines = record.join(delimiter).split('\n');
  if (!widths.size && !lines.some((line) => line.includes(delimiter))) return arePeople(lines);
  // In prose, a space or the end of the line follows a comma or a semicolon.
  const hasDelimiter = long.some((cell) => cell.split(delimiter).some((part, at) => at && !/^[ \n]/.test(part)));
  const split = lines.map((line) => line.split(delimiter));
  const isRow = (cells: string[]): boolean => {
    const isAsWide = widths.size ? widths.has(cells.length) : cells.length === split[0]!.length;
    const hasPerson = contents.some(
      (content, column) => OF_A_PERSON.includes(content) && content === contentOf(cells[column]?.trim() ?? ''),
    );
    return cells.length > 1 && [hasDelimiter, isAsWide, hasPerson].filter(Boolean).length > 1;
  };
  return split.filter(isRow).length > 1;
}
