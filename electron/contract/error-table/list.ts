import { ofKind } from './kind';

/** Saving as CSV would be simpler, but loses the marks on those who stay. */
const COPY_ROWS = [
  'Copy the rows into a new workbook, and check that strike-through, colours and notes come along.',
  'Kopieren Sie die Zeilen in eine neue Arbeitsmappe und prüfen Sie, ob Durchstreichungen, Farben und Notizen mitkommen.',
] as const;

export const LIST_ERRORS = {
  ...ofKind('list', {
    'list-too-big': [
      'The file is larger than 20 MB, or as XLSX or ODS than 100 MB. Split it or remove columns.',
      'Die Datei ist größer als 20 MB, als XLSX oder ODS größer als 100 MB. Teilen Sie sie auf oder entfernen Sie Spalten.',
    ],
    'list-too-long': [
      'The list has more than 100,000 rows. Split it.',
      'Die Liste hat mehr als 100.000 Zeilen. Teilen Sie sie auf.',
    ],
    'list-too-wide': [
      'A row has more than 256 columns or 100,000 characters. Remove the columns you do not need.',
      'Eine Zeile hat mehr als 256 Spalten oder 100.000 Zeichen. Entfernen Sie überflüssige Spalten.',
    ],
    'workbook-too-big': [
      'The workbook holds more than 200 MB of content. Save the sheet as CSV.',
      'Die Arbeitsmappe hat mehr als 200 MB Inhalt. Speichern Sie das Blatt als CSV.',
    ],
    'list-too-many-rules': [
      'The sheet has too many conditional formats for its rows, and they may mark people who stay. Delete the rules that mark nobody, or split the list.',
      'Das Blatt hat für seine Zeilen zu viele bedingte Formatierungen, und diese können Personen markieren, die bleiben. Löschen Sie Regeln, die niemanden markieren, oder teilen Sie die Liste auf.',
    ],
    'list-too-many-styles': [
      `The file has too many styles or CSS rules to work out how its cells look. ${COPY_ROWS[0]}`,
      `Die Datei hat zu viele Formatvorlagen oder CSS-Regeln, um das Aussehen ihrer Zellen zu ermitteln. ${COPY_ROWS[1]}`,
    ],
    'list-too-many-repeats': [
      `The file repeats cells, merged cells, long texts or notes too often. ${COPY_ROWS[0]}`,
      `Die Datei wiederholt Zellen, verbundene Zellen, lange Texte oder Notizen zu oft. ${COPY_ROWS[1]}`,
    ],
    'list-too-much-markup': [
      `The file has too much XML or HTML for its size, or too many tags that are open at once. ${COPY_ROWS[0]}`,
      `Die Datei hat für ihre Größe zu viel XML oder HTML oder zu viele zugleich offene Tags. ${COPY_ROWS[1]}`,
    ],
    'list-too-deep': [
      `The file nests elements, tables, styles or formulas more than 256 deep. ${COPY_ROWS[0]}`,
      `Die Datei verschachtelt Elemente, Tabellen, Formatvorlagen oder Formeln mehr als 256 Ebenen tief. ${COPY_ROWS[1]}`,
    ],
    'list-format': [
      'This is neither text nor any format that Kartei knows. Save the list as XLSX, ODS or CSV.',
      'Das ist weder Text noch ein Format, das Kartei kennt. Speichern Sie die Liste als XLSX, ODS oder CSV.',
    ],
    'list-other-format': [
      'Kartei cannot read this format ({detail}). Save the list as XLSX, ODS or CSV.',
      'Kartei kann dieses Format nicht lesen ({detail}). Speichern Sie die Liste als XLSX, ODS oder CSV.',
    ],
    'list-encrypted': [
      'The workbook is encrypted. Save a copy without a password.',
      'Die Arbeitsmappe ist verschlüsselt. Speichern Sie eine Kopie ohne Kennwort.',
    ],
    'list-damaged': [
      'The {detail} file is damaged or incomplete. Open it in the program that wrote it and save it again.',
      'Die {detail}-Datei ist beschädigt oder unvollständig. Öffnen Sie sie im Programm, aus dem sie stammt, und speichern Sie sie neu.',
    ],
    'list-no-sheet': [
      'The file has no sheet of that name. Its sheets: {detail}.',
      'Die Datei hat kein Blatt dieses Namens. Ihre Blätter: {detail}.',
    ],
    'list-quote': [
      'A quotation mark in line {detail} is never closed, or only in a later row, so rows would be lost. Remove it or write out what it stands for.',
      'Ein Anführungszeichen in Zeile {detail} wird nie oder erst in einer späteren Zeile geschlossen, sodass Zeilen verloren gingen. Entfernen Sie es oder schreiben Sie aus, wofür es steht.',
    ],
    'list-empty': ['The list has no rows to look up.', 'Die Liste hat keine Zeilen zum Nachschlagen.'],
    'list-replaced': [
      'The list on screen is no longer the one that is open. Close it and open the file again.',
      'Die angezeigte Liste ist nicht mehr die geöffnete. Schließen Sie sie und öffnen Sie die Datei erneut.',
    ],
    'list-columns': [
      'It is not clear which column holds the username, e-mail address, id, matriculation number or name. Choose the columns or give them headers.',
      'Es ist unklar, welche Spalte Nutzername, E-Mail-Adresse, ID, Matrikelnummer oder Namen enthält. Wählen Sie die Spalten aus oder geben Sie ihnen Überschriften.',
    ],
    'list-form': [
      'This looks like the responses to a form, where a name or an address may be that of whoever filled it in. Choose the column with the people who are meant.',
      'Das sieht nach den Antworten auf ein Formular aus. Name und Adresse können dort zu der Person gehören, die es ausgefüllt hat. Wählen Sie die Spalte mit den gemeinten Personen.',
    ],
    'list-twice': [
      'More than one column could hold the same thing ({detail}). Choose one of them.',
      'Mehrere Spalten könnten dasselbe enthalten ({detail}). Wählen Sie eine davon.',
    ],
    'list-code-page': [
      'The file is not Unicode and was read as {detail}. If names look wrong, save it as UTF-8.',
      'Die Datei ist kein Unicode und wurde als {detail} gelesen. Speichern Sie sie als UTF-8, falls Namen falsch aussehen.',
    ],
    'list-sheet': ['The sheet “{detail}” was read.', 'Gelesen wurde das Blatt „{detail}“.'],
    'list-other-sheets': ['Other sheets left out: {detail}.', 'Ausgelassene weitere Blätter: {detail}.'],
    'list-hidden-sheets': ['Hidden sheets left out: {detail}.', 'Ausgelassene ausgeblendete Blätter: {detail}.'],
    'list-hidden-columns': [
      'Hidden columns, which are not used unless you choose them: {detail}.',
      'Ausgeblendete Spalten, die nur auf Ihre Wahl hin verwendet werden: {detail}.',
    ],
    'numbers-unused': ['Matched without the numbers.', 'Ohne die Nummern zugeordnet.'],
    'numbers-lacking': [
      'Stud.IP has no matriculation number for {detail} of these people, so no number can name them.',
      'Für {detail} dieser Personen hat Stud.IP keine Matrikelnummer, daher kann keine Nummer sie nennen.',
    ],
    'list-title': ['Rows above the header left out: {detail}.', 'Ausgelassene Zeilen über der Kopfzeile: {detail}.'],
  }),
  ...ofKind('row', {
    'row-empty': ['The chosen columns are empty in this row.', 'Die gewählten Spalten sind in dieser Zeile leer.'],
    'row-too-long': [
      'This row is too long to be a name or an address. Check the columns.',
      'Diese Zeile ist zu lang für einen Namen oder eine Adresse. Prüfen Sie die Spalten.',
    ],
    'row-garbled': [
      'Letters of this row were lost when the file was saved. Save the original again as UTF-8.',
      'Beim Speichern der Datei gingen Buchstaben dieser Zeile verloren. Speichern Sie das Original erneut als UTF-8.',
    ],
    'row-rounded': [
      '“{detail}” has lost digits to scientific notation. Export the original again with this column as text.',
      '„{detail}“ hat durch die Exponentialschreibweise Ziffern verloren. Exportieren Sie das Original erneut mit dieser Spalte als Text.',
    ],
    'row-formula': [
      'This row has a formula without a stored value. Open the file in a spreadsheet program and save it again.',
      'Diese Zeile enthält eine Formel ohne gespeicherten Wert. Öffnen Sie die Datei in einem Tabellenprogramm und speichern Sie sie neu.',
    ],
    'row-formula-error': [
      'A formula in this row gave the error {detail}. Correct it.',
      'Eine Formel dieser Zeile ergab den Fehler {detail}. Korrigieren Sie sie.',
    ],
    'row-conflict': [
      '“{detail}” does not match the person in the rest of the row.',
      '„{detail}“ passt nicht zu der Person, die der Rest der Zeile nennt.',
    ],
    'row-other-person': [
      '“{detail}” names someone else. If that column is not about the person, set it to “Not used”.',
      '„{detail}“ nennt jemand anderen. Verwenden Sie diese Spalte nicht, wenn sie nicht die Person meint.',
    ],
    'row-someone-else': [
      'The address is that of “{detail}”, whom the row names as a supervisor, deputy or the like.',
      'Die Adresse gehört zu „{detail}“. Diese Person steht in der Zeile als Vorgesetzte, Vertretung oder Ähnliches.',
    ],
    'row-slipped': [
      'This row has more or fewer cells than the others, so they may have slipped into the wrong columns. Check whom it means.',
      'Diese Zeile hat mehr oder weniger Zellen als die anderen, sie können also in falsche Spalten verrutscht sein. Prüfen Sie, wer gemeint ist.',
    ],
    'row-principal': [
      'Stud.IP does not show “{detail}” for anyone. The part before the @ is a username, but that may be someone else’s.',
      'Stud.IP zeigt „{detail}“ bei niemandem. Der Teil vor dem @ ist ein Nutzername, kann aber jemand anderem gehören.',
    ],
    'row-spelling': [
      '“{detail}” is spelled or ordered differently in Stud.IP, and may be someone else.',
      '„{detail}“ steht in Stud.IP in anderer Schreibweise oder Reihenfolge und kann jemand anderes sein.',
    ],
    'row-word': [
      '“{detail}” is one person’s username, but may be another’s name. If the column contains usernames, set it to “Username”.',
      '„{detail}“ ist ein Nutzername, kann aber auch der Name einer anderen Person sein. Geben Sie an, wenn die Spalte Nutzernamen enthält.',
    ],
    'row-remark': ['The row carries the remark “{detail}”.', 'Die Zeile trägt die Anmerkung „{detail}“.'],
    'row-struck': ['This row is struck through.', 'Diese Zeile ist durchgestrichen.'],
    'row-commented': ['This row is commented out.', 'Diese Zeile ist auskommentiert.'],
    'row-deleted': ['Deleted on {detail}.', 'Gelöscht am {detail}.'],
    'row-apart': [
      'This row does not seem to belong to the list: a heading, a signature, or someone under another heading.',
      'Diese Zeile gehört wohl nicht zur Liste: eine Überschrift, eine Signatur oder jemand unter einer anderen Überschrift.',
    ],
    'row-address-unknown': [
      'No person has this as their visible address. Stud.IP sends none for people who hide theirs, and an institute’s in place of a lecturer’s hidden one.',
      'Niemand zeigt diese Adresse. Für verborgene Adressen sendet Stud.IP keine, bei Lehrenden stattdessen die einer Einrichtung.',
    ],
    'row-address-hidden': [
      '“{detail}” cannot be compared, because Stud.IP hides this person’s address.',
      '„{detail}“ lässt sich nicht vergleichen, weil Stud.IP die Adresse dieser Person verbirgt.',
    ],
    'row-address-lecturer': [
      '“{detail}” is not the address that Stud.IP shows for this lecturer. That may be an institute’s, in place of a hidden one.',
      '„{detail}“ ist nicht die Adresse, die Stud.IP für diese Lehrperson zeigt. Jene kann die einer Einrichtung sein, anstelle einer verborgenen.',
    ],
    'row-number-unknown': [
      'No account has the matriculation number “{detail}”.',
      'Kein Konto hat die Matrikelnummer „{detail}“.',
    ],
    'row-number-shared': [
      'Several accounts have the matriculation number “{detail}”.',
      'Mehrere Konten haben die Matrikelnummer „{detail}“.',
    ],
    'row-number-username': [
      '“{detail}” is one account’s matriculation number and another’s username.',
      '„{detail}“ ist die Matrikelnummer eines Kontos und der Nutzername eines anderen.',
    ],
    'row-number-zeros': [
      'A matriculation number matches “{detail}” except for leading zeros or separators, which spreadsheets often change.',
      'Eine Matrikelnummer passt zu „{detail}“ bis auf führende Nullen oder Trennzeichen, und Tabellenprogramme verändern diese.',
    ],
    'row-zeros': [
      'A username matches except for leading zeros or separators, which spreadsheets often change.',
      'Ein Nutzername mit führenden Nullen oder ohne Trennzeichen passt, und Tabellenprogramme verändern diese.',
    ],
  }),
  ...ofKind('unsearchable', {
    'not-cached': [
      'That is not stored on this computer. Look it up once while online.',
      'Das ist auf diesem Rechner nicht gespeichert. Rufen Sie es einmal online ab.',
    ],
    'needs-copy': [
      'Stud.IP cannot search by e-mail address. That needs the full directory.',
      'Stud.IP kann nicht nach E-Mail-Adressen suchen. Dafür braucht es das Gesamtverzeichnis.',
    ],
    'numbers-old-server': [
      'Stud.IP tells matriculation numbers only from version 6.3 on, and this is {detail}. It needs usernames, addresses or names.',
      'Stud.IP nennt Matrikelnummern erst ab Version 6.3, hier läuft {detail}. Es braucht Nutzernamen, Adressen oder Namen.',
    ],
    'numbers-withheld': [
      'Stud.IP tells matriculation numbers only to root. Other logins need usernames, addresses or names.',
      'Stud.IP nennt Matrikelnummern nur Root. Andere Zugänge brauchen Nutzernamen, Adressen oder Namen.',
    ],
    'numbers-offline': [
      'Matriculation numbers are no part of the full directory, so they can be looked up only online.',
      'Matrikelnummern gehören nicht zum Gesamtverzeichnis und lassen sich daher nur online nachschlagen.',
    ],
    'numbers-none': [
      'No account of this Stud.IP has a matriculation number. It needs usernames, addresses or names.',
      'Kein Konto dieses Stud.IP hat eine Matrikelnummer. Es braucht Nutzernamen, Adressen oder Namen.',
    ],
    'numbers-unsteady': [
      'Accounts kept being added or removed while the matriculation numbers were read. Try again later.',
      'Beim Lesen der Matrikelnummern kamen ständig Konten hinzu oder fielen weg. Versuchen Sie es später erneut.',
    ],
    'sees-only-visible': [
      'This login does not see people who have made themselves invisible.',
      'Dieser Zugang sieht keine Personen, die sich unsichtbar gemacht haben.',
    ],
    'too-many-hits': [
      'Too many people match to check them all on the server. That needs the full directory.',
      'Es passen zu viele Personen, um sie auf dem Server zu durchsuchen. Dafür braucht es das Gesamtverzeichnis.',
    ],
  }),
};
