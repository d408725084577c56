import { globalShortcut, Menu, nativeTheme, type BrowserWindow } from 'electron';
import type { Application } from '../app/application';
import { GLOBAL_SHORTCUT } from '../contract/commands';
import type { AppState } from '../contract/views';
import { editItems, menuBar } from './menu-items';
import { showSearch } from './window';

/** Keeps what lies outside the page in step with the preferences: theme, menus and the global shortcut. */
export function followPreferences({ state, events, notices }: Application, window: BrowserWindow): void {
  let applied: { language?: string; hasShortcut: boolean } = { hasShortcut: false };
  state.subscribe(({ language, preferences }: AppState): void => {
    if (window.isDestroyed()) return;
    nativeTheme.themeSource = preferences.theme;
    if (language !== applied.language) {
      const items = menuBar(language, process.platform === 'darwin', (command) =>
        events.send({ type: 'command', command }),
      );
      Menu.setApplicationMenu(Menu.buildFromTemplate(items));
    }
    if (preferences.globalShortcut !== applied.hasShortcut) {
      globalShortcut.unregisterAll();
      if (preferences.globalShortcut && !globalShortcut.register(GLOBAL_SHORTCUT, () => showSearch(window, events)))
        notices.add({ code: 'shortcut-taken' });
    }
    applied = { language, hasShortcut: preferences.globalShortcut };
  });
  state.publish();
  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    const items = editItems(state.read().language).filter(({ role }) => isEditable || role === 'copy');
    if (isEditable || selectionText) Menu.buildFromTemplate(items).popup({ window });
  });
}
