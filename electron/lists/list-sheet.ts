import type { Cause } from '../contract/causes';
import { describe } from '../contract/errors';
import { OUTCOME_LABELS, STATUS_LABELS } from '../contract/labels';
import { render, type Language } from '../contract/language';
import type { Candidate, ListLayout, RowResult } from '../contract/lists';
import { CAUSES, causesCell, CODE, codeOf, NOTE, RESULT } from '../exports/hold-columns';
import { foundHeadings, headings, lazyRows, PERSON_HEADINGS, personCells, type ExportSheet } from '../exports/sheet';
import type { RowDoubts } from './doubts/doubts';
import type { List } from './list';
import { dataRows, rowsLeftOut } from './rows';

function candidateText({ username, permission, institutes, email }: Candidate): string {
  return `${username} (${[permission, ...(institutes ?? []), email].filter(Boolean).join(', ')})`;
}

export function noteOn({ problem, duplicateOf, candidates }: RowResult, language: Language): string {
  if (duplicateOf !== null)
    return render(['Same person as row {n}', 'Dieselbe Person wie Zeile {n}'], language, { n: duplicateOf });
  return [problem && describe(problem, language), candidates.map(candidateText).join('; ')].filter(Boolean).join(' ');
}

/** What one account found. */
export interface ResultColumn {
  name: string;
  results: RowResult[];
}

/**
 * The list's own columns, then what each account found. Those are marked, so that the file can be looked up again.
 * Its colours, notes and other sheets do not come along, so the doubts that they raised do.
 */
export function listSheet(
  list: List,
  layout: ListLayout,
  columns: ResultColumn[],
  doubts: Map<number, RowDoubts>,
  language: Language,
): ExportSheet {
  const width = list.layout.roles.length;
  const padded = (cells: string[]): string[] => Array.from({ length: width }, (_, column) => cells[column] ?? '');
  const originals = dataRows(list, layout);
  const own = layout.hasHeader
    ? padded(list.rows[0]!.cells)
    : padded([]).map((_, n) => render(['Column {n}', 'Spalte {n}'], language, { n: n + 1 }));
  const added =
    columns.length === 1
      ? [...headings([RESULT, NOTE], language), ...foundHeadings(PERSON_HEADINGS, language)]
      : columns.flatMap(({ name }) => foundHeadings([RESULT, NOTE, ...PERSON_HEADINGS], language, name));
  const cellsOf = (result: RowResult): string[] => [
    render(result.gone || result.deleted ? OUTCOME_LABELS.deleted : STATUS_LABELS[result.status], language),
    noteOn(result, language),
    ...personCells(result.person),
  ];
  // What a row's own cells say is in the export too, where it can be ticked. With fewer rows it may no longer stand out.
  const isWhole = !rowsLeftOut(list, layout).size;
  const isLost = ({ kind, row }: Cause): boolean => !isWhole || !!row || !['cell', 'empty', 'margin'].includes(kind);
  const hasDoubts = [...doubts.values()].some((each) => each.doubts.some(isLost));
  const doubtCells = (row: number): string[] => {
    const causes = doubts.get(row)!.doubts.filter(isLost);
    return [causesCell(causes, language), codeOf(causes.map(({ hold }) => hold))];
  };
  const header = [
    ...own,
    render(['Row', 'Zeile'], language),
    ...added,
    ...headings(hasDoubts ? [CAUSES, CODE] : [], language),
  ];
  const rows = lazyRows(header, originals, (row, index) => [
    ...padded(row.cells),
    String(row.number),
    ...columns.flatMap(({ results }) => cellsOf(results[index]!)),
    ...(hasDoubts ? doubtCells(row.number) : []),
  ]);
  return { rows, cards: [] };
}
