import { globalShortcut, Menu, nativeTheme, type BrowserWindow } from 'electron';
import { GLOBAL_SHORTCUT } from '../contract/commands';
import type { AppState } from '../contract/views';
import { applicationMenu, editItems } from './menu';
import type { Shell } from './shell';

/** Keeps what lies outside the page in step with the preferences: theme, menus and the global shortcut. */
export function followPreferences(shell: Shell, window: BrowserWindow): void {
  let applied: { language?: string; hasShortcut: boolean } = { hasShortcut: false };
  shell.onState = ({ language, preferences }: AppState): void => {
    nativeTheme.themeSource = preferences.theme;
    if (language !== applied.language)
      Menu.setApplicationMenu(applicationMenu(language, (command) => shell.send({ type: 'command', command })));
    if (preferences.globalShortcut !== applied.hasShortcut) {
      globalShortcut.unregisterAll();
      if (preferences.globalShortcut && !globalShortcut.register(GLOBAL_SHORTCUT, () => shell.bringUp()))
        shell.notice({ code: 'shortcut-taken' });
    }
    applied = { language, hasShortcut: preferences.globalShortcut };
  };
  shell.publish();
  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    const items = editItems(shell.language()).filter(({ role }) => isEditable || role === 'copy');
    if (isEditable || selectionText) Menu.buildFromTemplate(items).popup({ window });
  });
}
