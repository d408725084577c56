import { Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import { COMMANDS, keysOf, type CommandName } from '../contract/commands';
import { render, type Language } from '../contract/language';

const MAC = process.platform === 'darwin';
const LINE: Item = { type: 'separator' };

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

export function applicationMenu(language: Language, run: (command: CommandName) => void): Menu {
  const t = translator(language);
  const commands = (...names: CommandName[]): Item[] =>
    names.map((name) => ({
      id: name,
      label: render(COMMANDS[name].label, language),
      accelerator: keysOf(name, MAC),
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
  const leave: Item = MAC
    ? { role: 'close', label: t('Close window', 'Fenster schließen') }
    : { role: 'quit', label: t('Quit', 'Beenden') };
  return Menu.buildFromTemplate([
    ...(MAC ? [{ role: 'appMenu' } as const] : []),
    {
      label: t('&File', '&Datei'),
      submenu: [...commands('addAccount', 'settings'), LINE, ...commands('print'), LINE, leave],
    },
    { label: t('&Edit', '&Bearbeiten'), submenu: [...history, LINE, ...editItems(language)] },
    { label: t('&View', '&Ansicht'), submenu: [...commands('refresh', 'palette'), LINE, ...zoom] },
    {
      label: t('&Go', '&Gehe zu'),
      submenu: [
        ...commands('back', 'forward'),
        LINE,
        ...commands('search', 'browse', 'institutes', 'list', 'selection', 'changes', 'journal', 'me'),
      ],
    },
    { label: t('&Help', '&Hilfe'), role: 'help', submenu: commands('shortcuts', 'diagnostics') },
  ]);
}

/** Resolves to the index of the chosen label, or to null. */
export function askByMenu(window: BrowserWindow, labels: string[]): Promise<number | null> {
  return new Promise((resolve) => {
    const items = labels.map((label, index): Item =>
      label ? { label: label.replaceAll('&', '&&'), click: () => resolve(index) } : LINE,
    );
    // The menu reports its closing before the click.
    Menu.buildFromTemplate(items).popup({ window, callback: () => setTimeout(resolve, 100, null) });
  });
}
