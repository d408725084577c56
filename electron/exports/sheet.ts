import type { Cause } from '../contract/causes';
import { describe } from '../contract/errors';
import { OUTCOME_LABELS, STATUS_LABELS } from '../contract/labels';
import { render, type Language, type Text } from '../contract/language';
import type { Candidate, ListLayout, RowResult } from '../contract/lists';
import type { Person, Position } from '../contract/people';
import type { RowDoubts } from '../lists/doubts/doubts';
import { CAUSES, causesCell, CODE, codeOf, NOTE, RESULT } from '../lists/doubts/own-export';
import { dataRows, rowsLeftOut, type List } from '../lists/list';

export interface Card {
  person: Person;
  position?: Position;
  organisation?: string;
}

/** What is exported: the table for a spreadsheet, and the people in it for vCards and mail. */
export interface Sheet {
  /** Can be gone through more than once. */
  rows: Iterable<string[]>;
  cards: Card[];
}

const PERSON_COLUMNS: [Exclude<keyof Person, 'locked'>, Text][] = [
  ['username', ['Username', 'Nutzername']],
  ['namePrefix', ['Title', 'Titel']],
  ['givenName', ['Given name', 'Vorname']],
  ['familyName', ['Family name', 'Nachname']],
  ['nameSuffix', ['Suffix', 'Namenszusatz']],
  ['email', ['E-mail', 'E-Mail']],
  ['permission', ['Permission', 'Berechtigung']],
  ['id', ['Stud.IP id', 'Stud.IP-ID']],
];
const POSITION_COLUMNS: [keyof Position, Text][] = [
  ['role', ['Role', 'Rolle']],
  ['room', ['Room', 'Raum']],
  ['phone', ['Phone', 'Telefon']],
  ['fax', ['Fax', 'Fax']],
  ['officeHours', ['Office hours', 'Sprechzeiten']],
];
export const PERSON_HEADINGS = PERSON_COLUMNS.map(([, heading]) => heading);

export function personCells(person: Person | null): string[] {
  return PERSON_COLUMNS.map(([field]) => person?.[field] ?? '');
}

export function headings(texts: Text[], language: Language): string[] {
  return texts.map((text) => render(text, language));
}

/** A table whose rows are made as they are read, so that a large one is never in memory whole. */
export function lazyRows<T>(
  header: string[],
  items: readonly T[],
  toRow: (item: T, index: number) => string[],
): Iterable<string[]> {
  return {
    *[Symbol.iterator]() {
      yield header;
      for (const [index, item] of items.entries()) yield toRow(item, index);
    },
  };
}

export function foundCards(results: RowResult[]): Card[] {
  return results.flatMap(({ status, person, gone }) => (status === 'found' && !gone ? [{ person: person! }] : []));
}

export function peopleSheet(people: { person: Person; accountName: string }[], language: Language): Sheet {
  const header = headings([...PERSON_HEADINGS, ['Installation', 'Installation']], language);
  return {
    rows: lazyRows(header, people, ({ person, accountName }) => [...personCells(person), accountName]),
    cards: people,
  };
}

export function staffSheet(cards: Required<Card>[], language: Language): Sheet {
  const rows = cards.map(({ person, position }) => [
    ...personCells(person),
    ...POSITION_COLUMNS.map(([field]) => position[field]),
  ]);
  return {
    rows: [headings([...PERSON_HEADINGS, ...POSITION_COLUMNS.map(([, heading]) => heading)], language), ...rows],
    cards,
  };
}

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

/** One card for someone whom several installations show alike. */
function distinctCards(columns: ResultColumn[]): Card[] {
  const keyOf = ({ person }: Card): string => [person.username, person.formattedName, person.email].join('\n');
  return [
    ...new Map(columns.flatMap(({ results }) => foundCards(results)).map((card) => [keyOf(card), card])).values(),
  ];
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
): Sheet {
  const width = list.layout.roles.length;
  const padded = (cells: string[]): string[] => Array.from({ length: width }, (_, column) => cells[column] ?? '');
  const originals = dataRows(list, layout);
  const own = layout.hasHeader
    ? padded(list.rows[0]!.cells)
    : padded([]).map((_, n) => render(['Column {n}', 'Spalte {n}'], language, { n: n + 1 }));
  const found = render(['Found', 'Gefunden'], language);
  const prefixed = (prefix: string, texts: Text[]): string[] =>
    headings(texts, language).map((heading) => `${prefix}: ${heading}`);
  const added =
    columns.length === 1
      ? [...headings([RESULT, NOTE], language), ...prefixed(found, PERSON_HEADINGS)]
      : columns.flatMap(({ name }) => prefixed(`${found} (${name})`, [RESULT, NOTE, ...PERSON_HEADINGS]));
  const cellsOf = (result: RowResult): string[] => [
    render(result.gone ? OUTCOME_LABELS.deleted : STATUS_LABELS[result.status], language),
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
  return { rows, cards: distinctCards(columns) };
}
