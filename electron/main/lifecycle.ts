import { app, type BrowserWindow } from 'electron';
import type { Application } from '../app/application';
import type { LaunchRequest } from '../app/command-line';
import { bringToFront, isHidden } from './window';

/** When the window shows, when closing only hides it, and how the app ends. */
export class Lifecycle {
  private isQuitting = false;
  private hasEnded = false;

  constructor(
    private readonly window: BrowserWindow,
    private readonly application: Application,
  ) {
    window.on('close', (event) => {
      if (this.isQuitting || !application.state.read().preferences.tray) return;
      event.preventDefault();
      // Hiding would either take the Stop button from a running deletion or cancel it unnoticed.
      if (application.jobs.isRunning('removal')) application.events.send({ type: 'close-refused' });
      else this.hide();
    });
    window.on('focus', () => window.flashFrame(false));
    // Quitting goes through the window, so that a deletion under way is finished and recorded first.
    app.on('before-quit', (event) => {
      if (this.hasEnded) return;
      event.preventDefault();
      this.isQuitting = true;
      if (!window.isDestroyed()) window.close();
    });
    app.on('window-all-closed', () => void this.end());
    // A click on the Dock's icon.
    app.on('activate', (_, hasVisibleWindows) => {
      if (!hasVisibleWindows) this.showSearch();
    });
  }

  /** Brings the window to the front, with the cursor in the search box. */
  showSearch(): void {
    if (this.window.isDestroyed()) return;
    this.application.events.send({ type: 'command', command: 'search' });
    bringToFront(this.window);
  }

  handleSecondStart({ search, hidden }: LaunchRequest): void {
    const { window } = this;
    if (hidden || window.isDestroyed()) return;
    if (search === null) return this.showSearch();
    this.application.requestedSearch.offer(search);
    // An open window comes forward only when the page takes the search. With a dialog open, keys that are meant for
    // another program could otherwise confirm or stop a deletion.
    if (isHidden(window)) bringToFront(window);
    else if (!window.isFocused()) window.flashFrame(true);
  }

  /** Without the tray, a hidden window would leave the app running unseen. */
  showIfHidden(): void {
    if (isHidden(this.window)) bringToFront(this.window);
  }

  /** Cancels all jobs, as quitting would, and reloads the page so that no search, person, list or dialog stays in it. */
  private hide(): void {
    const { window } = this;
    const { jobs, workspace, requestedSearch } = this.application;
    // macOS would be left with an empty black screen.
    if (process.platform === 'darwin' && window.isFullScreen())
      window.once('leave-full-screen', () => window.hide()).setFullScreen(false);
    else window.hide();
    void jobs.cancelAll();
    requestedSearch.take();
    workspace.kartei.search.cancel();
    workspace.kartei.lists.close();
    workspace.kartei.backups.close();
    window.webContents.reload();
  }

  private async end(): Promise<void> {
    const { jobs, workspace } = this.application;
    workspace.kartei.background.stop();
    try {
      await jobs.cancelAll();
      await workspace.close();
    } finally {
      this.hasEnded = true;
      app.quit();
    }
  }
}
