import type { Handlers } from '../../contract/calls';
import { KarteiError } from '../../contract/errors';
import { isSafeLink } from '../../contract/links';
import { diagnostics } from '../../core/diagnostics';
import type { Application } from '../application';
import type { Host } from '../host';
import { accountHandlers } from './accounts';
import { backupHandlers } from './backups';
import { cleanupHandlers } from './cleanups';
import { copyHandlers } from './copy';
import { directoryHandlers } from './directory';
import { elsewhereHandlers } from './elsewhere';
import { exportHandlers } from './exports';
import { journalHandlers } from './journal';
import { listHandlers } from './lists';
import { protectionHandlers } from './protections';
import { removalHandlers } from './removal';
import { reviewHandlers } from './review';

/** Each passes a call on to a feature, where the rules are. A call without a handler does not compile. */
export function createHandlers(application: Application, host: Host): Handlers {
  const { workspace, state, jobs, notices, proxyLogin, requestedSearch } = application;
  return {
    ...accountHandlers(application, host),
    ...directoryHandlers(application),
    ...copyHandlers(application),
    ...elsewhereHandlers(application),
    ...listHandlers(application, host),
    ...exportHandlers(application, host),
    ...reviewHandlers(application),
    ...removalHandlers(application, host),
    ...cleanupHandlers(application, host),
    ...protectionHandlers(application, host),
    ...journalHandlers(application),
    ...backupHandlers(application, host),
    state: () => state.read(),
    setPreferences: (changes) =>
      host.shortcut.saveIfGranted(changes, () => state.publishAfter(workspace.kartei.setPreferences(changes))),
    pauseShortcut: (paused) => host.shortcut.setPaused(paused),
    startsAtLogin: () => host.loginItem.isOn(),
    setStartAtLogin: (on) => host.loginItem.set(on),
    takeRequestedSearch: () => {
      const text = requestedSearch.take();
      if (text !== null) host.focusWindow();
      return text;
    },
    setProxyLogin: ({ login, password }) => proxyLogin.set(login, password),
    setDemo: async (on) => {
      if (on !== workspace.isDemo) await jobs.cancelAll();
      await state.publishAfter(workspace.setDemo(on, state.read().preferences));
    },
    dismissNotices: async () => {
      const hasSeenLoss = notices.current.some(({ code }) => code === 'records-lost');
      notices.clear();
      if (hasSeenLoss) await workspace.kartei.keychain.acceptLoss?.();
    },
    cancel: (job) => jobs.cancel(job),
    copyText: (text) => host.copyText(text),
    copyDiagnostics: () => host.copyText(diagnostics(workspace.kartei)),
    openLink: (link) => {
      if (!isSafeLink(link)) throw new KarteiError('bad-input', 'link');
      return host.openLink(link);
    },
    contextMenu: (labels) => host.showMenu(labels),
  };
}
