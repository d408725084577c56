import type { ListLayout, ListView, RowCounts } from '../contract/lists';
import { ListAnalysis } from './doubts/analysis';
import { rowsBelowHeader, type List } from './list';
import type { Row } from './table';

// Which of a list's rows count, given the user's choices.

const SAMPLE_ROWS = 6;

/** Each step of a look-up asks for them again. */
const lastLeftOut = new WeakMap<List, { layout: string; numbers: Set<number> }>();

/** The numbers of the rows that lack a ticked value. Labels and other text are never among them. */
export function rowsLeftOut(list: List, layout: ListLayout): Set<number> {
  if (!Object.values(layout.where ?? {}).some((values) => values.length)) return new Set();
  const key = JSON.stringify(layout);
  if (lastLeftOut.get(list)?.layout !== key) {
    const analysis = new ListAnalysis(list, layout);
    const numbers = new Set(analysis.shown.filter((row) => !analysis.isChosen(row)).map(({ number }) => number));
    lastLeftOut.set(list, { layout: key, numbers });
  }
  return lastLeftOut.get(list)!.numbers;
}

/** The rows that are looked up. */
export function dataRows(list: List, layout: ListLayout): Row[] {
  const leftOut = rowsLeftOut(list, layout);
  return rowsBelowHeader(list, layout.hasHeader).filter(
    ({ hidden, number }) => (layout.includeHidden || !hidden) && !leftOut.has(number),
  );
}

function rowCounts(list: List, hasHeader: boolean): RowCounts {
  const rows = rowsBelowHeader(list, hasHeader);
  return { all: rows.length, hidden: rows.filter((row) => row.hidden).length };
}

/** What the window and the command show of a list before it is looked up. */
export function viewOf(list: List, id: string): ListView {
  const { name, sheet = '', sheets = [], notes, rows, layout } = list;
  const { hasHeader, roles, includeHidden, problem } = layout;
  const shown = rows.filter((row, index) => index === 0 || !row.hidden);
  return {
    id,
    name,
    sheet,
    sheets,
    notes,
    hasHeader,
    roles,
    includeHidden,
    problem,
    withHeader: rowCounts(list, true),
    withoutHeader: rowCounts(list, false),
    sample: shown.slice(0, SAMPLE_ROWS).map((row) => row.cells),
  };
}
