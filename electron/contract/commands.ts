import type { Text } from './language';

interface Command {
  label: Text;
  /** In Electron's accelerator notation. */
  keys?: string;
}

/** What the menu, the command palette and the shortcut sheet offer. */
export const COMMANDS = {
  search: { label: ['Search people', 'Personen suchen'], keys: 'CmdOrCtrl+F' },
  browse: { label: ['All people', 'Alle Personen'], keys: 'CmdOrCtrl+1' },
  institutes: { label: ['Institutes', 'Einrichtungen'], keys: 'CmdOrCtrl+2' },
  list: { label: ['Look up a list', 'Liste nachschlagen'], keys: 'CmdOrCtrl+3' },
  selection: { label: ['Selection', 'Auswahl'], keys: 'CmdOrCtrl+4' },
  changes: { label: ['Changes', 'Änderungen'], keys: 'CmdOrCtrl+5' },
  journal: { label: ['Deletion journal', 'Löschjournal'], keys: 'CmdOrCtrl+6' },
  review: { label: ['Review', 'Überprüfen'], keys: 'CmdOrCtrl+7' },
  cleanups: { label: ['Clean-ups', 'Bereinigungen'], keys: 'CmdOrCtrl+8' },
  me: { label: ['My profile', 'Mein Profil'], keys: 'CmdOrCtrl+I' },
  filters: { label: ['Filter by institute', 'Nach Einrichtung filtern'], keys: 'CmdOrCtrl+Shift+F' },
  copyPhone: { label: ['Copy the phone number', 'Telefonnummer kopieren'], keys: 'CmdOrCtrl+Shift+C' },
  theirInstitute: { label: ['Open the person’s institute', 'Einrichtung der Person öffnen'], keys: 'CmdOrCtrl+E' },
  switchPane: { label: ['Switch between list and card', 'Zwischen Liste und Karte wechseln'], keys: 'F6' },
  back: { label: ['Back', 'Zurück'], keys: 'Alt+Left' },
  forward: { label: ['Forward', 'Vorwärts'], keys: 'Alt+Right' },
  refresh: { label: ['Refresh', 'Aktualisieren'], keys: 'CmdOrCtrl+R' },
  addAccount: { label: ['Add login…', 'Zugang hinzufügen…'], keys: 'CmdOrCtrl+N' },
  settings: { label: ['Settings', 'Einstellungen'], keys: 'CmdOrCtrl+,' },
  print: { label: ['Print…', 'Drucken…'], keys: 'CmdOrCtrl+P' },
  palette: { label: ['Quick access', 'Schnellzugriff'], keys: 'CmdOrCtrl+K' },
  shortcuts: { label: ['Keyboard shortcuts', 'Tastenkürzel'], keys: 'F1' },
  diagnostics: { label: ['Copy diagnostics', 'Diagnose kopieren'] },
} as const satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

/** On a Mac, Option with an arrow moves by word, so history has the keys it has in Safari. */
export function keysOf(name: CommandName, mac: boolean): string | undefined {
  if (mac && name === 'back') return 'CmdOrCtrl+[';
  if (mac && name === 'forward') return 'CmdOrCtrl+]';
  return (COMMANDS[name] as Command).keys;
}
