import { join } from 'node:path';
import { app, globalShortcut, Menu, powerMonitor, session, shell } from 'electron';
import { createApplication } from '../app/application';
import { createHandlers } from '../app/handlers';
import { dataFolder } from '../core/home';
import { reloadAfterCrashes } from './crash-recovery';
import { electronHost } from './electron-host';
import { serveCalls } from './ipc';
import { followPreferences } from './preferences';
import { declareScheme, serveScheme } from './scheme';
import { systemProxies } from './system-proxy';
import { isUnsandboxedAppImage, refuseToStart } from './unsandboxed';
import { createWindow, showSearch } from './window';

async function start(home: string, demo: boolean): Promise<void> {
  const application = createApplication(
    {
      home,
      route: systemProxies,
      browser: { open: (url) => shell.openExternal(url), waitMs: 300_000 },
      workerFile: join(app.getAppPath(), 'dist', 'app', 'worker.cjs'),
    },
    { version: app.getVersion(), languages: () => app.getPreferredSystemLanguages() },
  );
  const { workspace, state, events, jobs } = application;
  if (demo) await workspace.setDemo(true);
  await app.whenReady();
  // Without the "persist:" prefix Chromium keeps nothing of this session on the disk.
  const pages = session.fromPartition('kartei', { cache: false });
  serveScheme(pages, workspace);
  const window = createWindow(pages, state.read().preferences.theme);
  events.send = (event) =>
    void (window.isDestroyed() || window.webContents.isCrashed() || window.webContents.send('kartei:event', event));
  state.subscribe((current) => events.send({ type: 'state', state: current }));
  serveCalls(window, createHandlers(application, electronHost(window)), (error) =>
    workspace.kartei.log.failure('call', error),
  );
  followPreferences(application, window);
  reloadAfterCrashes(window, application);
  // The caches open while the page loads, so the first keystroke finds them ready.
  workspace.warmUp();
  workspace.kartei.background.start();
  const retryServers = (): void => workspace.kartei.background.retryNow();
  window.on('focus', retryServers);
  window.webContents.once('did-finish-load', () =>
    powerMonitor.on('resume', retryServers).on('unlock-screen', retryServers),
  );
  app.on('second-instance', () => showSearch(window, events));
  app.on('window-all-closed', () => {
    globalShortcut.unregisterAll();
    workspace.kartei.background.stop();
    void jobs
      .cancelAll()
      .then(() => workspace.close())
      .finally(() => app.quit());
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
if (isUnsandboxedAppImage()) void refuseToStart();
else if (app.requestSingleInstanceLock()) {
  declareScheme();
  Menu.setApplicationMenu(null);
  start(home, demo).catch((error: unknown) => {
    console.error(error);
    app.exit(1);
  });
} else app.quit();
