import { clipboard, shell as desktop, type BrowserWindow } from 'electron';
import { assertAllowed } from '../accounts/policy';
import type { Handlers } from '../contract/calls';
import { KarteiError } from '../contract/errors';
import { isSafeLink } from '../contract/links';
import { diagnostics } from '../core/diagnostics';
import { accountHandlers } from './account-handlers';
import { listHandlers } from './list-handlers';
import { askByMenu } from './menu';
import { peopleHandlers } from './people-handlers';
import type { Shell } from './shell';

/** A call without a handler does not compile. */
export function createHandlers(shell: Shell, window: BrowserWindow): Handlers {
  return {
    ...accountHandlers(shell, window),
    ...peopleHandlers(shell),
    ...listHandlers(shell, window),
    state: () => shell.state(),
    setPreferences: async (preferences) => {
      const { settings, directories } = shell.kartei;
      await settings.update((data) => Object.assign(data.preferences, preferences));
      shell.publish();
      if (preferences.retentionDays) await Promise.allSettled(directories.all().map((directory) => directory.expire()));
    },
    setProxyLogin: ({ login, password }) => shell.proxy.setLogin(login, password),
    setDemo: (on) => shell.setDemo(on).then(() => shell.publish()),
    dismissNotices: () => shell.notice(null),
    cancel: (job) => shell.cancel(job),
    copyText: (text) => clipboard.writeText(text),
    copyDiagnostics: () => clipboard.writeText(diagnostics(shell.kartei)),
    openLink: (link) => {
      if (!isSafeLink(link)) throw new KarteiError('bad-input', 'link');
      return desktop.openExternal(link);
    },
    print: () => {
      assertAllowed(shell.kartei.around.policy, 'allowExport');
      window.webContents.print();
    },
    contextMenu: (labels) => askByMenu(window, labels),
  };
}
