import { ofKind } from './kind';

export const LOCAL_ERRORS = {
  ...ofKind('storage', {
    'settings-damaged': [
      'The settings in {detail} cannot be read and were left untouched. Repair the file or restore it from a backup. If you move it away instead, you have to add the logins again.',
      'Die Einstellungen in {detail} sind nicht lesbar und blieben unverändert. Reparieren Sie die Datei oder stellen Sie sie aus einer Sicherung wieder her. Wenn Sie sie stattdessen verschieben, müssen Sie die Zugänge neu anlegen.',
    ],
    'newer-format': [
      '{detail} was written by a newer Kartei and was left untouched. Update Kartei.',
      '{detail} stammt von einem neueren Kartei und blieb unverändert. Aktualisieren Sie Kartei.',
    ],
    'cache-rebuilt': [
      'The data stored for “{detail}” could not be read and was started afresh. It fills again as you work.',
      'Die gespeicherten Daten von „{detail}“ waren nicht lesbar und wurden verworfen. Sie kommen bei der Arbeit wieder hinzu.',
    ],
    'cache-erased': [
      'Some of the data stored for “{detail}” may no longer be kept. It could not be opened to remove just that, so all of it was erased, except the favourites. It fills again as you work.',
      'Manche Daten von „{detail}“ durften nicht länger gespeichert bleiben. Weil sie sich nicht öffnen ließen, wurden bis auf die Favoriten alle entfernt. Sie kommen bei der Arbeit wieder hinzu.',
    ],
    'cache-forbidden': [
      'The data stored for “{detail}” was erased, because your IT department does not allow this installation.',
      'Die gespeicherten Daten von „{detail}“ wurden entfernt, weil Ihre IT diese Installation nicht erlaubt.',
    ],
    'copy-interrupted': [
      'The directory was turned off or erased while it was being made, so it is not complete.',
      'Das Verzeichnis wurde beim Anlegen abgeschaltet oder entfernt und ist daher nicht vollständig.',
    ],
    'files-stay': [
      'Some files in {detail} could not be erased: another program has them open, or you may not delete them. Close other programs. Kartei tries again by itself.',
      'Einige Dateien in {detail} ließen sich nicht löschen: Ein anderes Programm hat sie geöffnet, oder Ihnen fehlt das Recht dazu. Schließen Sie andere Programme. Kartei versucht es von selbst erneut.',
    ],
    'secrets-stay': [
      'The username, password and key are still in the keychain, under “Kartei”, in the entries that begin with {detail}. Kartei erases them when it next starts and can reach the keychain. If that will not happen, erase them yourself or change the password.',
      'Nutzername, Passwort und Schlüssel liegen noch im Schlüsselbund, unter „Kartei“ in den Einträgen, die mit {detail} beginnen. Kartei löscht sie beim nächsten Start, bei dem der Schlüsselbund erreichbar ist. Kommt es dazu nicht, löschen Sie sie selbst oder ändern Sie das Passwort.',
    ],
    'file-in-use': [
      '{detail} cannot be replaced, because another program has it open. Close that program and try again.',
      '{detail} lässt sich nicht ersetzen, weil ein anderes Programm die Datei geöffnet hat. Schließen Sie es und versuchen Sie es erneut.',
    ],
    'demo-folder': [
      'The demo cannot make its folder in {detail}. Check that this folder exists and that you may write to it.',
      'Die Demo kann ihren Ordner in {detail} nicht anlegen. Prüfen Sie, ob es diesen Ordner gibt und Sie darin schreiben dürfen.',
    ],
    'disk-full': [
      'The disk is full, so nothing new could be stored. Free some space.',
      'Der Datenträger ist voll, daher wurde nichts Neues gespeichert. Schaffen Sie Platz.',
    ],
    'data-unwritable': [
      'Kartei may not write to its data folder ({detail}). The folder is read-only or belongs to someone else. Make it writable, or copy it and name the copy in KARTEI_HOME.',
      'Kartei darf nicht in seinen Datenordner schreiben ({detail}). Er ist schreibgeschützt oder gehört jemand anderem. Machen Sie ihn beschreibbar, oder kopieren Sie ihn und nennen Sie die Kopie in KARTEI_HOME.',
    ],
    'journal-unreadable': [
      'The journal {detail} is damaged or its key is missing from the keychain. It was left untouched. A copy of the file opens only with the keychain that it was made with. Restore a backup that Kartei made with a passphrase, or move the file away to start a new journal.',
      'Das Journal {detail} ist beschädigt, oder sein Schlüssel fehlt im Schlüsselbund. Es blieb unverändert. Eine Kopie der Datei lässt sich nur mit ihrem eigenen Schlüsselbund öffnen. Stellen Sie eine Sicherung wieder her, die Kartei mit einer Passphrase angelegt hat, oder verschieben Sie die Datei, um ein neues Journal zu beginnen.',
    ],
    'journal-several': [
      '{detail} holds more than one journal, and Kartei reads only one at a time. Leave the file journal-….db that you want to use, and move the others to another folder.',
      'In {detail} liegt mehr als ein Journal, und Kartei liest immer nur eines. Lassen Sie die Datei journal-….db dort, die Sie nutzen möchten, und verschieben Sie die übrigen in einen anderen Ordner.',
    ],
    'file-unreadable': [
      '{detail} cannot be read. Check that it is a file and that you may open it.',
      '{detail} lässt sich nicht lesen. Prüfen Sie, ob es eine Datei ist, die Sie öffnen dürfen.',
    ],
    'lock-unwritable': [
      'You may not write to {detail}, which keeps two runs of Kartei apart. Close Kartei and remove that file.',
      'Sie dürfen {detail} nicht schreiben; die Datei hält zwei Läufe von Kartei auseinander. Beenden Sie Kartei und entfernen Sie die Datei.',
    ],
    'file-unwritable': [
      '{detail} cannot be written. Close it in other programs or choose another place.',
      '{detail} lässt sich nicht schreiben. Schließen Sie die Datei in anderen Programmen oder wählen Sie einen anderen Ort.',
    ],
  }),
  ...ofKind('worker', {
    'worker-memory': [
      'This needs more than the {detail} MB of memory that Kartei allows for it. If it is a list or an export, use fewer rows or columns.',
      'Dafür reichen die {detail} MB Arbeitsspeicher nicht, die Kartei vorsieht. Verwenden Sie bei einer Liste oder einem Export weniger Zeilen oder Spalten.',
    ],
    'worker-died': [
      'Reading, writing or indexing ended unexpectedly. Try again.',
      'Das Lesen, Schreiben oder Indizieren brach unerwartet ab. Versuchen Sie es erneut.',
    ],
  }),
  ...ofKind('other', {
    offline: [
      'That needs the server. Leave out --offline.',
      'Dafür wird der Server gebraucht. Lassen Sie --offline weg.',
    ],
    'in-use': [
      'Kartei is already doing that, here or in another window or command. Wait until it is done.',
      'Kartei ist damit schon beschäftigt, hier oder in einem anderen Fenster oder Befehl. Warten Sie, bis es fertig ist.',
    ],
    'runtime-missing': [
      'The Microsoft Visual C++ runtime (VCRUNTIME140.dll) is missing. Install the Visual C++ Redistributable for x64, or ask your IT department to.',
      'Die Microsoft-Visual-C++-Laufzeit (VCRUNTIME140.dll) fehlt. Installieren Sie das Visual C++ Redistributable für x64 oder bitten Sie Ihre IT darum.',
    ],
    'shortcut-taken': [
      'The global shortcut is taken by another program or the system. Choose other keys in the settings.',
      'Das globale Tastenkürzel ist von einem anderen Programm oder vom System belegt. Wählen Sie in den Einstellungen andere Tasten.',
    ],
    'shortcut-unusable': [
      'The keys of the global shortcut cannot be used. Choose other keys in the settings.',
      'Die Tasten des globalen Tastenkürzels sind nicht verwendbar. Wählen Sie in den Einstellungen andere.',
    ],
    'login-item-not-installed': [
      'On macOS, only the installed app can start at login. Install Kartei and turn it on there.',
      'Unter macOS kann nur die installierte App bei der Anmeldung starten. Installieren Sie Kartei und schalten Sie es dort ein.',
    ],
    'login-item-refused': [
      'Starting at login could not be changed ({detail}). Change it in your system’s settings, or ask your IT department.',
      'Der Start bei der Anmeldung ließ sich nicht ändern ({detail}). Ändern Sie ihn in den Systemeinstellungen oder fragen Sie Ihre IT.',
    ],
    'no-printer': [
      'No printer is set up on this computer. Add one in your system’s settings. A phone list can also be saved as a PDF, under “Export”.',
      'Auf diesem Rechner ist kein Drucker eingerichtet. Fügen Sie in den Systemeinstellungen einen hinzu. Eine Telefonliste können Sie auch unter „Exportieren“ als PDF speichern.',
    ],
    'print-failed': [
      'Printing failed ({detail}). Check the printer. A phone list can also be saved as a PDF, under “Export”.',
      'Das Drucken ist fehlgeschlagen ({detail}). Prüfen Sie den Drucker. Eine Telefonliste können Sie auch unter „Exportieren“ als PDF speichern.',
    ],
    'clocks-differ': [
      'This computer’s clock differs from Stud.IP’s, which says {detail}. Set the wrong one right. Until then, a due date counts only once both have reached it.',
      'Die Uhr dieses Rechners weicht von der in Stud.IP ab; dort ist es {detail}. Stellen Sie die falsche richtig. Bis dahin gilt eine Frist erst als abgelaufen, wenn beide sie erreicht haben.',
    ],
    'date-unconfirmed': [
      'By this computer’s clock a due date has come, but {detail} could not be asked for today’s date. Those people go on waiting until it answers.',
      'Nach der Uhr dieses Rechners ist eine Frist abgelaufen, doch {detail} ließ sich nicht nach dem heutigen Datum fragen. Die Betroffenen warten weiter, bis es antwortet.',
    ],
    'expiry-unconfirmed': [
      'By this computer’s clock it is time to erase a finished clean-up of {detail}, or what is left of one. It stays until a server confirms the date. If none will, discard it yourself.',
      'Nach der Uhr dieses Rechners ist es Zeit, eine beendete Bereinigung von {detail} oder ihre Reste zu entfernen. Sie bleibt, bis ein Server das Datum bestätigt. Kommt es dazu nicht, verwerfen Sie sie selbst.',
    ],
    cancelled: ['Cancelled.', 'Abgebrochen.'],
    unexpected: [
      'Something unexpected went wrong ({detail}). Try again, and send the diagnostics to your IT department if it keeps happening.',
      'Etwas Unerwartetes ist schiefgegangen ({detail}). Versuchen Sie es erneut und senden Sie sonst die Diagnose an Ihre IT.',
    ],
    'window-reloaded': [
      'The window crashed and was loaded again. An open list and the selection are lost. If a deletion was running, it was stopped; see the journal.',
      'Das Fenster ist abgestürzt und wurde neu geladen. Eine offene Liste und die Auswahl sind verloren. Eine laufende Löschung wurde angehalten; siehe das Journal.',
    ],
    'window-failing': [
      'The window keeps crashing ({detail}), so Kartei closes. Start it again, and tell your IT department if that does not help.',
      'Das Fenster stürzt wiederholt ab ({detail}), daher wird Kartei beendet. Starten Sie es neu und informieren Sie sonst Ihre IT.',
    ],
  }),
};
