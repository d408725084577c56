import { randomUUID } from 'node:crypto';
import type { ExportFormat } from '../contract/calls';
import { hasKind, KarteiError, toProblem, type Problem } from '../contract/errors';
import type { Language } from '../contract/language';
import type { DeletedPerson, ListLayout, ListSurvey, ListView, RowResult } from '../contract/lists';
import type { Target } from '../contract/removal';
import type { ListCounts } from '../contract/review';
import type { OnProgress, Progress } from '../contract/views';
import type { Directory } from '../directory/directory';
import { numbersFor, type NumbersForList } from '../directory/matriculation-numbers';
import { localPeopleOf, serverLookupsFor } from '../directory/people-for-matching';
import type { Card } from '../exports/sheet';
import type { Segment } from '../search/segment';
import { splitForTransfer } from '../search/segment-transfer';
import { pace } from '../tasks/slices';
import { collectInto, offer, offerLater, type Push } from '../worker/batches';
import type { WorkerThread } from '../worker/worker-thread';
import type { Cells, FileChunks, LIST_JOBS, ListRef } from './jobs';
import { layoutProblem, withoutNumbers } from './layout/layout';
import type { ListFile } from './list-file';
import { ListOutcome } from './look-up/outcome';
import type { NumberFacts } from './members/number-needs';
import type { Certainty } from './members/possible-members';
import type { OtherRow } from './targets';

export type ListThread = WorkerThread<typeof LIST_JOBS>;
/** Those whom Kartei has deleted from an installation, newest first. */
export type DeletedOn = (site: string) => Promise<DeletedPerson[]>;

function offerFile({ chunks }: ListFile): FileChunks {
  return { chunks: offer(chunks, 1), bytes: offer(chunks, 1) };
}

/** The cells of a file that is a table of something else than people to look up. */
export async function cellsOf(thread: ListThread, file: ListFile): Promise<Cells[]> {
  const rows: Cells[] = [];
  const ref = { id: randomUUID(), name: file.name };
  await thread.run('cells', { ref }, { ...offerFile(file), deliver: collectInto(rows) });
  return rows;
}

/** One account's results after another's. */
function* resultsOf(outcomes: ListOutcome[]): Generator<RowResult> {
  for (const { pages } of outcomes) yield* pages;
}

/**
 * A list and what is known of its rows. The file, the results and the user's picks stay on the main thread, so a
 * worker that ends loses nothing: the next one reads the file again.
 */
export class OpenList {
  private outcomes: ListOutcome[] = [];
  /** By account and row, the id that the user picked. They outlast a look-up with other columns. */
  private readonly picks = new Map<string, Map<number, string>>();

  private constructor(
    private readonly thread: ListThread,
    readonly file: ListFile,
    private readonly ref: ListRef,
    readonly view: ListView,
    private readonly deletedOn: DeletedOn,
  ) {}

  static async read(
    thread: ListThread,
    file: ListFile,
    sheet?: string,
    signal?: AbortSignal,
    deletedOn: DeletedOn = async () => [],
  ): Promise<OpenList> {
    const ref = { id: randomUUID(), name: file.name, sheet };
    return new OpenList(thread, file, ref, await thread.run('read', { ref }, offerFile(file), signal), deletedOn);
  }

  /** The account may be left out only if there is just one, so that no result is taken for another installation's. */
  outcomeOf(account?: string): ListOutcome {
    const [outcome, another] = this.outcomesOf(account);
    if (another) throw new KarteiError('bad-input', 'account');
    return outcome!;
  }

  isLookedUpOn(account: string): boolean {
    return this.outcomes.some((each) => each.account === account);
  }

  /** That of one account, or else all. */
  outcomesOf(account?: string): ListOutcome[] {
    const outcomes = this.outcomes.filter((each) => account === undefined || each.account === account);
    if (!outcomes.length) throw new KarteiError('list-replaced');
    return outcomes;
  }

  /** A page of one account's results. None past the end, or if the list was not looked up there. */
  resultsFrom(account: string, offset: number): RowResult[] {
    return this.outcomes.find((each) => each.account === account)?.pages.from(offset) ?? [];
  }

  /** All at once, for the command. */
  get results(): RowResult[] {
    return [...this.outcomeOf().pages];
  }

  survey(layout: ListLayout): Promise<ListSurvey> {
    return this.thread.run('survey', { ref: this.ref, layout }, offerFile(this.file));
  }

  /** Replaces all earlier results. Where one of several accounts fails, its rows say so and the others go on. */
  async lookUpOn(
    directories: Directory[],
    layout: ListLayout,
    onProgress: OnProgress,
    signal?: AbortSignal,
  ): Promise<ListOutcome[]> {
    const outcomes: ListOutcome[] = [];
    for (const [at, directory] of directories.entries()) {
      const report: OnProgress = ({ done, total, unit }) =>
        onProgress(unit ? { done, total, unit } : { done: at * total + done, total: directories.length * total });
      const outcome = await this.match(directory, layout, report, signal).catch((error: unknown) => {
        const problem = toProblem(error);
        if (directories.length === 1 || problem.code === 'cancelled' || hasKind(problem, 'list', 'worker')) throw error;
        return this.failed(directory, layout, problem, signal);
      });
      outcomes.push(outcome);
    }
    return (this.outcomes = outcomes);
  }

  private async match(
    directory: Directory,
    layout: ListLayout,
    onProgress: OnProgress,
    signal?: AbortSignal,
  ): Promise<ListOutcome> {
    const { account } = directory;
    const unclear = layoutProblem(layout.roles, layout.hasHeader ? this.view.sample[0] : []);
    if (unclear) throw new KarteiError(unclear.code, unclear.detail);
    const { numbers, problem } = await numbersFor(
      account,
      layout,
      (progress) => onProgress({ ...progress, unit: 'matriculation numbers' }),
      signal,
    );
    const used = problem ? withoutNumbers(layout) : layout;
    if (problem && layoutProblem(used.roles)) throw new KarteiError(problem.code, problem.detail);
    const outcome = new ListOutcome(account.id, account.record.name, used, problem);
    const local = await localPeopleOf(directory);
    const input = { ref: this.ref, layout, people: local?.people ?? null, numberProblem: problem };
    const callbacks = {
      ...serverLookupsFor(directory, signal),
      ...this.deliveryTo(outcome),
      index: offer(local?.index ?? [], 1),
      numbers: offer(numbers),
      deleted: offerLater(() => this.deletedOn(account.record.site)),
      progress: async (progress: Progress): Promise<void> => onProgress(progress),
    };
    await this.thread.run('lookUp', input, callbacks, signal);
    for (const [row, id] of this.picks.get(account.id) ?? []) {
      if (outcome.pages.ofRow(row)?.candidates.some((candidate) => candidate.id === id)) outcome.pick(row, id);
      await pace();
    }
    return outcome;
  }

  private async failed(
    { account }: Directory,
    layout: ListLayout,
    problem: Problem,
    signal?: AbortSignal,
  ): Promise<ListOutcome> {
    const outcome = new ListOutcome(account.id, account.record.name, layout, null);
    await this.thread.run('failRows', { ref: this.ref, layout, problem }, this.deliveryTo(outcome), signal);
    return outcome;
  }

  private deliveryTo({ pages }: ListOutcome): FileChunks & { deliver: Push<RowResult> } {
    return {
      ...offerFile(this.file),
      deliver: async (batch) => {
        pages.add(batch);
        await pace();
      },
    };
  }

  /**
   * Everyone of a full copy whom the file may mean, by id. `scope` holds the ids of those whom the list is to cover,
   * and is empty for everyone. The results of a look-up stay as they are.
   */
  async possibleMembers(
    segments: readonly Segment[],
    scope: string[],
    { numbers, problem: numberProblem }: NumbersForList,
    layout: ListLayout,
    otherSheets: boolean,
    onProgress: OnProgress,
    signal?: AbortSignal,
  ): Promise<{ people: Map<string, Certainty>; counts: ListCounts; unreadSheets: string[]; needs: NumberFacts }> {
    const people = new Map<string, Certainty>();
    const callbacks = {
      ...offerFile(this.file),
      index: offer(splitForTransfer(segments), 1),
      scope: offer(scope, 5000),
      numbers: offer(numbers),
      progress: async (progress: Progress): Promise<void> => onProgress(progress),
      deliver: async (batch: [string, Certainty][]): Promise<void> => {
        for (const [id, certainty] of batch) people.set(id, certainty);
      },
    };
    const input = { ref: this.ref, layout, otherSheets, numberProblem };
    return { people, ...(await this.thread.run('possibleMembers', input, callbacks, signal)) };
  }

  pick(row: number, id: string, account?: string): RowResult[] {
    const outcome = this.outcomeOf(account);
    const changed = outcome.pick(row, id);
    this.picks.set(outcome.account, (this.picks.get(outcome.account) ?? new Map<number, string>()).set(row, id));
    return changed;
  }

  markGone(ids: string[], account?: string): Promise<RowResult[]> {
    return this.outcomeOf(account).markGone(ids);
  }

  /**
   * The people who were found and are still there, each with the row that names them and the doubts about it.
   * `deleted` gives the usernames that the journal has for the installation.
   */
  async targets(
    account?: string,
    deleted = async (): Promise<string[]> => [],
    signal?: AbortSignal,
    now = Date.now(),
  ): Promise<Target[]> {
    const { layout, pages } = this.outcomeOf(account);
    const targets: Target[] = [];
    const callbacks = { ...offerFile(this.file), results: offer(pages), deleted, deliver: collectInto(targets) };
    await this.thread.run('targets', { ref: this.ref, layout, now }, callbacks, signal);
    return targets;
  }

  /** The rows that `targets` leaves out. */
  async otherRows(
    account: string,
    deleted: () => Promise<string[]>,
    signal: AbortSignal | undefined,
    now: number,
  ): Promise<OtherRow[]> {
    const { layout, pages } = this.outcomeOf(account);
    const rows: OtherRow[] = [];
    const callbacks = { ...offerFile(this.file), results: offer(pages), deleted, deliver: collectInto(rows) };
    await this.thread.run('otherRows', { ref: this.ref, layout, now }, callbacks, signal);
    return rows;
  }

  /** Writes the list as a table to a new file, with the results of one account or else of all. */
  write(path: string, format: Exclude<ExportFormat, 'vcf'>, language: Language, account?: string): Promise<void> {
    const outcomes = this.outcomesOf(account);
    const names = outcomes.map(({ accountName }) => accountName);
    const input = { ref: this.ref, layout: outcomes[0]!.layout, names, path, format, language };
    const results = offer(resultsOf(outcomes));
    return this.thread.run('writeList', input, { ...offerFile(this.file), results });
  }

  /** The people who were found and are still there, in one account or else in all. */
  cards(account?: string): Card[] {
    return this.outcomesOf(account).flatMap((outcome) =>
      [...outcome.pages].flatMap(({ status, person, gone }) =>
        status === 'found' && !gone ? [{ account: outcome.account, person: person! }] : [],
      ),
    );
  }
}
