import { KarteiError } from '../contract/errors';
import type { Language } from '../contract/language';
import type { ListLayout, ListView, Progress, RowResult } from '../contract/views';
import type { Directory } from '../directory/directory';
import { lookUp, markDuplicates } from './look-up';
import type { List } from './read-list';
import { listSheet, type Sheet } from './sheets';

/** The list that is open in the window. It is never stored. */
export class ListDesk {
  private work: { list: List; hasHeader: boolean; results: RowResult[] } | null = null;

  private get current(): NonNullable<ListDesk['work']> {
    if (!this.work) throw new KarteiError('list-empty');
    return this.work;
  }

  open(list: List): ListView {
    this.work = { list, hasHeader: list.layout.hasHeader, results: [] };
    const { hasHeader, roles, problem } = list.layout;
    const sample = list.rows.slice(0, 6).map((row) => row.cells);
    return {
      name: list.name,
      hasHeader,
      roles,
      rowCount: list.rows.length,
      sample,
      notes: problem ? [...list.notes, problem] : list.notes,
    };
  }

  async lookUp(
    directory: Directory,
    layout: ListLayout,
    onProgress: (progress: Progress) => void,
    signal: AbortSignal,
  ): Promise<RowResult[]> {
    const work = this.current;
    const results = await lookUp(directory, work.list, layout, onProgress, signal);
    Object.assign(work, { results, hasHeader: layout.hasHeader });
    return results;
  }

  /** Settles a row on one of its own candidates. An empty id takes the choice back. */
  pick(row: number, id: string): RowResult[] {
    const work = this.current;
    const result = work.results.find((each) => each.row === row);
    const person = result?.candidates.find((each) => each.id === id) ?? null;
    if (!result?.candidates.length || (id && !person)) throw new KarteiError('bad-input', 'candidate');
    Object.assign(result, { person, status: 'ambiguous', duplicateOf: null });
    return (work.results = markDuplicates(work.results));
  }

  sheet(language: Language): Sheet {
    const { list, hasHeader, results } = this.current;
    return listSheet(list, hasHeader, results, language);
  }

  close(): void {
    this.work = null;
  }
}
