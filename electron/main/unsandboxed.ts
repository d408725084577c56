import { app, dialog } from 'electron';
import { render, type Text } from '../contract/language';
import { isInAppImage } from './program';

const REFUSAL: Text = [
  'Kartei does not run without its sandbox, and this system does not let an AppImage set one up. Install the .deb package instead, or ask your IT department to allow user namespaces for the AppImage.',
  'Kartei läuft nicht ohne seine Sandbox, und dieses System lässt ein AppImage keine einrichten. Installieren Sie stattdessen das .deb-Paket oder bitten Sie Ihre IT, User Namespaces für das AppImage zu erlauben.',
];

/**
 * Where user namespaces are restricted, as on Ubuntu 24.04, the start script that electron-builder puts into an
 * AppImage silently adds `--no-sandbox`. No option turns that off.
 */
export function isUnsandboxedAppImage(): boolean {
  return app.commandLine.hasSwitch('no-sandbox') && isInAppImage();
}

export async function refuseToStart(): Promise<void> {
  console.error(render(REFUSAL, 'en'));
  // Linux shows no message box until the app is ready.
  await app.whenReady();
  dialog.showErrorBox('Kartei', render(REFUSAL, app.getLocale().startsWith('de') ? 'de' : 'en'));
  app.exit(1);
}
