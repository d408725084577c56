import { causeOf, distinctCauses, type Cause } from '../../contract/causes';
import { isIdentifying, type ListLayout, type RowResult } from '../../contract/lists';
import type { Person } from '../../contract/people';
import { graverOf, type Evidence } from '../../contract/review';
import type { List } from '../list';
import { namesStayers, saysStay } from '../staying-words';
import type { Row, Table } from '../table';
import { NamedElsewhere } from './named-elsewhere';
import { textOf, type Knowledge } from './parts';
import { Reading } from './reading';

export type OtherSheets = AsyncIterable<{ name: string; table: Table | null }> | [];

/** What the whole file says against deleting the person of one row. */
export interface RowDoubts {
  doubts: Cause[];
  review?: Evidence;
}

const SET_ASIDE = ['struck', 'commented', 'apart'] as const;

function knowledgeOf(results: Map<number, RowResult>): Knowledge {
  return ({ number }) => {
    const { person, status, problem } = results.get(number) ?? {};
    if (person || (status === 'ambiguous' && !problem)) return 'someone';
    return status === 'not-found' ? 'nobody' : undefined;
  };
}

/** Why a row does not count as one of the list, although it stands in it. */
function setAside(row: Row, reading: Reading, result: RowResult | undefined): Cause[] {
  // Before the look-up, this row may have passed for a label, which no tick leaves out.
  if (result && !reading.isChosen(row)) return [causeOf('marked', 'not-chosen')];
  // Whoever picks the person of such a row has seen why it needed a pick.
  if (result?.person) return [];
  if (!result) return [causeOf('marked', row.hidden && !reading.layout.includeHidden ? 'hidden' : 'not-chosen')];
  const kinds = SET_ASIDE.filter((mark) => row[mark] && !(mark === 'apart' && reading.parts.labels.has(row)));
  const remarks = result.problem?.code === 'row-remark' ? [causeOf('marked', 'mention', result.input)] : [];
  return [...kinds.map((kind) => causeOf('marked', kind)), ...remarks];
}

/** Names and headings that speak of those who stay. */
function doubtsInNames({ name, sheet = '' }: List, { header, layout }: Reading): Cause[] {
  const headings = header?.cells.filter((_, column) => isIdentifying(layout.roles[column])) ?? [];
  return [
    causeOf('doubtful-list', 'file-name', name),
    causeOf('doubtful-list', 'sheet-name', sheet),
    ...headings.map((heading) => causeOf('doubtful-list', 'title', heading)),
  ].filter(({ text }) => saysStay(text) || namesStayers(text.replace(/\.\w{2,4}$/, '')));
}

/**
 * Searches the loose text for people, and returns what it says against the list as a whole. `isExplained` says that
 * some row is marked, which a text such as "gelb = bleibt" then refers to.
 */
function doubtsInTexts(list: List, { parts, header }: Reading, named: NamedElsewhere, isExplained: boolean): Cause[] {
  const doubts: Cause[] = [];
  const doubt = (text: string): unknown => doubts.push(causeOf('doubtful-list', 'title', text));
  for (const row of parts.titles) {
    const text = textOf(row);
    const namesSomeone = named.addText(text, row.number);
    const isLegend = isExplained && /=|markiert|farb|gelb|\brot|highlight|colou?r|yellow|\bred\b/i.test(text);
    if (!isLegend && (namesStayers(text) || (saysStay(text) && !namesSomeone))) doubt(text);
  }
  const notes = [...parts.titles, header ?? [], ...parts.texts].flat().flatMap((row) => row.cellNotes ?? []);
  const loose = [
    ...parts.texts.map((row) => ({ text: textOf(row), row: row.number })),
    ...[...(list.looseTexts ?? []), ...notes].map((text) => ({ text, row: 0 })),
  ];
  const unplaced = loose.filter(({ text, row }) => !named.addText(text, row));
  const isUnexplained = !isExplained && !named.doubts.size;
  // Outside the rows, a page header or a text box may be the list's title.
  for (const { text, row } of isUnexplained ? unplaced : [])
    if (saysStay(text) || (!row && namesStayers(text))) doubt(text);
  return doubts;
}

/** By row number, for each row that was looked up. A doubt about a person anywhere in the file counts for all their rows. */
export async function doubtsOf(
  list: List,
  layout: ListLayout,
  looked: RowResult[],
  otherSheets: OtherSheets,
): Promise<Map<number, RowDoubts>> {
  const results = new Map(looked.map((result) => [result.row, result]));
  const reading = new Reading(list, layout, knowledgeOf(results));
  const { people, texts } = reading.parts;
  const found = new Map<Row, Person>();
  for (const row of [...people, ...texts]) {
    const person = results.get(row.number)?.person;
    if (person) found.set(row, person);
  }
  // A recipient in copy whom the user picked is not named elsewhere by their own row.
  reading.parts.texts = texts.filter((row) => !found.has(row));
  const named = new NamedElsewhere(reading, found);
  const byRow = new Map<number, RowDoubts>();
  const reviews = new Map<string, Evidence | undefined>();
  let isAnyMarked = false;
  for (const row of people) {
    const result = results.get(row.number);
    const doubts = [...(result ? reading.doubtsIn(row) : []), ...setAside(row, reading, result)];
    const review = reading.exported.get(row)?.review;
    if (result) byRow.set(row.number, { doubts, review });
    if (result?.person) reviews.set(result.person.id, graverOf(reviews.get(result.person.id), review));
    isAnyMarked ||= doubts.some(({ kind }) => kind !== 'hidden');
    const mayMean = (): string[] => {
      if (result?.person) return [result.person.id];
      return [...named.meantBy(row), ...(result?.status === 'ambiguous' ? result.candidates.map(({ id }) => id) : [])];
    };
    const ids = doubts.length ? mayMean() : [];
    for (const cause of doubts) named.add(ids, cause, row.number);
    if (result) named.addCellsOf(row);
  }
  const ofList = [...doubtsInNames(list, reading), ...doubtsInTexts(list, reading, named, isAnyMarked)];
  for await (const { name, table } of otherSheets) {
    if (table) named.addSheet(name, table);
    else ofList.push(causeOf('doubtful-list', 'unread-sheet', '', name));
  }
  for (const { row, person } of looked) {
    const { doubts = [], review } = byRow.get(row) ?? {};
    const elsewhere = (person && named.doubts.get(person.id)) ?? [];
    const all = distinctCauses([...doubts, ...elsewhere, ...ofList]);
    byRow.set(row, { doubts: all, review: person ? reviews.get(person.id) : review });
  }
  return byRow;
}
