import { t } from './language';

export const IS_MAC = navigator.userAgent.includes('Macintosh');
export const IS_LINUX = navigator.userAgent.includes('Linux');

/** An accelerator as it is printed on the keys. */
export function keyCaps(keys = ''): string {
  return keys
    .replace('CmdOrCtrl', IS_MAC ? '⌘' : t('Ctrl', 'Strg'))
    .replace('Shift', IS_MAC ? '⇧' : t('Shift', 'Umschalt'))
    .replace('Space', t('Space', 'Leertaste'))
    .replace('Left', '←')
    .replace('Right', '→');
}
