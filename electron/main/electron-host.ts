import { clipboard, dialog, powerSaveBlocker, shell, type BrowserWindow } from 'electron';
import type { Host } from '../app/host';
import { askByMenu } from './menu';

export function electronHost(window: BrowserWindow): Host {
  return {
    chooseFile: async (filters) =>
      (await dialog.showOpenDialog(window, { properties: ['openFile'], filters })).filePaths[0] ?? null,
    chooseSavePath: async (defaultPath, filters) => {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath,
        filters,
        properties: ['showOverwriteConfirmation', 'createDirectory'],
      });
      return (!canceled && filePath) || null;
    },
    showMenu: (labels) => askByMenu(window, labels),
    copyText: (text) => clipboard.writeText(text),
    openLink: (link) => shell.openExternal(link),
    print: () => window.webContents.print(),
    focusWindow: () => window.focus(),
    preventSleep: () => {
      const blocker = powerSaveBlocker.start('prevent-app-suspension');
      return () => void powerSaveBlocker.stop(blocker);
    },
  };
}
