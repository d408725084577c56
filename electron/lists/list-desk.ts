import { KarteiError } from '../contract/errors';
import type { Language } from '../contract/language';
import type { ListLayout, ListView, RowResult } from '../contract/lists';
import type { Target } from '../contract/removal';
import type { Progress } from '../contract/views';
import type { Directory } from '../directory/directory';
import { listFields } from '../search/segment';
import { lookUp, markDuplicates } from './look-up';
import { readList, rowCounts, type List, type ListFile } from './read-list';
import { listSheet, type Sheet } from './sheets';
import { targetsOf } from './targets';

const SAMPLE_ROWS = 6;

/** The list that is open in the window. It is never stored. */
export class ListDesk {
  private work: { file: ListFile; list: List; layout: ListLayout; results: RowResult[] } | null = null;

  private get current(): NonNullable<ListDesk['work']> {
    if (!this.work) throw new KarteiError('list-empty');
    return this.work;
  }

  async open(file: ListFile, sheet?: string): Promise<ListView> {
    const list = await readList(file.name, file.bytes, sheet);
    this.work = { file, list, layout: list.layout, results: [] };
    const { hasHeader, roles, includeHidden, problem } = list.layout;
    const shown = list.rows.filter((row, index) => index === 0 || !row.hidden);
    return {
      ...{
        name: list.name,
        sheet: list.sheet ?? '',
        sheets: list.sheets ?? [],
        hasHeader,
        roles,
        includeHidden,
        problem,
      },
      withHeader: rowCounts(list, true),
      withoutHeader: rowCounts(list, false),
      sample: shown.slice(0, SAMPLE_ROWS).map((row) => row.cells),
      notes: list.notes,
    };
  }

  openSheet(sheet: string): Promise<ListView> {
    return this.open(this.current.file, sheet);
  }

  async lookUp(
    directory: Directory,
    layout: ListLayout,
    onProgress: (progress: Progress) => void,
    signal: AbortSignal,
  ): Promise<RowResult[]> {
    const work = this.current;
    const results = await lookUp(directory, work.list, layout, onProgress, signal);
    Object.assign(work, { results, layout });
    return results;
  }

  /** Settles a row on one of its own candidates. An empty id takes the choice back. */
  pick(row: number, id: string): RowResult[] {
    const work = this.current;
    const result = work.results.find((each) => each.row === row);
    const picked = result?.candidates.find((each) => each.id === id);
    if (!result?.candidates.length || result.gone || (id && !picked)) throw new KarteiError('bad-input', 'candidate');
    Object.assign(result, {
      person: picked ? listFields(picked) : null,
      matchedBy: picked ? 'choice' : null,
      status: 'ambiguous',
      duplicateOf: null,
    });
    return (work.results = markDuplicates(work.results));
  }

  targets(): Target[] {
    const { list, layout, results } = this.current;
    return targetsOf(list, layout, results);
  }

  /** Notes who has been deleted since the look-up. */
  markGone(ids: string[]): RowResult[] {
    const work = this.current;
    const gone = new Set(ids);
    return (work.results = work.results.map((result) => ({
      ...result,
      gone: result.gone || gone.has(result.person?.id ?? ''),
      candidates: result.candidates.filter(({ id }) => !gone.has(id)),
    })));
  }

  sheet(language: Language): Sheet {
    const { list, layout, results } = this.current;
    return listSheet(list, layout, results, language);
  }

  close(): void {
    this.work = null;
  }
}
