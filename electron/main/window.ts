import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme, screen, type Rectangle, type Session } from 'electron';
import * as v from 'valibot';
import type { Preferences } from '../contract/views';
import { ORIGIN } from './scheme';

const whole = v.pipe(v.number(), v.integer());
const placement = v.object({ x: whole, y: whole, width: whole, height: whole, maximized: v.boolean() });

function placementFile(): string {
  return join(app.getPath('userData'), 'window.json');
}

/** Where the window was last, unless that is on a screen that is gone. */
function lastPlacement(): Partial<Rectangle> & { maximized?: boolean } {
  try {
    const { x, y, ...size } = v.parse(placement, JSON.parse(readFileSync(placementFile(), 'utf8')));
    const area = screen.getDisplayMatching({ x, y, width: size.width, height: size.height }).workArea;
    const isVisible =
      x + size.width > area.x + 100 && x < area.x + area.width - 100 && y >= area.y && y < area.y + area.height - 100;
    return isVisible ? { x, y, ...size } : size;
  } catch {
    return {};
  }
}

function rememberPlacement(window: BrowserWindow): void {
  try {
    writeFileSync(placementFile(), JSON.stringify({ ...window.getNormalBounds(), maximized: window.isMaximized() }));
  } catch {
    // The next window opens at the default size.
  }
}

export function createWindow(pages: Session, theme: Preferences['theme'], show: boolean): BrowserWindow {
  nativeTheme.themeSource = theme;
  const { maximized, ...bounds } = lastPlacement();
  const window = new BrowserWindow({
    width: 1280,
    height: 820,
    ...bounds,
    minWidth: 640,
    minHeight: 480,
    show,
    title: 'Kartei',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1c1e22' : '#ffffff',
    webPreferences: {
      session: pages,
      preload: join(app.getAppPath(), 'dist', 'app', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      webgl: false,
      devTools: !app.isPackaged,
    },
  });
  // Maximising shows a window, and a hidden one does not know that it is maximised.
  if (maximized && show) window.maximize();
  else if (maximized) window.once('show', () => window.maximize());
  window.on('close', () => {
    if (!isHidden(window)) rememberPlacement(window);
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-frame-navigate', (event) => {
    if (event.url !== `${ORIGIN}/index.html`) event.preventDefault();
  });
  void window.loadURL(`${ORIGIN}/index.html`);
  return window;
}

export function isHidden(window: BrowserWindow): boolean {
  return !window.isVisible() && !window.isMinimized();
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.show();
  window.focus();
}
