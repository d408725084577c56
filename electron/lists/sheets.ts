import { describe } from '../contract/errors';
import { OUTCOME_LABELS, STATUS_LABELS, HOLD_LABELS } from '../contract/labels';
import { render, type Language, type Text } from '../contract/language';
import type { Person, Post } from '../contract/people';
import type { JournalEntry, RemovalResult, RowResult } from '../contract/views';
import type { List } from './read-list';

export interface Card {
  person: Person;
  post?: Post;
  organisation?: string;
}

/** What is exported: the table for a spreadsheet, and the people in it for vCards and mail. */
export interface Sheet {
  rows: string[][];
  cards: Card[];
}

const PERSON_COLUMNS: [keyof Person, Text][] = [
  ['username', ['Username', 'Nutzername']],
  ['namePrefix', ['Title', 'Titel']],
  ['givenName', ['Given name', 'Vorname']],
  ['familyName', ['Family name', 'Nachname']],
  ['nameSuffix', ['Suffix', 'Namenszusatz']],
  ['email', ['E-mail', 'E-Mail']],
  ['permission', ['Permission', 'Berechtigung']],
  ['id', ['Stud.IP id', 'Stud.IP-ID']],
];
const POST_COLUMNS: [keyof Post, Text][] = [
  ['role', ['Role', 'Rolle']],
  ['room', ['Room', 'Raum']],
  ['phone', ['Phone', 'Telefon']],
  ['fax', ['Fax', 'Fax']],
  ['officeHours', ['Office hours', 'Sprechzeiten']],
];
const PERSON_HEADINGS = PERSON_COLUMNS.map(([, heading]) => heading);
const NOTE: Text = ['Note', 'Hinweis'];
const RESULT: Text = ['Result', 'Ergebnis'];

function personCells(person: Person | null): string[] {
  return PERSON_COLUMNS.map(([field]) => person?.[field] ?? '');
}

function headings(texts: Text[], language: Language): string[] {
  return texts.map((text) => render(text, language));
}

export function peopleSheet(people: { person: Person; accountName: string }[], language: Language): Sheet {
  const rows = people.map(({ person, accountName }) => [...personCells(person), accountName]);
  return { rows: [headings([...PERSON_HEADINGS, ['Installation', 'Installation']], language), ...rows], cards: people };
}

export function staffSheet(cards: Required<Card>[], language: Language): Sheet {
  const rows = cards.map(({ person, post }) => [...personCells(person), ...POST_COLUMNS.map(([field]) => post[field])]);
  return {
    rows: [headings([...PERSON_HEADINGS, ...POST_COLUMNS.map(([, heading]) => heading)], language), ...rows],
    cards,
  };
}

export function noteOn({ problem, duplicateOf, candidates }: RowResult, language: Language): string {
  if (duplicateOf !== null)
    return render(['Same person as row {n}', 'Dieselbe Person wie Zeile {n}'], language, { n: duplicateOf });
  return [problem && describe(problem, language), candidates.map((person) => person.username).join(', ')]
    .filter(Boolean)
    .join(' ');
}

/** The list's own columns, then what was found. Found columns are marked, so that the file can be looked up again. */
export function listSheet(list: List, hasHeader: boolean, results: RowResult[], language: Language): Sheet {
  const width = list.layout.roles.length;
  const padded = (cells: string[]): string[] => Array.from({ length: width }, (_, column) => cells[column] ?? '');
  const originals = list.rows.slice(Number(hasHeader));
  const own = hasHeader
    ? padded(list.rows[0]!.cells)
    : padded([]).map((_, n) => render(['Column {n}', 'Spalte {n}'], language, { n: n + 1 }));
  const foundPrefix = render(['Found', 'Gefunden'], language);
  const header = [
    ...own,
    ...headings([['Row', 'Zeile'], RESULT, NOTE], language),
    ...headings(PERSON_HEADINGS, language).map((heading) => `${foundPrefix}: ${heading}`),
  ];
  const rows = results.map((result, index) => [
    ...padded(originals[index]!.cells),
    String(result.row),
    render(STATUS_LABELS[result.status], language),
    noteOn(result, language),
    ...personCells(result.person),
  ]);
  return {
    rows: [header, ...rows],
    cards: results.flatMap(({ status, person }) => (status === 'found' ? [{ person: person! }] : [])),
  };
}

export function removalSheet(results: RemovalResult[], language: Language): Sheet {
  const rows = results.map(({ person, outcome, problem, holds }) => [
    ...personCells(person),
    render(OUTCOME_LABELS[outcome], language),
    problem
      ? describe(problem, language)
      : headings(
          holds.map((hold) => HOLD_LABELS[hold]),
          language,
        ).join(', '),
  ]);
  return { rows: [headings([...PERSON_HEADINGS, RESULT, NOTE], language), ...rows], cards: [] };
}

export function journalSheet(entries: JournalEntry[], language: Language): Sheet {
  const header: Text[] = [
    ['Time (UTC)', 'Zeit (UTC)'],
    ['By', 'Durch'],
    ['Account', 'Konto'],
    ['Address', 'Adresse'],
    ['From', 'Über'],
    ...PERSON_HEADINGS,
    RESULT,
    ['Known by', 'Belegt durch'],
    ['Settled (UTC)', 'Geklärt (UTC)'],
    NOTE,
  ];
  const time = (at: number | null): string => (at ? new Date(at).toISOString() : '');
  const rows = entries.map((entry) => [
    time(entry.at),
    entry.actor.username,
    entry.accountName,
    entry.site,
    entry.source,
    ...personCells(entry.person),
    render(OUTCOME_LABELS[entry.outcome], language),
    entry.evidence ?? '',
    time(entry.settledAt),
    entry.problem ? describe(entry.problem, language) : '',
  ]);
  return { rows: [headings(header, language), ...rows], cards: [] };
}
