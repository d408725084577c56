import { clipboard, powerSaveBlocker, shell, type BrowserWindow } from 'electron';
import type { Host, ShortcutControl } from '../app/host';
import { fileDialogs } from './file-dialogs';
import { loginItem } from './login-item';
import { askByMenu } from './menu';
import { printing } from './printing';
import { bringToFront } from './window';

export function electronHost(window: BrowserWindow, shortcut: ShortcutControl): Host {
  return {
    ...fileDialogs(window),
    ...printing(window),
    showMenu: (labels) => askByMenu(window, labels),
    copyText: (text) => clipboard.writeText(text),
    openLink: (link) => shell.openExternal(link),
    focusWindow: () => bringToFront(window),
    loginItem: loginItem(),
    shortcut,
    preventSleep: () => {
      const blocker = powerSaveBlocker.start('prevent-app-suspension');
      return () => void powerSaveBlocker.stop(blocker);
    },
  };
}
