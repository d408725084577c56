import type { MenuItemConstructorOptions as Item } from 'electron';
import { COMMANDS, keysOf, type CommandName } from '../contract/commands';
import { render, type Language } from '../contract/language';

export const SEPARATOR: Item = { type: 'separator' };

function translator(language: Language): (en: string, de: string) => string {
  return (en, de) => render([en, de], language);
}

export function editItems(language: Language): Item[] {
  const t = translator(language);
  return [
    { role: 'cut', label: t('Cut', 'Ausschneiden') },
    { role: 'copy', label: t('Copy', 'Kopieren') },
    { role: 'paste', label: t('Paste', 'Einfügen') },
    { role: 'selectAll', label: t('Select all', 'Alles auswählen') },
  ];
}

export function trayItems(language: Language, showSearch: () => void): Item[] {
  return [
    { label: render(COMMANDS.search.label, language), click: showSearch },
    SEPARATOR,
    { role: 'quit', label: render(['Quit Kartei', 'Kartei beenden'], language) },
  ];
}

export function menuBar(language: Language, mac: boolean, run: (command: CommandName) => void): Item[] {
  const t = translator(language);
  const commands = (...names: CommandName[]): Item[] =>
    names.map((name) => ({
      id: name,
      label: render(COMMANDS[name].label, language),
      accelerator: keysOf(name, mac),
      click: () => run(name),
    }));
  const history: Item[] = [
    { role: 'undo', label: t('Undo', 'Rückgängig') },
    { role: 'redo', label: t('Redo', 'Wiederholen') },
  ];
  const zoom: Item[] = [
    { role: 'zoomIn', label: t('Zoom in', 'Vergrößern') },
    { role: 'zoomOut', label: t('Zoom out', 'Verkleinern') },
    { role: 'resetZoom', label: t('Actual size', 'Originalgröße') },
    { role: 'togglefullscreen', label: t('Full screen', 'Vollbild') },
  ];
  const leave: Item = mac
    ? { role: 'close', label: t('Close window', 'Fenster schließen') }
    : { role: 'quit', label: t('Quit', 'Beenden') };
  // The role makes macOS add the list of windows and its own entries for arranging them.
  const windowMenu: Item = {
    role: 'window',
    label: t('Window', 'Fenster'),
    submenu: [
      { role: 'minimize', label: t('Minimise', 'Im Dock ablegen') },
      { role: 'zoom', label: t('Zoom', 'Zoomen') },
      SEPARATOR,
      { role: 'front', label: t('Bring all to front', 'Alle nach vorne bringen') },
    ],
  };
  return [
    ...(mac ? [{ role: 'appMenu' } as const] : []),
    {
      label: t('&File', '&Datei'),
      submenu: [...commands('addAccount', 'settings'), SEPARATOR, ...commands('print'), SEPARATOR, leave],
    },
    {
      label: t('&Edit', '&Bearbeiten'),
      submenu: [...history, SEPARATOR, ...editItems(language), SEPARATOR, ...commands('copyPhone')],
    },
    { label: t('&View', '&Ansicht'), submenu: [...commands('refresh', 'filters', 'palette'), SEPARATOR, ...zoom] },
    {
      label: t('&Go', '&Gehe zu'),
      submenu: [
        ...commands('back', 'forward', 'theirInstitute', 'switchPane'),
        SEPARATOR,
        ...commands('search', 'browse', 'institutes', 'list', 'selection', 'me'),
        SEPARATOR,
        ...commands('review', 'changes', 'cleanups', 'journal'),
      ],
    },
    ...(mac ? [windowMenu] : []),
    { label: t('&Help', '&Hilfe'), role: 'help', submenu: commands('shortcuts', 'diagnostics') },
  ];
}
