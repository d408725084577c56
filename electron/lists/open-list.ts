import { randomUUID } from 'node:crypto';
import type { ExportFormat } from '../contract/calls';
import { KarteiError } from '../contract/errors';
import type { Language } from '../contract/language';
import type { ListLayout, ListView, RowResult } from '../contract/lists';
import type { Target } from '../contract/removal';
import type { ListCounts } from '../contract/review';
import type { Progress } from '../contract/views';
import type { Directory } from '../directory/directory';
import { listFields, partsOf, type Segment } from '../search/segment';
import { pace } from '../storage/slices';
import { collectInto, offer, type Pull } from '../worker/batches';
import type { WorkerThread } from '../worker/worker-thread';
import { localPeopleOf, serverQuestionsFor } from './directory-access';
import { markDuplicates } from './duplicates';
import type { Meaning } from './everyone-meant';
import type { LIST_JOBS, ListRef } from './jobs';
import type { ListFile } from './list-file';
import { ResultPages } from './result-pages';

export type ListThread = WorkerThread<typeof LIST_JOBS>;

/**
 * A list and what is known of its rows. The file, the results and the user's picks stay on the main thread, so a
 * worker that ends loses nothing: the next one reads the file again.
 */
export class OpenList {
  pages = new ResultPages();
  private layout: ListLayout;

  private constructor(
    private readonly thread: ListThread,
    readonly file: ListFile,
    private readonly ref: ListRef,
    readonly view: ListView,
  ) {
    this.layout = view;
  }

  static async read(thread: ListThread, file: ListFile, sheet?: string, signal?: AbortSignal): Promise<OpenList> {
    const ref = { id: randomUUID(), name: file.name, sheet };
    return new OpenList(
      thread,
      file,
      ref,
      await thread.run('read', { ref }, { chunks: offer(file.chunks, 1) }, signal),
    );
  }

  /** All at once, for the command. */
  get results(): RowResult[] {
    return [...this.pages];
  }

  private content(): { chunks: Pull<Uint8Array>; results: Pull<RowResult> } {
    return { chunks: offer(this.file.chunks, 1), results: offer(this.pages) };
  }

  /** Returns the number of results. */
  async lookUp(
    directory: Directory,
    layout: ListLayout,
    onProgress: (progress: Progress) => void,
    signal?: AbortSignal,
  ): Promise<number> {
    const pages = new ResultPages();
    const input = { ref: this.ref, layout, people: await localPeopleOf(directory) };
    await pace();
    const index = offer(partsOf(input.people ? await directory.use((cache) => cache.index.current()) : []), 1);
    const progress = async (done: number, total: number): Promise<void> => onProgress({ done, total });
    const callbacks = {
      ...this.content(),
      ...serverQuestionsFor(directory, signal),
      index,
      progress,
      deliver: async (batch: RowResult[]): Promise<void> => {
        pages.add(batch);
        await pace();
      },
    };
    await this.thread.run('lookUp', input, callbacks, signal);
    this.layout = layout;
    this.pages = pages;
    return pages.length;
  }

  /** Everyone of a full copy whom the file may mean, by id. The results of a look-up stay as they are. */
  async everyoneMeant(
    segments: readonly Segment[],
    layout: ListLayout,
    otherSheets: boolean,
    onProgress: (progress: Progress) => void,
    signal?: AbortSignal,
  ): Promise<{ people: Map<string, Meaning>; counts: ListCounts; unreadSheets: string[] }> {
    const people = new Map<string, Meaning>();
    const callbacks = {
      chunks: offer(this.file.chunks, 1),
      bytes: offer(this.file.chunks, 1),
      index: offer(partsOf(segments), 1),
      progress: async (done: number, total: number): Promise<void> => onProgress({ done, total }),
      deliver: async (batch: [string, Meaning][]): Promise<void> => {
        for (const [id, meaning] of batch) people.set(id, meaning);
      },
    };
    const input = { ref: this.ref, layout, otherSheets };
    return { people, ...(await this.thread.run('everyoneMeant', input, callbacks, signal)) };
  }

  /** Settles a row on one of its own candidates. An empty id takes the choice back. Returns the rows that changed. */
  pick(row: number, id: string): RowResult[] {
    const before = this.pages.ofRow(row);
    const picked = before?.candidates.find((each) => each.id === id);
    if (!before?.candidates.length || before.gone || (id && !picked)) throw new KarteiError('bad-input', 'candidate');
    const ids = [id, before.person?.id ?? ''].filter(Boolean);
    return this.pages.changeSome(row, ids, (results) => {
      const result = results.find((each) => each.row === row)!;
      Object.assign(result, {
        person: picked ? listFields(picked) : null,
        matchedBy: picked ? 'choice' : null,
        status: 'ambiguous',
        duplicateOf: null,
      });
      const affected = results.filter((each) => each === result || (each.person && ids.includes(each.person.id)));
      markDuplicates(affected);
      return affected;
    });
  }

  /** Notes who has been deleted since the look-up. Returns the rows that changed. */
  markGone(ids: string[]): Promise<RowResult[]> {
    const gone = new Set(ids);
    return this.pages.changeAll((results) => {
      const affected = results.filter(
        ({ person, candidates }) => gone.has(person?.id ?? '') || candidates.some(({ id }) => gone.has(id)),
      );
      for (const result of affected) {
        result.gone ||= gone.has(result.person?.id ?? '');
        result.candidates = result.candidates.filter(({ id }) => !gone.has(id));
      }
      return affected;
    });
  }

  /** The people who were found and are still there, each with the row that names them. */
  async targets(signal?: AbortSignal): Promise<Target[]> {
    const targets: Target[] = [];
    await this.thread.run(
      'targets',
      { ref: this.ref, layout: this.layout },
      { ...this.content(), deliver: collectInto(targets) },
      signal,
    );
    return targets;
  }

  /** Writes the list with its results to a new file. */
  write(path: string, format: ExportFormat, language: Language): Promise<void> {
    return this.thread.run('writeList', { ref: this.ref, layout: this.layout, path, format, language }, this.content());
  }
}
