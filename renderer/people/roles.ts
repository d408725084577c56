import type { Text } from '../../electron/contract/language';
import type { Person } from '../../electron/contract/people';
import { translate } from '../platform/language';

const PERMISSIONS: Record<string, Text> = {
  root: ['System administrator', 'Systemadministration'],
  admin: ['Administrator', 'Administration'],
  dozent: ['Lecturer', 'Lehrende:r'],
  tutor: ['Tutor', 'Tutor:in'],
  autor: ['Student or member', 'Studierende:r oder Mitglied'],
  user: ['Read-only guest', 'Gast mit Leserecht'],
};
const AT_INSTITUTE: Record<string, Text> = { autor: ['Staff', 'Mitarbeiter:in'], user: ['Affiliated', 'Zugeordnet'] };
const IN_COURSE: Record<string, Text> = { autor: ['Participant', 'Teilnehmer:in'], user: ['Reader', 'Leser:in'] };

/** A permission level in plain words. An unknown level is shown unchanged. */
export function roleName(level: string, where?: 'institute' | 'course'): string {
  const texts = { ...PERMISSIONS, ...(where === 'institute' && AT_INSTITUTE), ...(where === 'course' && IN_COURSE) };
  return Object.hasOwn(texts, level) ? translate(texts[level]!) : level;
}

export function phoneBookName({ familyName, givenName, username }: Person): string {
  return [familyName, givenName].filter(Boolean).join(', ') || username;
}
