import { expect, test } from 'vitest';
import { menuBar } from './menu-items';

test('macOS gets a Window menu before Help, in the app’s language, and other systems get none', () => {
  const [window, help] = menuBar('de', true, () => undefined).slice(-2);
  expect([window.role, window.label, help.role]).toEqual(['window', 'Fenster', 'help']);
  expect(window.submenu.flatMap(({ role }) => role ?? [])).toEqual(['minimize', 'zoom', 'front']);
  expect(menuBar('de', false, () => undefined).map(({ role }) => role)).not.toContain('window');
});
