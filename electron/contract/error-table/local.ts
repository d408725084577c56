import { ofKind } from './kind';

export const LOCAL_ERRORS = {
  ...ofKind('storage', {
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
      'The global shortcut is not available; another program may be using it.',
      'Das globale Tastenkürzel ist nicht verfügbar; vielleicht nutzt es ein anderes Programm.',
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
