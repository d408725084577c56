import type { Extent } from '../../electron/contract/extent';
import type { Text } from '../../electron/contract/language';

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
