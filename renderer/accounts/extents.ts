import type { Text } from '../../electron/contract/language';
import { isBefore } from '../../electron/contract/version';
import type { Extent } from '../../electron/contract/views';

export const EXTENT_TEXTS: Record<Extent, { label: Text; hint: Text }> = {
  opened: {
    label: ['Only what I open', 'Nur was ich öffne'],
    hint: ['Finds people by name.', 'Findet Personen nach Namen.'],
  },
  staff: {
    label: ['Staff directory', 'Personalverzeichnis'],
    hint: [
      'Also finds staff by institute, room and number, and offline.',
      'Findet Personal auch nach Einrichtung, Raum und Nummer, und offline.',
    ],
  },
  everyone: {
    label: ['Full directory', 'Gesamtverzeichnis'],
    hint: [
      'Everyone, students too. For reviews and e-mail addresses.',
      'Alle, auch Studierende. Für Überprüfungen und E-Mail-Adressen.',
    ],
  },
};

/** An unknown version is given the benefit of the doubt. */
export function canListStaff(version: string): boolean {
  return !isBefore(version, '5.5');
}
