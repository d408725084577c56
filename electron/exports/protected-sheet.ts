import type { Protection } from '../contract/cleanup';
import { render, type Language } from '../contract/language';
import { CODE, codeOf, REASON } from './hold-columns';
import { utc } from './removal-sheets';
import { headings, lazyRows, type ExportSheet } from './sheet';

/** The English and the German heading of each column that is read in again, and then others that people write. */
export const PROTECTED_COLUMNS = {
  username: ['Username', 'Nutzername', 'Benutzername', 'Login', 'Kennung'],
  name: ['Name', 'Name'],
  id: ['Stud.IP id', 'Stud.IP-ID', 'user_id'],
  reason: [...REASON, 'Begründung'],
  until: ['Until', 'Bis', 'End', 'Ende', 'Gültig bis', 'Geschützt bis'],
  site: ['Installation', 'Installation'],
} as const;

/** Its code holds everyone in it back, should it ever be opened as a list to delete. */
export function protectedSheet(protections: Protection[], site: string, language: Language): ExportSheet {
  const header = [
    ...Object.values(PROTECTED_COLUMNS).map(([en, de]) => render([en, de], language)),
    ...headings([['Protected by', 'Geschützt durch'], ['Since (UTC)', 'Seit (UTC)'], CODE], language),
  ];
  const rows = lazyRows(header, protections, ({ person, reason, until, by, at }) => [
    person.username,
    person.formattedName,
    person.id,
    reason,
    until ?? '',
    site,
    by,
    utc(at),
    codeOf(['protected']),
  ]);
  return { rows, cards: [] };
}
