import { causeOf, distinctCauses, type Cause } from '../../contract/causes';
import { isIdentifying, type ListLayout, type RowResult } from '../../contract/lists';
import type { Person } from '../../contract/people';
import { moreSevereOf, type Evidence } from '../../contract/reasons';
import { lower } from '../../contract/spelling';
import { withoutRemarks } from '../../people/written-name';
import type { List } from '../list';
import { SAMPLE_SIZE, type Row, type Table } from '../table';
import { ListAnalysis } from './analysis';
import { rowText, type MatchStateOf } from './classify-rows';
import { hasFutureDate } from './dates';
import { NamedElsewhere } from './named-elsewhere';
import { isLegend, suggestsStaying } from './staying-words';
import { unreadStyleFinder } from './unread-styles';
import { doubtsInNames, doubtsInRemarks, doubtsInSheet, doubtsInTexts } from './whole-list';

export type OtherSheets = AsyncIterable<{ name: string; table: Table | null }> | [];

/** What the whole file says against deleting the person of one row. */
export interface RowDoubts {
  doubts: Cause[];
  review?: Evidence;
}

/** Per hold. Every row gets a copy of the causes that concern the whole list, and a few are enough to hold it. */
const MAX_CAUSES_OF_LIST = 10;
const SET_ASIDE = ['struck', 'commented', 'apart'] as const;

function matchStatesIn(results: Map<number, RowResult>): MatchStateOf {
  return ({ number }) => {
    const { person, status } = results.get(number) ?? {};
    if (person) return 'someone';
    if (status === 'ambiguous') return 'maybe';
    return status === 'not-found' ? 'nobody' : undefined;
  };
}

/** Why a row does not count as one of the list, although it stands in it. */
function setAsideCauses(row: Row, analysis: ListAnalysis, result: RowResult | undefined): Cause[] {
  // Ticks never filter out labels. A row that looked like one may since have been found to name a person.
  if (result && !analysis.isChosen(row)) return [causeOf('marked', 'not-chosen')];
  // A row that is set aside has a person only if the user picked one, and so has seen the mark.
  if (result?.person) return [];
  if (!result) return [causeOf('marked', row.hidden && !analysis.layout.includeHidden ? 'hidden' : 'not-chosen')];
  const kinds = SET_ASIDE.filter((mark) => row[mark] && !(mark === 'apart' && analysis.classified.labels.has(row)));
  const remarks = result.problem?.code === 'row-remark' ? [causeOf('marked', 'mention', result.input)] : [];
  return [...kinds.map((kind) => causeOf('marked', kind)), ...remarks];
}

/**
 * Finds remarks in the cells that name the person, as in "Meier (Elternzeit)". If most rows have brackets, as in an
 * address book's "Meier (Physik)", brackets count only where they suggest staying or hold a future date.
 */
function remarkFinder({ shown, layout }: ListAnalysis): (row: Row, person: Person) => Cause[] {
  const withRemarks = ({ cells }: Row): string[] =>
    cells.filter(
      (cell, column) => isIdentifying(layout.roles[column]) && (/[?!]/.test(cell) || withoutRemarks(cell).remark),
    );
  const sample = shown.slice(0, SAMPLE_SIZE);
  const areBracketsUsual =
    sample.filter((row) => /\(\p{L}{2}/u.test(withRemarks(row).join())).length * 2 > sample.length;
  return (row, { username, email, formattedName }) =>
    withRemarks(row).flatMap((cell) => {
      const { remark } = withoutRemarks(cell);
      const isOwn = [`(${username})`, `(${email})`, withoutRemarks(formattedName).remark]
        .map(lower)
        .includes(lower(remark));
      const isObjection = suggestsStaying(remark) || hasFutureDate(remark);
      return (remark && isOwn) || (areBracketsUsual && remark && !isObjection)
        ? []
        : causeOf('marked', 'remark', remark || cell);
    });
}

/** Remarks such as "↑ ruht" on a line of their own, by the number of the row above them. */
function remarksBelow({ classified }: ListAnalysis): Map<number, Cause> {
  const pointsUp = (text: string): boolean =>
    !/[:=*#-]$/.test(text) &&
    !isLegend(text) &&
    (/^([↑^→]|->)/.test(text) || (/^\p{Ll}+ |^(bleibt|stays)/u.test(text) && suggestsStaying(text)));
  const remarks = classified.texts.filter((row) => pointsUp(rowText(row)));
  return new Map(remarks.map((row) => [row.number - 1, causeOf('marked', 'remark', rowText(row))]));
}

function limitPerHold(causes: Cause[]): Cause[] {
  const holds = [...new Set(causes.map(({ hold }) => hold))];
  return holds.flatMap((hold) => causes.filter((cause) => cause.hold === hold).slice(0, MAX_CAUSES_OF_LIST));
}

/**
 * `byRow` is for each row that was looked up. A doubt about a person anywhere in the file counts for all their rows.
 * `byPerson` also has what the file says about `others`.
 */
export async function weighFile(
  list: List,
  layout: ListLayout,
  lookedUp: RowResult[],
  otherSheets: OtherSheets,
  others: Person[] = [],
): Promise<{ byRow: Map<number, RowDoubts>; byPerson: Map<string, Cause[]> }> {
  const results = new Map(lookedUp.map((result) => [result.row, result]));
  const analysis = new ListAnalysis(list, layout, matchStatesIn(results));
  const { people, texts } = analysis.classified;
  const found = new Map<Row, Person>();
  for (const row of [...people, ...texts]) {
    const person = results.get(row.number)?.person;
    if (person) found.set(row, person);
  }
  // A Cc recipient whom the user picked is a person now. As text, their own row would count as a mention of them.
  analysis.classified.texts = texts.filter((row) => !found.has(row));
  const named = new NamedElsewhere(analysis, found, others);
  const byRow = new Map<number, RowDoubts>();
  const reviews = new Map<string, Evidence | undefined>();
  const remarksIn = remarkFinder(analysis);
  const unreadStyleIn = unreadStyleFinder(people);
  const below = remarksBelow(analysis);
  for (const row of people) {
    const result = results.get(row.number);
    const doubts = [...(result ? analysis.doubtsIn(row) : []), ...setAsideCauses(row, analysis, result)];
    if (result?.person && result.matchedBy !== 'choice') doubts.push(...remarksIn(row, result.person));
    doubts.push(...unreadStyleIn(row));
    if (below.has(row.number)) doubts.push(below.get(row.number)!);
    const review = analysis.exported.get(row)?.review;
    if (result) byRow.set(row.number, { doubts, review });
    if (result?.person) reviews.set(result.person.id, moreSevereOf(reviews.get(result.person.id), review));
    const possibleIds = (): string[] => {
      if (result?.person) return [result.person.id];
      return [
        ...named.possibleIdsOf(row),
        ...(result?.status === 'ambiguous' ? result.candidates.map(({ id }) => id) : []),
      ];
    };
    const ids = doubts.length ? possibleIds() : [];
    for (const cause of doubts) named.addDoubt(ids, cause, row.number);
    if (result) named.addCellsOf(row);
  }
  const ofList = [
    ...doubtsInNames(list, analysis),
    ...doubtsInTexts(list, analysis, named),
    ...doubtsInRemarks(
      [...byRow.values()].flatMap(({ doubts }) => doubts),
      named,
    ),
  ];
  for await (const { name, table } of otherSheets)
    for (const cause of doubtsInSheet(name, table, analysis, named)) ofList.push(cause);
  const ofEveryone = limitPerHold(distinctCauses(ofList));
  for (const { row, person } of lookedUp) {
    const { doubts = [], review } = byRow.get(row) ?? {};
    const elsewhere = (person && named.doubts.get(person.id)) ?? [];
    const all = distinctCauses([...doubts, ...elsewhere, ...ofEveryone]);
    byRow.set(row, { doubts: all, review: person ? reviews.get(person.id) : review });
  }
  return { byRow, byPerson: named.doubts };
}

export async function doubtsOf(...input: Parameters<typeof weighFile>): Promise<Map<number, RowDoubts>> {
  return (await weighFile(...input)).byRow;
}
