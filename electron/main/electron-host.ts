import { clipboard, powerSaveBlocker, shell, type BrowserWindow } from 'electron';
import type { Host } from '../app/host';
import { fileDialogs } from './file-dialogs';
import { askByMenu } from './menu';

export function electronHost(window: BrowserWindow): Host {
  return {
    ...fileDialogs(window),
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
