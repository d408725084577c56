import type { Text } from './language';

/** Every error: what happened, then what to do next. */
export const ERROR_TEXTS = {
  'bad-address': [
    'That is not a web address. Paste the address of any Stud.IP page.',
    'Das ist keine Webadresse. Fügen Sie die Adresse einer beliebigen Stud.IP-Seite ein.',
  ],
  'insecure-address': [
    'Kartei only connects over HTTPS. Use an address that starts with https://.',
    'Kartei verbindet sich nur über HTTPS. Verwenden Sie eine Adresse, die mit https:// beginnt.',
  ],
  'host-not-found': [
    'The name {detail} was not found. Check its spelling and your network connection.',
    'Der Name {detail} wurde nicht gefunden. Prüfen Sie die Schreibweise und Ihre Netzverbindung.',
  ],
  unreachable: [
    '{detail} cannot be reached. Check your network or VPN.',
    '{detail} ist nicht erreichbar. Prüfen Sie Ihr Netz oder VPN.',
  ],
  timeout: [
    'The server did not answer in time. Try again later.',
    'Der Server hat nicht rechtzeitig geantwortet. Versuchen Sie es später erneut.',
  ],
  'connection-lost': [
    'The connection broke before the answer was complete. Try again.',
    'Die Verbindung brach ab, bevor die Antwort vollständig war. Versuchen Sie es erneut.',
  ],
  'certificate-expired': [
    'The server’s certificate has expired or is not valid yet. Check this computer’s clock, then tell the server’s operators.',
    'Das Zertifikat des Servers ist abgelaufen oder noch nicht gültig. Prüfen Sie die Uhr dieses Rechners und informieren Sie den Betreiber.',
  ],
  'certificate-unknown': [
    'The server’s certificate comes from an authority this computer does not trust. Ask your IT department for the CA file and add it to the account.',
    'Das Zertifikat des Servers stammt von einer Stelle, der dieser Rechner nicht vertraut. Erfragen Sie die CA-Datei bei Ihrer IT und tragen Sie sie im Konto ein.',
  ],
  'certificate-host': [
    'The server’s certificate was issued for another name. Check the address.',
    'Das Zertifikat des Servers gilt für einen anderen Namen. Prüfen Sie die Adresse.',
  ],
  'tls-failed': [
    'No secure connection could be agreed ({detail}). Check the address and port.',
    'Es kam keine sichere Verbindung zustande ({detail}). Prüfen Sie Adresse und Port.',
  ],
  'ca-file': [
    '{detail} cannot be read as a certificate. Choose a PEM or DER file.',
    '{detail} lässt sich nicht als Zertifikat lesen. Wählen Sie eine PEM- oder DER-Datei.',
  ],
  'proxy-unreachable': [
    'The proxy {detail} cannot be reached. Check the proxy settings.',
    'Der Proxy {detail} ist nicht erreichbar. Prüfen Sie die Proxy-Einstellungen.',
  ],
  'proxy-login': [
    'The proxy {detail} wants a valid login. Enter it in the settings, or in HTTPS_PROXY for the command.',
    'Der Proxy {detail} verlangt eine gültige Anmeldung. Tragen Sie sie in den Einstellungen ein, für den Befehl in HTTPS_PROXY.',
  ],
  'proxy-refused': [
    'The proxy did not connect to the server (HTTP {detail}). Check the address, then ask your IT department.',
    'Der Proxy hat keine Verbindung zum Server hergestellt (HTTP {detail}). Prüfen Sie die Adresse und fragen Sie Ihre IT.',
  ],
  'proxy-unsupported': [
    'The proxy setting cannot be used ({detail}). Kartei needs an HTTP or HTTPS proxy.',
    'Die Proxy-Einstellung ist nicht verwendbar ({detail}). Kartei braucht einen HTTP- oder HTTPS-Proxy.',
  ],
  'not-studip': [
    'A server answers at this address, but it has no Stud.IP API. Paste the address of a Stud.IP page.',
    'Unter dieser Adresse antwortet ein Server, aber keine Stud.IP-API. Fügen Sie die Adresse einer Stud.IP-Seite ein.',
  ],
  'login-page': [
    'A web page answered in place of Stud.IP’s API, such as a login page or a Wi-Fi portal. Open the address in a browser and check it.',
    'Statt der Stud.IP-API antwortet eine Webseite, etwa eine Anmeldeseite oder ein WLAN-Portal. Öffnen Sie die Adresse im Browser und prüfen Sie sie.',
  ],
  moved: [
    'The site has moved to {detail}. If you trust that address, enter it instead.',
    'Die Seite ist nach {detail} umgezogen. Tragen Sie diese Adresse ein, wenn Sie ihr vertrauen.',
  ],
  maintenance: [
    'Stud.IP is in maintenance mode. Try again later.',
    'Stud.IP ist im Wartungsmodus. Versuchen Sie es später erneut.',
  ],
  busy: [
    'The server is overloaded or unavailable (HTTP {detail}). Try again later.',
    'Der Server ist überlastet oder nicht verfügbar (HTTP {detail}). Versuchen Sie es später erneut.',
  ],
  'server-error': [
    'The server reported an error (HTTP {detail}). If it lasts, tell its operators.',
    'Der Server meldet einen Fehler (HTTP {detail}). Informieren Sie den Betreiber, wenn er bestehen bleibt.',
  ],
  'out-of-memory': [
    'The server gave up without an answer, probably out of memory. Tell its operators.',
    'Der Server hat ohne Antwort aufgegeben, vermutlich aus Speichermangel. Informieren Sie den Betreiber.',
  ],
  'bad-answer': [
    'The server’s answer is malformed. Try again, then tell its operators.',
    'Die Antwort des Servers ist fehlerhaft. Versuchen Sie es erneut und informieren Sie sonst den Betreiber.',
  ],
  'too-large': [
    'The server’s answer is larger than {detail} and was dropped. Tell its operators.',
    'Die Antwort des Servers ist größer als {detail} und wurde verworfen. Informieren Sie den Betreiber.',
  ],
  'endless-paging': [
    'The server’s pages do not add up or never end. Nothing was removed. Tell its operators.',
    'Die Seiten des Servers gehen nicht auf oder enden nie. Nichts wurde entfernt. Informieren Sie den Betreiber.',
  ],
  'bad-request': [
    'The server did not accept the request (HTTP {detail}). This Stud.IP version may not support it.',
    'Der Server hat die Anfrage nicht angenommen (HTTP {detail}). Diese Stud.IP-Version unterstützt sie womöglich nicht.',
  ],
  unauthorized: [
    'Stud.IP refused the sign-in. Likely causes: a wrong username or password (case matters), an account that only has single sign-on, a locked or expired account, or a web server that drops the Authorization header. Nothing more is sent until you sign in again.',
    'Stud.IP hat die Anmeldung abgelehnt. Mögliche Gründe: Nutzername oder Passwort falsch (Groß- und Kleinschreibung zählt), ein Konto nur mit Single Sign-on, ein gesperrtes oder abgelaufenes Konto oder ein Webserver, der den Authorization-Header verwirft. Bis Sie sich neu anmelden, wird nichts mehr gesendet.',
  ],
  forbidden: [
    'Stud.IP does not allow this account to do that. Use an account with more rights.',
    'Stud.IP erlaubt das diesem Konto nicht. Verwenden Sie ein Konto mit mehr Rechten.',
  ],
  'not-found': [
    'Stud.IP does not show this to your account. It may be hidden, locked or no longer there.',
    'Stud.IP zeigt das Ihrem Konto nicht. Es kann unsichtbar, gesperrt oder nicht mehr vorhanden sein.',
  ],
  'no-route': ['This Stud.IP does not offer that function.', 'Dieses Stud.IP bietet diese Funktion nicht an.'],
  'oauth-denied': [
    'Access was not granted in the browser. Sign in again and allow it.',
    'Der Zugriff wurde im Browser nicht erlaubt. Melden Sie sich erneut an und erlauben Sie ihn.',
  ],
  'oauth-timeout': [
    'No answer came from the browser. Stud.IP does not tell Kartei when access is denied. Try again.',
    'Aus dem Browser kam keine Antwort. Stud.IP teilt Kartei eine Ablehnung nicht mit. Versuchen Sie es erneut.',
  ],
  'oauth-refused': [
    'Stud.IP did not accept the browser sign-in, or it has expired. Sign in again; if that fails, have the client id checked.',
    'Stud.IP hat die Browser-Anmeldung nicht angenommen, oder sie ist abgelaufen. Melden Sie sich erneut an; lassen Sie sonst die Client-ID prüfen.',
  ],
  'oauth-unavailable': [
    'Browser sign-in is not set up on this Stud.IP. It needs version 5.2 or later and OAuth2 keys; ask its administrators.',
    'Die Browser-Anmeldung ist in diesem Stud.IP nicht eingerichtet. Sie braucht mindestens Version 5.2 und OAuth2-Schlüssel; fragen Sie die Administration.',
  ],
  'keychain-missing': [
    'This computer has no usable keychain, so nothing can be stored. On Linux, install libsecret and a keyring such as GNOME Keyring.',
    'Dieser Rechner hat keinen nutzbaren Schlüsselbund, daher lässt sich nichts speichern. Installieren Sie unter Linux libsecret und etwa GNOME Keyring.',
  ],
  'keychain-locked': [
    'The keychain is locked or denied access. Unlock it and try again.',
    'Der Schlüsselbund ist gesperrt oder verweigert den Zugriff. Entsperren Sie ihn und versuchen Sie es erneut.',
  ],
  'keychain-lost': [
    'The keychain no longer has this account’s entry. Sign in again; the cache is then rebuilt.',
    'Im Schlüsselbund fehlt der Eintrag dieses Kontos. Melden Sie sich neu an; der Cache wird dann neu aufgebaut.',
  ],
  'credentials-needed': ['Enter the username and the password.', 'Geben Sie Nutzername und Passwort ein.'],
  'client-id-needed': [
    'Enter the client id. Your Stud.IP administrators have it.',
    'Geben Sie die Client-ID ein. Ihre Stud.IP-Administration kennt sie.',
  ],
  'name-taken': [
    'There is already an account named “{detail}”. Choose another name.',
    'Es gibt schon ein Konto namens „{detail}“. Wählen Sie einen anderen Namen.',
  ],
  'no-account': [
    'There is no account “{detail}”. Add it first.',
    'Es gibt kein Konto „{detail}“. Legen Sie es zuerst an.',
  ],
  'no-person': [
    'No person “{detail}” is visible to this account. Check the username or id.',
    'Für dieses Konto ist keine Person „{detail}“ sichtbar. Prüfen Sie Nutzername oder ID.',
  ],
  'not-cached': [
    'That is not in the cache. Look it up once while online.',
    'Das liegt nicht im Cache. Rufen Sie es einmal online ab.',
  ],
  offline: [
    'That needs the server. Leave out --offline.',
    'Dafür wird der Server gebraucht. Lassen Sie --offline weg.',
  ],
  'settings-damaged': [
    'The settings in {detail} cannot be read and were left untouched. Repair the file or move it away.',
    'Die Einstellungen in {detail} sind nicht lesbar und blieben unverändert. Reparieren oder verschieben Sie die Datei.',
  ],
  'newer-format': [
    '{detail} was written by a newer Kartei and was left untouched. Update Kartei.',
    '{detail} stammt von einem neueren Kartei und blieb unverändert. Aktualisieren Sie Kartei.',
  ],
  'cache-rebuilt': [
    'The cache of “{detail}” could not be read and was started afresh. It fills again as you work.',
    'Der Cache von „{detail}“ war nicht lesbar und wurde neu angelegt. Er füllt sich bei der Arbeit wieder.',
  ],
  'disk-full': [
    'The disk is full, so nothing new could be stored. Free some space.',
    'Der Datenträger ist voll, daher wurde nichts Neues gespeichert. Schaffen Sie Platz.',
  ],
  'in-use': [
    'Kartei is already doing that, here or in another window or command. Wait until it is done.',
    'Kartei ist damit schon beschäftigt, hier oder in einem anderen Fenster oder Befehl. Warten Sie, bis es fertig ist.',
  ],
  'copy-too-old': [
    'Stud.IP 5.0 to 5.2 can only send the whole directory at once, and this server ran out of memory doing so. It needs 5.3 or a higher PHP memory limit.',
    'Stud.IP 5.0 bis 5.2 kann das Verzeichnis nur am Stück senden, und diesem Server ging dabei der Speicher aus. Er braucht 5.3 oder ein höheres PHP-Speicherlimit.',
  ],
  'policy-unreadable': [
    'The policy file {detail} cannot be read, so Kartei connects to nothing. Tell your IT department.',
    'Die Richtliniendatei {detail} ist nicht lesbar, daher verbindet sich Kartei nirgendwohin. Informieren Sie Ihre IT.',
  ],
  'policy-installation': [
    'Your IT department does not allow this installation. Choose one of those it lists.',
    'Ihre IT erlaubt diese Installation nicht. Wählen Sie eine der vorgegebenen.',
  ],
  'policy-delete': ['Your IT department has turned deleting off.', 'Ihre IT hat das Löschen abgeschaltet.'],
  'policy-copy': ['Your IT department has turned full copies off.', 'Ihre IT hat Vollkopien abgeschaltet.'],
  'policy-export': ['Your IT department has turned exporting off.', 'Ihre IT hat den Export abgeschaltet.'],
  'read-only': [
    'The account “{detail}” is read-only. Turn deleting on in its settings first.',
    'Das Konto „{detail}“ darf nur lesen. Schalten Sie zuerst in seinen Einstellungen das Löschen ein.',
  ],
  'needs-root': [
    'Only a root account can delete people in Stud.IP.',
    'Nur ein Root-Konto kann in Stud.IP Personen löschen.',
  ],
  'needs-stored-account': [
    'Deleting needs an account stored in the keychain, so that it can be recorded in the journal.',
    'Zum Löschen muss das Konto im Schlüsselbund gespeichert sein, damit das Journal geführt werden kann.',
  ],
  'delete-disabled': [
    'This Stud.IP does not allow deleting through its API. A root user can turn on JSONAPI_DANGEROUS_ROUTES_ALLOWED in its configuration.',
    'Dieses Stud.IP erlaubt kein Löschen über die API. Ein Root-Konto kann in der Konfiguration JSONAPI_DANGEROUS_ROUTES_ALLOWED einschalten.',
  ],
  'delete-self': [
    'You cannot delete the account you are signed in with.',
    'Das Konto, mit dem Sie angemeldet sind, können Sie nicht löschen.',
  ],
  'not-confirmed': [
    'The confirmation does not match. Nobody was deleted.',
    'Die Bestätigung stimmt nicht überein. Niemand wurde gelöscht.',
  ],
  'plan-expired': [
    'The preview is out of date. Nobody was deleted; make a new preview.',
    'Die Vorschau ist veraltet. Niemand wurde gelöscht; erstellen Sie eine neue Vorschau.',
  ],
  'person-changed': [
    'The person or their courses changed since the preview. Make a new preview.',
    'Die Person oder ihre Veranstaltungen haben sich seit der Vorschau geändert. Erstellen Sie eine neue Vorschau.',
  ],
  'courses-unchecked': [
    'The server no longer tells who teaches this person’s courses. Make a new preview.',
    'Der Server nennt die Lehrenden der Veranstaltungen dieser Person nicht mehr. Erstellen Sie eine neue Vorschau.',
  ],
  'picture-kept': [
    'The picture could not be removed, so the account was kept. Remove the picture in Stud.IP, or delete without it.',
    'Das Bild ließ sich nicht entfernen, daher blieb das Konto. Entfernen Sie das Bild in Stud.IP oder löschen Sie ohne es.',
  ],
  'journal-unreadable': [
    'The journal {detail} is damaged or its key is missing from the keychain. It was left untouched. Restore it, or move it away to start a new one.',
    'Das Journal {detail} ist beschädigt, oder sein Schlüssel fehlt im Schlüsselbund. Es blieb unverändert. Stellen Sie es wieder her oder verschieben Sie es, um ein neues zu beginnen.',
  ],
  'file-unreadable': [
    '{detail} cannot be read. Check that it is a file and that you may open it.',
    '{detail} lässt sich nicht lesen. Prüfen Sie, ob es eine Datei ist, die Sie öffnen dürfen.',
  ],
  'file-unwritable': [
    '{detail} cannot be written. Close it in other programs or choose another place.',
    '{detail} lässt sich nicht schreiben. Schließen Sie die Datei in anderen Programmen oder wählen Sie einen anderen Ort.',
  ],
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
    'A quotation mark in row {detail} is never closed. Correct that row.',
    'Ein Anführungszeichen in Zeile {detail} wird nie geschlossen. Korrigieren Sie diese Zeile.',
  ],
  'list-empty': ['The list has no rows to look up.', 'Die Liste hat keine Zeilen zum Nachschlagen.'],
  'list-columns': [
    'It is not clear which column holds the username, e-mail address, id or name. Choose the columns or give them headers.',
    'Es ist unklar, welche Spalte Nutzername, E-Mail-Adresse, ID oder Namen enthält. Wählen Sie die Spalten aus oder geben Sie ihnen Überschriften.',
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
  'list-title': ['Rows above the header left out: {detail}.', 'Ausgelassene Zeilen über der Kopfzeile: {detail}.'],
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
    '“{detail}” does not fit the person whom the rest of the row names.',
    '„{detail}“ passt nicht zu der Person, die der Rest der Zeile nennt.',
  ],
  'row-other-person': [
    '“{detail}” names someone else. If that column is not about the person, set it to not be used.',
    '„{detail}“ nennt jemand anderen. Verwenden Sie diese Spalte nicht, wenn sie nicht die Person meint.',
  ],
  'row-someone-else': [
    'The address is that of “{detail}”, whom the row names as a supervisor, deputy or the like.',
    'Die Adresse gehört zu „{detail}“. Diese Person steht in der Zeile als Vorgesetzte, Vertretung oder Ähnliches.',
  ],
  'row-spelling': [
    '“{detail}” is spelled or ordered differently in Stud.IP, and may be someone else.',
    '„{detail}“ steht in Stud.IP in anderer Schreibweise oder Reihenfolge und kann jemand anderes sein.',
  ],
  'row-word': [
    '“{detail}” is one person’s username, but may be another’s name. If the column holds usernames, say so.',
    '„{detail}“ ist ein Nutzername, kann aber auch der Name einer anderen Person sein. Geben Sie an, wenn die Spalte Nutzernamen enthält.',
  ],
  'row-remark': ['The row carries the remark “{detail}”.', 'Die Zeile trägt die Anmerkung „{detail}“.'],
  'row-struck': ['This row is struck through.', 'Diese Zeile ist durchgestrichen.'],
  'row-commented': ['This row is commented out.', 'Diese Zeile ist auskommentiert.'],
  'row-apart': [
    'This row seems to be no part of the list: a heading, a signature, or someone under another heading.',
    'Diese Zeile gehört wohl nicht zur Liste: eine Überschrift, eine Signatur oder jemand unter einer anderen Überschrift.',
  ],
  'row-address-unknown': [
    'Nobody shows this address. Stud.IP sends none for people who hide theirs, and an institute’s in place of a lecturer’s hidden one.',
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
  'row-zeros': [
    'A username with leading zeros or without separators fits, and spreadsheets change those.',
    'Ein Nutzername mit führenden Nullen oder ohne Trennzeichen passt, und Tabellenprogramme verändern diese.',
  ],
  'needs-copy': [
    'Stud.IP cannot search by e-mail address. Make a full copy of this account to look it up.',
    'Stud.IP kann nicht nach E-Mail-Adressen suchen. Legen Sie dafür eine Vollkopie dieses Kontos an.',
  ],
  'too-many-hits': [
    'Too many people fit for the server to be searched through. Make a full copy of this account.',
    'Es passen zu viele Personen, um sie auf dem Server zu durchsuchen. Legen Sie eine Vollkopie dieses Kontos an.',
  ],
  'shortcut-taken': [
    'The global shortcut is not available; another program may be using it.',
    'Das globale Tastenkürzel ist nicht verfügbar; vielleicht nutzt es ein anderes Programm.',
  ],
  'bad-input': [
    'The input is not valid ({detail}). Correct it and try again.',
    'Die Eingabe ist ungültig ({detail}). Korrigieren Sie sie und versuchen Sie es erneut.',
  ],
  cancelled: ['Cancelled.', 'Abgebrochen.'],
  unexpected: [
    'Something unexpected went wrong ({detail}). Try again, and send the diagnostics to your IT department if it lasts.',
    'Etwas Unerwartetes ist schiefgegangen ({detail}). Versuchen Sie es erneut und senden Sie sonst die Diagnose an Ihre IT.',
  ],
} as const satisfies Record<string, Text>;
