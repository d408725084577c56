import type { Hold } from './holds';
import type { Text } from './language';
import type { RowStatus, MatchedBy } from './lists';
import type { FileFault, Flaw, Gap, RemovalResult } from './removal';
import type { Difference } from './review';
import type { CheckResult } from './views';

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
  gone: ['Gone, cause unknown', 'Nicht mehr da, Ursache unbekannt'],
  kept: ['Not deleted', 'Nicht gelöscht'],
  open: ['Not known yet', 'Noch ungeklärt'],
  held: ['Held back', 'Zurückgehalten'],
  'not-started': ['Not started', 'Nicht begonnen'],
};

export const HOLD_LABELS: Record<Hold, Text> = {
  self: ['Your own account', 'Ihr eigenes Konto'],
  system: ['Stud.IP’s placeholder lecturer', 'Der Platzhalter für Lehrende in Stud.IP'],
  protected: ['On the list of protected people', 'Auf der Liste der geschützten Personen'],
  waiting: ['Warned, and not due yet', 'Gewarnt, die Frist läuft noch'],
  'not-checked': ['Not checked with the server yet', 'Noch nicht mit dem Server abgeglichen'],
  kept: ['Kept by an earlier decision', 'Durch eine frühere Entscheidung behalten'],
  'came-back': ['Signed in since the warning', 'Seit der Warnung angemeldet'],
  'sign-in-unknown': [
    'It is unknown whether they signed in since the warning',
    'Ob sich die Person seit der Warnung angemeldet hat, ist unbekannt',
  ],
  'not-warned': ['Not warned yet, as far as is known', 'Soweit bekannt noch nicht gewarnt'],
  marked: ['Marked in the file', 'In der Datei markiert'],
  'future-date': ['The row has a date that has not come yet', 'Die Zeile nennt ein Datum in der Zukunft'],
  'doubtful-list': [
    'This may not be a list of people to delete here',
    'Das ist womöglich keine Liste derer, die hier zu löschen sind',
  ],
  reassigned: ['The username has changed hands', 'Der Nutzername wurde neu vergeben'],
  'reason-gone': [
    'The server no longer confirms the review’s reason',
    'Der Server bestätigt den Grund aus der Überprüfung nicht mehr',
  ],
  'chat-owner': [
    'A course’s chat would be erased, with other people’s comments',
    'Der Chat einer Veranstaltung würde samt fremden Beiträgen gelöscht',
  ],
  compared: ['From comparing two installations', 'Aus dem Vergleich zweier Installationen'],
  privileged: ['Root or admin account', 'Root- oder Admin-Konto'],
  'sole-lecturer': ['Courses would have no lecturer', 'Veranstaltungen blieben ohne Lehrende'],
  renamed: ['This id now has another username', 'Diese ID hat jetzt einen anderen Nutzernamen'],
  missing: ['No longer on the server', 'Nicht mehr auf dem Server'],
  unchecked: ['Courses could not be checked', 'Veranstaltungen ließen sich nicht prüfen'],
  unconfirmed: [
    'The server does not confirm that only this person matches the row',
    'Der Server bestätigt nicht, dass die Zeile nur diese Person meint',
  ],
  'namesake-gone': [
    'The row also matches someone who was deleted earlier',
    'Die Zeile passt auch auf eine früher gelöschte Person',
  ],
  'recently-active': ['Web sign-in within the last 30 days', 'Web-Anmeldung in den letzten 30 Tagen'],
  'maybe-listed': ['The list of members may mean this person', 'Die Mitgliederliste meint womöglich diese Person'],
  duplicate: ['Possibly a duplicate account', 'Womöglich ein doppeltes Konto'],
  unlisted: ['Not on the list of members', 'Nicht auf der Mitgliederliste'],
  'never-signed-in': ['Never signed in on the web', 'Nie im Web angemeldet'],
  dormant: ['No web sign-in for a long time', 'Lange keine Web-Anmeldung'],
  picked: ['Picked from candidates', 'Aus Vorschlägen gewählt'],
  'name-only': ['Matched by name alone', 'Nur über den Namen zugeordnet'],
  'address-only': [
    'Matched by a lecturer’s address alone, which may be their institute’s',
    'Nur über die Adresse einer Lehrperson zugeordnet, die auch die ihrer Einrichtung sein kann',
  ],
};

export const DIFFERENCE_LABELS: Record<Difference, Text> = {
  name: ['Name', 'Name'],
  email: ['E-mail', 'E-Mail'],
  permission: ['Permission', 'Berechtigung'],
};

export const FLAW_LABELS: Record<Flaw, Text> = {
  changed: ['Entry changed or added', 'Eintrag verändert oder eingefügt'],
  'outcome-changed': ['Outcome changed or added', 'Ergebnis verändert oder eingefügt'],
  'outcome-missing': ['Outcome may be missing', 'Ergebnis fehlt womöglich'],
  unchecked: ['Cannot be checked', 'Nicht prüfbar'],
};

export const GAP_LABELS: Record<Gap['kind'], Text> = {
  'entries-missing': ['{n} entry is missing|{n} entries are missing', '{n} Eintrag fehlt|{n} Einträge fehlen'],
  'entries-unreadable': [
    '{n} entry cannot be read|{n} entries cannot be read',
    '{n} Eintrag ist nicht lesbar|{n} Einträge sind nicht lesbar',
  ],
  'outcomes-missing': ['{n} outcome is missing|{n} outcomes are missing', '{n} Ergebnis fehlt|{n} Ergebnisse fehlen'],
  'outcomes-unreadable': [
    '{n} outcome cannot be read|{n} outcomes cannot be read',
    '{n} Ergebnis ist nicht lesbar|{n} Ergebnisse sind nicht lesbar',
  ],
};

export const FILE_FAULT_LABELS: Record<FileFault, Text> = {
  'file-damaged': ['Parts of the file are damaged.', 'Teile der Datei sind beschädigt.'],
  'format-set-back': [
    'The file was set back to an earlier format, or replaced by a copy in that format.',
    'Die Datei wurde auf ein früheres Format zurückgesetzt oder durch eine Kopie in diesem Format ersetzt.',
  ],
  'head-missing': [
    'The keychain no longer says where the journal ends, so its newest entries may be missing.',
    'Im Schlüsselbund steht nicht mehr, wo das Journal endet. Die neuesten Einträge könnten daher fehlen.',
  ],
};

export const MATCH_LABELS: Record<MatchedBy, Text> = {
  id: ['Stud.IP id', 'Stud.IP-ID'],
  username: ['Username', 'Nutzername'],
  'matriculation-number': ['Matriculation number', 'Matrikelnummer'],
  email: ['E-mail', 'E-Mail'],
  name: ['Name', 'Name'],
  choice: ['Picked', 'Gewählt'],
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

export const ALSO_ERASED: Text = [
  'Also erased: the bookings of a person’s office hours, and every chat that they began or opened first, with everyone’s comments. Kartei guards the course chats of the running semester, but not older or other chats.',
  'Mitgelöscht werden die Buchungen der Sprechstunden und jeder Chat, den die Person begonnen oder zuerst geöffnet hat, samt allen Beiträgen. Kartei schützt die Veranstaltungschats des laufenden Semesters, ältere und andere nicht.',
];

export const LEFT_BEHIND: Text = [
  'Deleting through the API cannot be undone, and it is not complete: calendar dates, timetable entries, settings, the picture, files, messages and entries in other people’s contacts stay behind, and Stud.IP’s log records nothing. The web administration removes these too.',
  'Das Löschen über die API ist endgültig, aber nicht vollständig: Termine, Stundenplaneinträge, Einstellungen, das Bild, Dateien, Nachrichten und Einträge in fremden Kontaktlisten bleiben zurück, und das Stud.IP-Log vermerkt nichts. Die Web-Administration entfernt auch diese.',
];
