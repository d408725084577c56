import { join } from 'node:path';
import { app, globalShortcut, Menu, session } from 'electron';
import { dataFolder } from '../core/home';
import { createHandlers } from './handlers';
import { serveCalls } from './ipc';
import { followPreferences } from './preferences';
import { declareScheme, serveScheme } from './scheme';
import { Shell } from './shell';
import { createWindow } from './window';

async function start(home: string, demo: boolean): Promise<void> {
  const shell = new Shell(home);
  if (demo) await shell.setDemo(true);
  await app.whenReady();
  // Without the "persist:" prefix Chromium keeps nothing of this session on the disk.
  const pages = session.fromPartition('kartei', { cache: false });
  serveScheme(pages, shell);
  const window = createWindow(pages, shell.theme());
  shell.attach(window);
  serveCalls(window, createHandlers(shell, window), (error) => shell.kartei.around.log.failure('call', error));
  followPreferences(shell, window);
  // The caches open while the page loads, so the first keystroke finds them ready.
  shell.warmUp();
  app.on('second-instance', () => shell.bringUp());
  app.on('window-all-closed', () => {
    globalShortcut.unregisterAll();
    void shell.close().finally(() => app.quit());
  });
  // Quitting goes through the window, so that a deletion under way is finished and recorded first.
  app.on('before-quit', (event) => {
    if (window.isDestroyed()) return;
    event.preventDefault();
    window.close();
  });
}

const home = dataFolder();
const demo = process.argv.includes('--demo');
app.setPath('userData', join(home, demo ? 'chromium-demo' : 'chromium'));
if (app.requestSingleInstanceLock()) {
  declareScheme();
  Menu.setApplicationMenu(null);
  start(home, demo).catch((error: unknown) => {
    console.error(error);
    app.exit(1);
  });
} else app.quit();
