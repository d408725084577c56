import { expect, test } from 'vitest';
import { flawOf, pressedKeys } from './global-shortcut';

test.each([
  ['CmdOrCtrl+Shift+Space', null, null],
  ['Alt+Shift+K', null, 'types-text'],
  ['CmdOrCtrl+Alt+Q', 'types-text', null],
  ['CmdOrCtrl+Alt+Shift+7', 'types-text', null],
  ['CmdOrCtrl+Alt+F9', null, null],
  ['Alt+L', 'too-few-keys', 'types-text'],
  ['Super+K', null, 'unknown-key'],
  ['Control+Alt+K', 'unknown-key', null],
  ['K', 'too-few-keys', 'too-few-keys'],
  ['Shift+K', 'too-few-keys', 'too-few-keys'],
  ['CmdOrCtrl+C', 'too-few-keys', 'too-few-keys'],
  ['Alt+F4', 'too-few-keys', 'too-few-keys'],
  ['CmdOrCtrl+Shift+C', 'own-command', 'own-command'],
  ['CmdOrCtrl+Shift+Z', 'own-command', 'own-command'],
  ['Shift+Shift+K', 'unknown-key', 'unknown-key'],
  ['CmdOrCtrl+Shift+Ö', 'unknown-key', 'unknown-key'],
  ['CmdOrCtrl+Shift+', 'unknown-key', 'unknown-key'],
  ['', 'unknown-key', 'unknown-key'],
])('“%s” has the flaw %s on Windows and Linux, and %s on a Mac', (keys, elsewhere, onMac) => {
  expect([flawOf(keys, false), flawOf(keys, true)]).toEqual([elsewhere, onMac]);
});

const press = (code: string, keyCode: number, ...held: string[]) => ({
  code,
  keyCode,
  ...Object.fromEntries(held.map((name) => [`${name}Key`, true])),
  getModifierState: (name) => held.includes(name),
});

test('the Z of a German keyboard is recorded as Electron registers it on each system', () => {
  const z = press('KeyY', 90, 'meta', 'shift');
  expect([pressedKeys(z, false), pressedKeys(z, true)]).toEqual(['Super+Shift+Z', 'CmdOrCtrl+Shift+Y']);
});

test('AltGr counts as typing, also with Shift', () => {
  expect(flawOf(pressedKeys(press('KeyQ', 81, 'AltGraph', 'shift'), false), false)).toBe('types-text');
});

test('umlauts and the number pad are not taken for other keys', () => {
  const presses = [press('Semicolon', 192, 'ctrl', 'shift'), press('Numpad1', 97, 'ctrl', 'shift')];
  for (const mac of [false, true])
    expect(presses.map((each) => flawOf(pressedKeys(each, mac), mac))).toEqual(['unknown-key', 'unknown-key']);
});
