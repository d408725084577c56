import { COMMANDS, keysOf, type CommandName } from './commands';
import type { Preferences } from './views';

const DEFAULT_KEYS = 'CmdOrCtrl+Shift+Space';
const REDO = 'CmdOrCtrl+Shift+Z';
/** Keys that every keyboard layout has. `Control` is the Mac's own, and `Super` the Windows key. */
const NOTATION = /^(CmdOrCtrl\+)?(Control\+)?(Super\+)?(Alt\+)?(Shift\+)?([A-Z\d]|Space|F([1-9]|1\d|2[0-4]))$/;

/** Why a combination cannot be the global shortcut, whatever other programs have taken. */
export type ShortcutFlaw = 'unknown-key' | 'too-few-keys' | 'types-text' | 'own-command';

/** What is needed of a `KeyboardEvent`. */
export interface KeyPress {
  code: string;
  keyCode: number;
  ctrlKey: boolean;
  metaKey: boolean;
  altKey: boolean;
  shiftKey: boolean;
  getModifierState(name: 'AltGraph'): boolean;
}

/** The keys that the user chose, in Electron's accelerator notation. */
export function shortcutKeys(preferences: Preferences): string {
  return preferences.shortcutKeys ?? DEFAULT_KEYS;
}

/** A global shortcut takes its keys from every program, so it must be none that people type or edit with. */
export function flawOf(keys: string, mac: boolean): ShortcutFlaw | null {
  const modifiers = keys.split('+').slice(0, -1);
  const has = (name: string): boolean => modifiers.includes(name);
  if (!NOTATION.test(keys) || has(mac ? 'Super' : 'Control')) return 'unknown-key';
  // Windows takes Ctrl+Alt for AltGr. On a Mac, Option does what AltGr does.
  const isAltGr = has('Alt') && (mac ? !has('CmdOrCtrl') && !has('Control') : has('CmdOrCtrl') && !has('Super'));
  if (isAltGr && !/F\d+$/.test(keys)) return 'types-text';
  if (modifiers.length < 2 && !has('Super')) return 'too-few-keys';
  const own = (Object.keys(COMMANDS) as CommandName[]).map((name) => keysOf(name, mac));
  return keys === REDO || own.includes(keys) ? 'own-command' : null;
}

function keyName({ code, keyCode }: KeyPress, mac: boolean): string {
  if (/^(Space|F\d+)$/.test(code)) return code;
  // On macOS, Electron registers a key by its place on a US keyboard. Elsewhere it goes by the layout, as `keyCode` does.
  if (mac) return /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? '';
  return /[A-Z\d]/.exec(String.fromCharCode(keyCode))?.[0] ?? '';
}

/** The combination that was pressed. It ends without a key if that has no name here. */
export function pressedKeys(press: KeyPress, mac: boolean): string {
  const altGr = !mac && press.getModifierState('AltGraph');
  const modifiers = [
    (mac ? press.metaKey : press.ctrlKey || altGr) && 'CmdOrCtrl',
    mac && press.ctrlKey && 'Control',
    !mac && press.metaKey && 'Super',
    (press.altKey || altGr) && 'Alt',
    press.shiftKey && 'Shift',
  ];
  return [...modifiers.filter(Boolean), keyName(press, mac)].join('+');
}
