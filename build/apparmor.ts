import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const RESTRICTION = '/proc/sys/kernel/apparmor_restrict_unprivileged_userns';
const SET_USER_ID = 0o4000;

/**
 * Ubuntu 24.04 denies user namespaces to programs without an AppArmor profile. Chromium's sandbox then needs its
 * helper to run as root. Returns the advice, or null where it would not help.
 */
export function appArmorRemedy(executable: string, restriction = RESTRICTION): string | null {
  if (!existsSync(restriction) || readFileSync(restriction, 'utf8').trim() !== '1') return null;
  const helper = join(dirname(executable), 'chrome-sandbox');
  const stats = statSync(helper, { throwIfNoEntry: false });
  if (!stats || (stats.uid === 0 && stats.mode & SET_USER_ID)) return null;
  const quoted = `'${helper.replaceAll("'", "'\\''")}'`;
  return [
    'If no window opened: AppArmor keeps Electron from setting up its sandbox on this system. Run this once, then try again:',
    `  sudo chown root:root ${quoted} && sudo chmod 4755 ${quoted}`,
  ].join('\n');
}
