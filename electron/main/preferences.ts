import { globalShortcut, Menu, nativeTheme, type BrowserWindow } from 'electron';
import type { Application } from '../app/application';
import type { AppState } from '../contract/views';
import type { GlobalShortcut } from './global-shortcut';
import type { Lifecycle } from './lifecycle';
import { editItems, menuBar } from './menu-items';
import { TrayIcon } from './tray';

/** Keeps what lies outside the page in step with the preferences: theme, menus, tray and the global shortcut. */
export function followPreferences(
  { state, events }: Application,
  window: BrowserWindow,
  lifecycle: Lifecycle,
  shortcut: GlobalShortcut,
): void {
  const tray = new TrayIcon(() => lifecycle.showSearch());
  let applied: { language?: string; hasTray: boolean } = { hasTray: false };
  state.subscribe(({ language, preferences }: AppState): void => {
    if (window.isDestroyed()) return;
    nativeTheme.themeSource = preferences.theme;
    if (language !== applied.language) {
      const items = menuBar(language, process.platform === 'darwin', (command) =>
        events.send({ type: 'command', command }),
      );
      Menu.setApplicationMenu(Menu.buildFromTemplate(items));
    }
    shortcut.follow(preferences);
    if (preferences.tray && (!applied.hasTray || language !== applied.language)) tray.show(language);
    if (!preferences.tray && applied.hasTray) {
      tray.remove();
      lifecycle.showIfHidden();
    }
    applied = { language, hasTray: preferences.tray };
  });
  state.publish();
  window.on('closed', () => {
    globalShortcut.unregisterAll();
    tray.remove();
  });
  window.webContents.on('did-finish-load', () => shortcut.resume());
  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    const items = editItems(state.read().language).filter(({ role }) => isEditable || role === 'copy');
    if (isEditable || selectionText) Menu.buildFromTemplate(items).popup({ window });
  });
}
