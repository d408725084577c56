import { render, type Language, type Text } from '../contract/language';
import type { AccountPerson, Person, Post } from '../contract/people';

export interface Card extends AccountPerson {
  /** The first is the one that the card is filed under. */
  posts?: (Post & { officeHours?: string })[];
  /** In place of the first post's institute. */
  organisation?: string;
  uid?: string;
}

/** What is exported: the table for a spreadsheet, and the people in it for vCards and mail. */
export interface ExportSheet {
  /** Can be gone through more than once. */
  rows: Iterable<string[]>;
  cards: Card[];
}

export const PERSON_COLUMNS: [Exclude<keyof Person, 'locked'>, Text][] = [
  ['username', ['Username', 'Nutzername']],
  ['namePrefix', ['Title', 'Titel']],
  ['givenName', ['Given name', 'Vorname']],
  ['familyName', ['Family name', 'Nachname']],
  ['nameSuffix', ['Suffix', 'Namenszusatz']],
  ['email', ['E-mail', 'E-Mail']],
  ['permission', ['Permission', 'Berechtigung']],
  ['id', ['Stud.IP id', 'Stud.IP-ID']],
];
export const PERSON_HEADINGS = PERSON_COLUMNS.map(([, heading]) => heading);

export function personCells(person: Person | null): string[] {
  return PERSON_COLUMNS.map(([field]) => person?.[field] ?? '');
}

export function headings(texts: Text[], language: Language): string[] {
  return texts.map((text) => render(text, language));
}

/** Marks what Kartei adds to a file, so that it is not taken for a list's own columns when the file is opened again. */
export function foundHeadings(texts: Text[], language: Language, account?: string): string[] {
  const found = render(['Found', 'Gefunden'], language);
  const prefix = account === undefined ? found : `${found} (${account})`;
  return headings(texts, language).map((heading) => `${prefix}: ${heading}`);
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

export function peopleSheet(people: (AccountPerson & { accountName: string })[], language: Language): ExportSheet {
  const header = headings([...PERSON_HEADINGS, ['Installation', 'Installation']], language);
  return {
    rows: lazyRows(header, people, ({ person, accountName }) => [...personCells(person), accountName]),
    cards: people,
  };
}
