import { app, dialog, type BrowserWindow } from 'electron';
import type { Application } from '../app/application';
import { describe } from '../contract/errors';

const MAX_RELOADS = 3;
const WITHIN_MS = 60_000;

/** Loads the page again when its process dies. One that keeps dying ends the app with a message. */
export function reloadAfterCrashes(window: BrowserWindow, { workspace, jobs, notices, state }: Application): void {
  let crashes: number[] = [];
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit') return;
    workspace.kartei.log.write('window crashed', reason);
    crashes = [...crashes.filter((at) => Date.now() - at < WITHIN_MS), Date.now()];
    // Nobody can follow or stop the old page's jobs any more. A deletion ends after the current person.
    void jobs.cancelAll();
    workspace.kartei.lists.close();
    if (crashes.length > MAX_RELOADS) {
      dialog.showErrorBox('Kartei', describe({ code: 'window-failing', detail: reason }, state.read().language));
      return app.quit();
    }
    notices.add({ code: 'window-reloaded' });
    // Chromium is still tearing the old process down while this event is delivered.
    setTimeout(() => {
      if (!window.isDestroyed()) window.webContents.reload();
    });
  });
}
