import { keysOf, type CommandName } from '../../electron/contract/commands';
import { t } from './language';

export const IS_MAC = navigator.userAgent.includes('Macintosh');
export const IS_LINUX = navigator.userAgent.includes('Linux');

/** Whether these are the keys of a command. */
export function isPressed(command: CommandName, event: KeyboardEvent): boolean {
  const pressed = [
    (IS_MAC ? event.metaKey : event.ctrlKey) && 'CmdOrCtrl',
    event.altKey && 'Alt',
    event.shiftKey && 'Shift',
    event.key?.replace('Arrow', ''),
  ];
  return pressed.filter(Boolean).join('+').toLowerCase() === keysOf(command, IS_MAC)?.toLowerCase();
}

/** An accelerator as it is printed on the keys. */
export function keyCaps(keys = ''): string {
  return keys
    .replace('CmdOrCtrl', IS_MAC ? '⌘' : t('Ctrl', 'Strg'))
    .replace('Control', '⌃')
    .replace('Super', IS_LINUX ? 'Super' : 'Win')
    .replace('Alt', IS_MAC ? '⌥' : 'Alt')
    .replace('Shift', IS_MAC ? '⇧' : t('Shift', 'Umschalt'))
    .replace('Space', t('Space', 'Leertaste'))
    .replace('Left', '←')
    .replace('Right', '→');
}
