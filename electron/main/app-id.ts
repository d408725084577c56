import manifest from '../../package.json';

/**
 * The name under which the desktop knows the app. Wayland finds a window's icon, and grants the global shortcut, only
 * if a desktop entry has it. Windows ties the window to the installer's Start menu entry by it.
 */
export const APP_ID = manifest.desktopName.replace(/\.desktop$/, '');

/** A start from source gets an id of its own, so that it takes neither the installed app's icon nor its login item. */
export function appUserModelId(isPackaged: boolean): string {
  return isPackaged ? APP_ID : `${APP_ID}.source`;
}
