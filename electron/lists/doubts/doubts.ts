import { causeOf, distinctCauses, type Cause } from '../../contract/causes';
import { isIdentifying, type ListLayout, type RowResult } from '../../contract/lists';
import type { Person } from '../../contract/people';
import { graverOf, type Evidence } from '../../contract/reasons';
import { lower } from '../../contract/spelling';
import { withoutRemarks } from '../../people/written-name';
import type { List } from '../list';
import type { Row, Table } from '../table';
import { hasDateToCome } from './dates';
import { NamedElsewhere } from './named-elsewhere';
import { textOf, type Knowledge } from './parts';
import { Reading } from './reading';
import { isLegend, suggestsStaying } from './staying-words';
import { doubtsInNames, doubtsInRemarks, doubtsInSheet, doubtsInTexts } from './whole-list';

export type OtherSheets = AsyncIterable<{ name: string; table: Table | null }> | [];

/** What the whole file says against deleting the person of one row. */
export interface RowDoubts {
  doubts: Cause[];
  review?: Evidence;
}

/** Each row carries these, and a group is released as a whole. */
const MAX_CAUSES_OF_LIST = 10;
const SET_ASIDE = ['struck', 'commented', 'apart'] as const;

function knowledgeOf(results: Map<number, RowResult>): Knowledge {
  return ({ number }) => {
    const { person, status } = results.get(number) ?? {};
    if (person) return 'someone';
    if (status === 'ambiguous') return 'maybe';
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

/** "Meier (Elternzeit)" is found by the address beside it. Brackets that most rows have are a directory's habit. */
function remarkTest({ shown, layout }: Reading): (row: Row, person: Person) => Cause[] {
  const withRemarks = ({ cells }: Row): string[] =>
    cells.filter(
      (cell, column) => isIdentifying(layout.roles[column]) && (/[?!]/.test(cell) || withoutRemarks(cell).remark),
    );
  const sample = shown.slice(0, 200);
  const isHabit = sample.filter((row) => /\(\p{L}{2}/u.test(withRemarks(row).join())).length * 2 > sample.length;
  return (row, { username, email, formattedName }) =>
    withRemarks(row).flatMap((cell) => {
      const { remark } = withoutRemarks(cell);
      const isOwn = [`(${username})`, `(${email})`, withoutRemarks(formattedName).remark]
        .map(lower)
        .includes(lower(remark));
      const objects = suggestsStaying(remark) || hasDateToCome(remark);
      return (remark && isOwn) || (isHabit && remark && !objects) ? [] : causeOf('marked', 'remark', remark || cell);
    });
}

/** Remarks such as "↑ ruht" on a line of their own, by the number of the row above them. */
function remarksBelow({ parts }: Reading): Map<number, Cause> {
  const pointsUp = (text: string): boolean =>
    !/[:=*#-]$/.test(text) &&
    !isLegend(text) &&
    (/^([↑^→]|->)/.test(text) || (/^\p{Ll}+ |^(bleibt|stays)/u.test(text) && suggestsStaying(text)));
  const remarks = parts.texts.filter((row) => pointsUp(textOf(row)));
  return new Map(remarks.map((row) => [row.number - 1, causeOf('marked', 'remark', textOf(row))]));
}

function firstOfEachHold(causes: Cause[]): Cause[] {
  const holds = [...new Set(causes.map(({ hold }) => hold))];
  return holds.flatMap((hold) => causes.filter((cause) => cause.hold === hold).slice(0, MAX_CAUSES_OF_LIST));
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
  const remarksIn = remarkTest(reading);
  const below = remarksBelow(reading);
  for (const row of people) {
    const result = results.get(row.number);
    const doubts = [...(result ? reading.doubtsIn(row) : []), ...setAside(row, reading, result)];
    if (result?.person && result.matchedBy !== 'choice') doubts.push(...remarksIn(row, result.person));
    if (below.has(row.number)) doubts.push(below.get(row.number)!);
    const review = reading.exported.get(row)?.review;
    if (result) byRow.set(row.number, { doubts, review });
    if (result?.person) reviews.set(result.person.id, graverOf(reviews.get(result.person.id), review));
    const mayMean = (): string[] => {
      if (result?.person) return [result.person.id];
      return [...named.meantBy(row), ...(result?.status === 'ambiguous' ? result.candidates.map(({ id }) => id) : [])];
    };
    const ids = doubts.length ? mayMean() : [];
    for (const cause of doubts) named.add(ids, cause, row.number);
    if (result) named.addCellsOf(row);
  }
  const ofList = [
    ...doubtsInNames(list, reading),
    ...doubtsInTexts(list, reading, named),
    ...doubtsInRemarks(
      [...byRow.values()].flatMap(({ doubts }) => doubts),
      named,
    ),
  ];
  for await (const { name, table } of otherSheets)
    for (const cause of doubtsInSheet(name, table, reading, named)) ofList.push(cause);
  const ofEveryone = firstOfEachHold(distinctCauses(ofList));
  for (const { row, person } of looked) {
    const { doubts = [], review } = byRow.get(row) ?? {};
    const elsewhere = (person && named.doubts.get(person.id)) ?? [];
    const all = distinctCauses([...doubts, ...elsewhere, ...ofEveryone]);
    byRow.set(row, { doubts: all, review: person ? reviews.get(person.id) : review });
  }
  return byRow;
}
