import type { Text } from './language';
import type { CheckResult, Hold, RemovalResult, RowStatus } from './views';

/** Words that the window, the command and exported files share. */
export const STATUS_LABELS: Record<RowStatus, Text> = {
  found: ['Found', 'Gefunden'],
  ambiguous: ['Ambiguous', 'Mehrdeutig'],
  'not-found': ['Not found', 'Nicht gefunden'],
  duplicate: ['Duplicate', 'Doppelt'],
  error: ['Error', 'Fehler'],
};

export const OUTCOME_LABELS: Record<RemovalResult['outcome'], Text> = {
  deleted: ['Deleted', 'Gelöscht'],
  kept: ['Not deleted', 'Nicht gelöscht'],
  open: ['Not known yet', 'Noch ungeklärt'],
  held: ['Held back', 'Zurückgehalten'],
  'not-started': ['Not started', 'Nicht begonnen'],
};

export const HOLD_LABELS: Record<Hold, Text> = {
  self: ['Your own account', 'Ihr eigenes Konto'],
  privileged: ['Root or admin account', 'Root- oder Admin-Konto'],
  'sole-lecturer': ['Courses would have no lecturer', 'Veranstaltungen blieben ohne Lehrende'],
  renamed: ['This id now has another username', 'Diese ID hat jetzt einen anderen Nutzernamen'],
  missing: ['No longer on the server', 'Nicht mehr auf dem Server'],
  unchecked: ['Courses could not be checked', 'Veranstaltungen ließen sich nicht prüfen'],
};

export const STEP_LABELS: Record<CheckResult['step'], Text> = {
  address: ['Address', 'Adresse'],
  proxy: ['Proxy', 'Proxy'],
  tls: ['TLS', 'TLS'],
  version: ['Stud.IP version', 'Stud.IP-Version'],
  'sign-in': ['Sign-in', 'Anmeldung'],
  permission: ['Permission', 'Berechtigung'],
  keychain: ['Keychain', 'Schlüsselbund'],
};

export const LEFT_BEHIND: Text = [
  'Deleting through the API cannot be undone, and it is not complete: calendar dates, timetable entries, settings, the picture, files, messages and entries in other people’s contacts stay behind, and Stud.IP’s log records nothing. The web administration removes these too.',
  'Das Löschen über die API ist endgültig, aber nicht vollständig: Termine, Stundenplaneinträge, Einstellungen, das Bild, Dateien, Nachrichten und Einträge in fremden Kontaktlisten bleiben zurück, und das Stud.IP-Log vermerkt nichts. Die Web-Administration entfernt auch diese.',
];
