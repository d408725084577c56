import { KarteiError, type Problem } from '../contract/errors';
import type { Language } from '../contract/language';
import type { DeletedPerson, ListLayout, ListSurvey, ListView, RowResult } from '../contract/lists';
import type { Person } from '../contract/people';
import type { Target } from '../contract/removal';
import type { ListCounts } from '../contract/review';
import type { OnProgress, Progress } from '../contract/views';
import { writeSheet, type Output } from '../exports/jobs';
import { Candidates } from '../matching/candidates';
import { MatriculationNumbers } from '../matching/numbers';
import { copySource, sourceFor, type LocalPeople, type ServerLookups } from '../matching/sources';
import { segmentsFrom, type SegmentPart } from '../search/segment-transfer';
import type { NumberEntry } from '../studip/matriculation';
import { pullAll, pushAll, type Pull, type Push } from '../worker/batches';
import { readingDatesAt } from './doubts/dates';
import { doubtsOf, type OtherSheets } from './doubts/doubts';
import { surveyOf } from './doubts/survey';
import { readOtherSheets } from './formats/spreadsheets/read-spreadsheet';
import type { List } from './list';
import { listSheet } from './list-sheet';
import { markDeleted } from './look-up/deleted';
import { failedRows, lookUp } from './look-up/look-up';
import { NumberNeeds, type NumberFacts } from './members/number-needs';
import { PossibleMembers, type Certainty } from './members/possible-members';
import { withinScope } from './members/within-scope';
import { readList } from './read-list';
import { dataRows, viewOf } from './rows';
import type { Row } from './table';
import { otherRowsOf, targetsOf, unknownUsernamesDoubt, type OtherRow } from './targets';

const PROGRESS_MS = 50;

/** Names an open list, whose content the main thread holds. */
export interface ListRef {
  id: string;
  name: string;
  sheet?: string;
}

export type Cells = Pick<Row, 'number' | 'cells'>;

type ListInput = { ref: ListRef; layout: ListLayout };
/** `now` is the server's time. */
type DatedInput = ListInput & { now: number };
/**
 * The file's content, twice, since a `Pull` can be read only once: `chunks` for the list, `bytes` for its other sheets.
 */
export type FileChunks = { chunks: Pull<Uint8Array>; bytes: Pull<Uint8Array> };
type WithResults = FileChunks & { results: Pull<RowResult> };
type NumberProblem = { numberProblem: Problem | null };
type WithIndex = FileChunks & {
  index: Pull<SegmentPart>;
  numbers: Pull<NumberEntry>;
  progress(progress: Progress): Promise<void>;
};
type LookUpCallbacks = WithIndex & ServerLookups & { deleted: Pull<DeletedPerson>; deliver: Push<RowResult> };

/** The list that was read last, so that the jobs that follow need not read it again. */
let cached: { id: string; list: List } | null = null;

async function listOf({ id, name, sheet }: ListRef, main: FileChunks): Promise<List> {
  if (cached?.id !== id) {
    cached = null;
    cached = { id, list: await readList(name, Buffer.concat(await pullAll(main.chunks)), sheet) };
  }
  return cached.list;
}

async function sheetReaderOf({ sheet = '', sheets = [] }: List, main: FileChunks): Promise<() => OtherSheets> {
  const bytes = sheets.length > 1 ? Buffer.concat(await pullAll(main.bytes)) : null;
  return () => (bytes ? readOtherSheets(bytes, sheet) : []);
}

async function otherSheetsOf(list: List, main: FileChunks): Promise<OtherSheets> {
  return (await sheetReaderOf(list, main))();
}

async function numbersFrom(main: WithIndex): Promise<MatriculationNumbers> {
  return new MatriculationNumbers().add(await pullAll(main.numbers));
}

function progressTo(main: WithIndex): OnProgress {
  let reportedAt = -Infinity;
  return (progress) => {
    if (performance.now() - reportedAt < PROGRESS_MS) return;
    reportedAt = performance.now();
    main.progress(progress).catch(() => undefined);
  };
}

/** What the worker thread for lists does. */
export const LIST_JOBS = {
  async read({ ref }: { ref: ListRef }, main: FileChunks): Promise<ListView> {
    return viewOf(await listOf(ref, main), ref.id);
  },

  async survey({ ref, layout }: ListInput, main: FileChunks): Promise<ListSurvey> {
    return surveyOf(await listOf(ref, main), layout);
  },

  async lookUp(
    { ref, layout, people, numberProblem }: ListInput & NumberProblem & { people: LocalPeople | null },
    main: LookUpCallbacks,
  ): Promise<void> {
    const onProgress = progressTo(main);
    const source = sourceFor(people, segmentsFrom(await pullAll(main.index)), main);
    const candidates = new Candidates(people?.institutes ?? null, main.institutesOf);
    const byId = async (id: string): Promise<Person[]> => {
      const copied = people?.isComplete ? await source.find('id', id) : [];
      return copied.length ? copied : main.byId(id);
    };
    const numbers = numberProblem ?? { numbers: await numbersFrom(main), byId };
    const list = await listOf(ref, main);
    const results = await lookUp(list, layout, source, numbers, candidates, onProgress);
    await markDeleted(list, layout, results, () => pullAll(main.deleted));
    await pushAll(results, main.deliver);
  },

  async failRows(
    { ref, layout, problem }: ListInput & { problem: Problem },
    main: FileChunks & { deliver: Push<RowResult> },
  ): Promise<void> {
    await pushAll(failedRows(await listOf(ref, main), layout, problem), main.deliver);
  },

  async possibleMembers(
    { ref, layout: chosen, otherSheets, numberProblem }: ListInput & NumberProblem & { otherSheets: boolean },
    main: WithIndex & { scope: Pull<string>; deliver: Push<[string, Certainty]> },
  ): Promise<{ counts: ListCounts; unreadSheets: string[]; needs: NumberFacts }> {
    const list = await listOf(ref, main);
    const segments = segmentsFrom(await pullAll(main.index));
    const report = progressTo(main);
    const layout = { ...chosen, includeHidden: true };
    for (const segment of segments) segment.isSearchedOften = true;
    const source = copySource(segments);
    const numbers = await numbersFrom(main);
    // The look-up is the first half of the work, and its uncertain rows the second.
    const results = await lookUp(
      list,
      layout,
      source,
      numberProblem ?? { numbers, byId: (id) => source.find('id', id) },
      new Candidates(null, async () => null),
      ({ done, total }) => report({ done: done >> 1, total }),
    );
    // A row that only its number could have settled would make a member a leaver.
    const column = layout.roles.indexOf('matriculationNumber');
    if (numberProblem && dataRows(list, layout).some(({ cells }, index) => cells[column] && !results[index]!.person))
      throw new KarteiError(numberProblem.code, numberProblem.detail);
    const members = new PossibleMembers(segments, numbers);
    const scoped = withinScope(list, layout, results, new Set(await pullAll(main.scope)));
    const counts = members.addList(list, layout, scoped, ({ done, total }) =>
      report({ done: (total + done) >> 1, total }),
    );
    const needs = new NumberNeeds();
    needs.addList(list, layout, results, numbers);
    const unreadSheets: string[] = [];
    for await (const { name, table } of otherSheets ? await otherSheetsOf(list, main) : []) {
      if (table) members.addTable(table);
      if (table) needs.addSheet(table, numbers);
      else unreadSheets.push(name);
    }
    await pushAll([...members.people], main.deliver);
    return { counts, unreadSheets, needs: { ...needs } };
  },

  async targets(
    { ref, layout, now }: DatedInput,
    main: WithResults & { deleted(): Promise<string[]>; deliver: Push<Target> },
  ): Promise<void> {
    const list = await listOf(ref, main);
    const results = await pullAll(main.results);
    const doubts = await readingDatesAt(now, async () =>
      doubtsOf(list, layout, results, await otherSheetsOf(list, main)),
    );
    const ofList = await unknownUsernamesDoubt(list, layout, results, main.deleted);
    await pushAll(targetsOf(list, layout, results, doubts, ofList), main.deliver);
  },

  async otherRows(
    { ref, layout, now }: DatedInput,
    main: WithResults & { deleted(): Promise<string[]>; deliver: Push<OtherRow> },
  ): Promise<void> {
    const list = await listOf(ref, main);
    const results = await pullAll(main.results);
    const ofList = await unknownUsernamesDoubt(list, layout, results, main.deleted);
    const otherSheets = await sheetReaderOf(list, main);
    await pushAll(
      await readingDatesAt(now, () => otherRowsOf(list, layout, results, otherSheets, ofList)),
      main.deliver,
    );
  },

  /** For a list of protected people: every row as it stands, titles and hidden ones too. */
  async cells({ ref }: { ref: ListRef }, main: FileChunks & { deliver: Push<Cells> }): Promise<void> {
    const list = await listOf(ref, main);
    for await (const { name, table } of await otherSheetsOf(list, main))
      if (table?.rows.length !== 0) throw new KarteiError('protected-sheets', name);
    const { titles, rows } = list;
    await pushAll(
      [...titles, ...rows].map(({ number, cells }) => ({ number, cells })),
      main.deliver,
    );
  },

  /** `names` are those of the accounts, whose results come one after another. */
  async writeList(
    { ref, layout, language, names, ...output }: ListInput & Output & { language: Language; names: string[] },
    main: WithResults,
  ): Promise<void> {
    const results = await pullAll(main.results);
    const rows = results.length / names.length;
    const columns = names.map((name, at) => ({ name, results: results.slice(at * rows, (at + 1) * rows) }));
    const list = await listOf(ref, main);
    const merged = columns[0]!.results.map(
      (first, row) => columns.map(({ results }) => results[row]!).find(({ person }) => person) ?? first,
    );
    const doubts = await doubtsOf(list, layout, merged, await otherSheetsOf(list, main));
    await writeSheet(output, listSheet(list, layout, columns, doubts, language));
  },
};
