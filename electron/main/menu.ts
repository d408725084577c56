import { Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import { SEPARATOR } from './menu-items';

/** Resolves to the index of the chosen label, or to null. */
export function askByMenu(window: BrowserWindow, labels: string[]): Promise<number | null> {
  return new Promise((resolve) => {
    const items = labels.map((label, index): Item =>
      label ? { label: label.replaceAll('&', '&&'), click: () => resolve(index) } : SEPARATOR,
    );
    // The menu reports its closing before the click.
    Menu.buildFromTemplate(items).popup({ window, callback: () => setTimeout(resolve, 100, null) });
  });
}
