import { Menu, nativeImage, Tray } from 'electron';
import type { Language } from '../contract/language';
import { trayItems } from './menu-items';
import icon from './tray-icon.png?inline';

/** The picture has 64 pixels. The menu bar of macOS does not scale it, and wants 16 points. */
const SCALE_FACTOR = process.platform === 'darwin' ? 4 : 1;

/** The icon in the tray or the menu bar. Its menu names no person. */
export class TrayIcon {
  private tray: Tray | null = null;

  constructor(private readonly showSearch: () => void) {}

  show(language: Language): void {
    this.tray ??= this.create();
    this.tray.setContextMenu(Menu.buildFromTemplate(trayItems(language, this.showSearch)));
  }

  remove(): void {
    this.tray?.destroy();
    this.tray = null;
  }

  private create(): Tray {
    const image = nativeImage.createEmpty();
    image.addRepresentation({ dataURL: icon, scaleFactor: SCALE_FACTOR });
    const tray = new Tray(image);
    tray.setToolTip('Kartei');
    // On macOS a click opens the menu.
    if (process.platform !== 'darwin') tray.on('click', this.showSearch);
    return tray;
  }
}
