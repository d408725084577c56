import type { Language, Text } from '../contract/language';
import type { StaffMember } from '../contract/people';
import { filterNote } from '../contract/phone-list';
import { headings, PERSON_COLUMNS, type ExportSheet } from './sheet';

type Column = [heading: Text, cell: (member: StaffMember) => string];

function ofPerson(...fields: (typeof PERSON_COLUMNS)[number][0][]): Column[] {
  const headingOf = new Map(PERSON_COLUMNS);
  return fields.map((field) => [headingOf.get(field)!, ({ person }) => person[field]]);
}

const COLUMNS: Column[] = [
  ...ofPerson('familyName', 'givenName'),
  [['Phone', 'Telefon'], ({ phone }) => phone],
  [['Room', 'Raum'], ({ room }) => room],
  [['Office hours', 'Sprechzeiten'], ({ officeHours }) => officeHours],
  ...ofPerson('email'),
  [['Fax', 'Fax'], ({ fax }) => fax],
  ...ofPerson('namePrefix', 'nameSuffix'),
  [['Role', 'Rolle'], ({ role }) => role],
  ...ofPerson('username', 'permission', 'id'),
];

/** An institute's phone list. A filter is named in a column: a line above the table would get in the way of sorting. */
export function staffSheet(
  members: StaffMember[],
  { account, institute, filter }: { account: string; institute: string; filter: string },
  language: Language,
): ExportSheet {
  const note = filterNote(filter, language);
  const columns: Column[] = note ? [...COLUMNS, [['Extract', 'Auszug'], () => note]] : COLUMNS;
  const header = headings(
    columns.map(([heading]) => heading),
    language,
  );
  return {
    rows: [header, ...members.map((member) => columns.map(([, cell]) => cell(member)))],
    cards: members.map(({ person, room, phone, officeHours }) => ({
      account,
      person,
      posts: [{ institute, room, phone, officeHours }],
    })),
  };
}
