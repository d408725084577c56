import { plain } from '../contract/spelling';
import type { ColumnRole } from '../contract/views';

const HEADERS: [ColumnRole, RegExp][] = [
  ['id', /^(studip)?(user|nutzer|benutzer)?id$/],
  [
    'username',
    /^(studip)?((user|nutzer|benutzer|login|anmelde|account)(name|kennung)[ns]?|user|login|(uni|rz)?kennung|account|uid|benutzer|nutzer)$/,
  ],
  ['email', /^(dienstliche|work)?e?mails?(adressen?|address(es)?|dienstlich)?$/],
  ['givenName', /^(vornamen?|rufname|(first|given|fore)names?)$/],
  ['familyName', /^((nach|familien|zu)namen?|(last|family|sur)names?)$/],
  [
    'name',
    /^(namen?|names|(full|display|formatted|anzeige|voller|vollstandiger)name|person|vorundnachname|vornamenachname|(nach)?namevorname|teilnehmer(in)?)$/,
  ],
];

/** What a German or English column heading stands for. */
export function roleOfHeader(heading: string): ColumnRole | null {
  if (heading.length > 60 || /[@\d]/.test(heading)) return null;
  const letters = plain(heading)
    .replace(/\(.*\)/, '')
    .replace(/[^a-z]/g, '');
  return HEADERS.find(([, pattern]) => pattern.test(letters))?.[0] ?? null;
}
