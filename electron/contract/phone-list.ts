import { fitsFilter } from './filter';
import { render, type Language } from './language';
import { withoutPrivate } from './office-phone';
import type { Position, StaffMember } from './people';
import { nationalDigits, numbersIn, writtenNumbersIn } from './phone';
import { oneLine } from './spelling';

// The window, the printed sheet and the exports all take their lines from here, so they list the same people.

const ONLY_A_NUMBER = /^[\s()/.+–-]*\d[\d\s()/.+–-]*$/;

function merged(rows: StaffMember[]): StaffMember {
  const all = (field: keyof Position): string =>
    [...new Set(rows.map((row) => row[field].trim()).filter(Boolean))].join('; ');
  return { ...rows[0]!, room: all('room'), phone: all('phone'), fax: all('fax'), officeHours: all('officeHours') };
}

/** One line for each person with a post. Stud.IP can hold several rows for someone at one institute. */
export function phoneListOf(staff: readonly StaffMember[]): StaffMember[] {
  const byPerson = new Map<string, StaffMember[]>();
  for (const member of staff) {
    const row = { ...member, phone: withoutPrivate(member.phone) };
    if (row.role !== 'user') byPerson.set(row.person.id, [...(byPerson.get(row.person.id) ?? []), row]);
  }
  return [...byPerson.values()].map(merged);
}

/** By name, room or number. A number also fits with or without its country code. */
export function fitsLine({ person, room, phone }: StaffMember, filter: string): boolean {
  const numbers = numbersIn(phone);
  if (ONLY_A_NUMBER.test(filter) && numbers.some((digits) => `0${digits}`.includes(nationalDigits(filter))))
    return true;
  const name = [person.familyName || person.username, person.givenName, person.namePrefix];
  return fitsFilter([...name, room, ...writtenNumbersIn(phone)], filter);
}

/** What a filtered sheet says about itself. Empty for a whole one. */
export function filterNote(filter: string, language: Language): string {
  const text = oneLine(filter);
  return text && render(['Filtered by “{text}”', 'Gefiltert nach „{text}“'], language, { text });
}
