import { join } from 'node:path';
import { app, Menu, powerMonitor, session, shell } from 'electron';
import { createApplication } from '../app/application';
import {
  decodeRequest,
  encodeRequest,
  parseCommandLine,
  withSearchAttached,
  type LaunchRequest,
} from '../app/command-line';
import { createHandlers } from '../app/handlers/handlers';
import { dataFolder } from '../core/home';
import { loadHttpClient } from '../studip/network';
import { appUserModelId } from './app-id';
import { reloadAfterCrashes } from './crash-recovery';
import { electronHost } from './electron-host';
import { GlobalShortcut } from './global-shortcut';
import { serveCalls } from './ipc';
import { Lifecycle } from './lifecycle';
import { updateLoginItem, wasOpenedAtLogin } from './login-item';
import { followPreferences } from './preferences';
import { startAgain } from './program';
import { declareScheme, serveScheme } from './scheme';
import { systemProxies } from './system-proxy';
import { isUnsandboxedAppImage, refuseToStart } from './unsandboxed';
import { createWindow } from './window';

/** Chromium's `--lang` comes first. Windows and macOS have no variable that sets the language of one program. */
function preferredLanguages(): string[] {
  const chosen = app.commandLine.getSwitchValue('lang');
  return [...(chosen ? [chosen] : []), ...app.getPreferredSystemLanguages()];
}

async function start(home: string, { demo, hidden, search }: LaunchRequest): Promise<Lifecycle> {
  const application = createApplication(
    {
      home,
      route: systemProxies,
      browser: { open: (url) => shell.openExternal(url), waitMs: 300_000 },
      workerFile: join(app.getAppPath(), 'dist', 'app', 'worker.cjs'),
    },
    { version: app.getVersion(), languages: preferredLanguages },
  );
  const { workspace, state, events, requestedSearch } = application;
  if (search !== null) requestedSearch.offer(search);
  if (demo) await workspace.setDemo(true);
  await app.whenReady();
  // Without the "persist:" prefix Chromium keeps nothing of this session on the disk.
  const pages = session.fromPartition('kartei', { cache: false });
  serveScheme(pages, workspace);
  const { theme, tray } = state.read().preferences;
  const startsInTray = tray && (hidden || wasOpenedAtLogin());
  const window = createWindow(pages, theme, !startsInTray);
  const lifecycle = new Lifecycle(window, application);
  const shortcut = new GlobalShortcut(application, () => lifecycle.showSearch());
  events.send = (event) => {
    if (!window.isDestroyed() && !window.webContents.isCrashed()) window.webContents.send('kartei:event', event);
  };
  state.subscribe((current) => events.send({ type: 'state', state: current }));
  serveCalls(window, createHandlers(application, electronHost(window, shortcut)), (error) =>
    workspace.kartei.log.failure('call', error),
  );
  followPreferences(application, window, lifecycle, shortcut);
  reloadAfterCrashes(window, application);
  // This blocks the main process once, so it is done while there is no page to type into yet.
  loadHttpClient().catch((error: unknown) => workspace.kartei.log.failure('http client', error));
  // The caches open while the page loads, so the first keystroke finds them ready.
  workspace.warmUp();
  workspace.kartei.background.start();
  const retryServers = (): void => workspace.kartei.background.retryNow();
  window.on('focus', retryServers);
  window.webContents.once('did-finish-load', () =>
    powerMonitor.on('resume', retryServers).on('unlock-screen', retryServers),
  );
  updateLoginItem().catch((error: unknown) => workspace.kartei.log.failure('login item', error));
  return lifecycle;
}

const home = dataFolder();
const args = process.argv.slice(1);
const launch = parseCommandLine(args);
const saferArgs = withSearchAttached(args);
app.setPath('userData', join(home, launch.demo ? 'chromium-demo' : 'chromium'));
if (saferArgs) {
  startAgain(saferArgs);
  app.exit();
} else if (isUnsandboxedAppImage()) void refuseToStart();
else if (app.requestSingleInstanceLock(encodeRequest(launch))) {
  if (process.platform === 'win32') app.setAppUserModelId(appUserModelId(app.isPackaged));
  declareScheme();
  Menu.setApplicationMenu(null);
  const started = start(home, launch);
  started.catch((error: unknown) => {
    console.error(error);
    app.exit(1);
  });
  // Not the event's own `argv`, which Chromium has reordered.
  app.on('second-instance', (_event, _argv, _folder, data) => {
    void started.then((lifecycle) => lifecycle.handleSecondStart(decodeRequest(data)));
  });
} else app.exit();
