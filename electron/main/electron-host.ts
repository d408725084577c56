import { clipboard, powerSaveBlocker, shell, type BrowserWindow } from 'electron';
import type { Host } from '../app/host';
import { fileDialogs } from './file-dialogs';
import { loginItem } from './login-item';
import { askByMenu } from './menu';
import { bringToFront } from './window';

export function electronHost(window: BrowserWindow): Host {
  return {
    ...fileDialogs(window),
    showMenu: (labels) => askByMenu(window, labels),
    copyText: (text) => clipboard.writeText(text),
    openLink: (link) => shell.openExternal(link),
    print: () => window.webContents.print(),
    focusWindow: () => bringToFront(window),
    loginItem: loginItem(),
    preventSleep: () => {
      const blocker = powerSaveBlocker.start('prevent-app-suspension');
      return () => void powerSaveBlocker.stop(blocker);
    },
  };
}
