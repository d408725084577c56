import type { Handlers } from '../contract/calls';
import { KarteiError } from '../contract/errors';
import { isSafeLink } from '../contract/links';
import { diagnostics } from '../core/diagnostics';
import { accountHandlers } from './account-handlers';
import type { Application } from './application';
import type { Host } from './host';
import { listHandlers } from './list-handlers';
import { peopleHandlers } from './people-handlers';
import { reviewHandlers } from './review-handlers';

/** Each passes a call on to a feature, where the rules are. A call without a handler does not compile. */
export function createHandlers(application: Application, host: Host): Handlers {
  const { workspace, state, jobs, notices, proxyLogin, requestedSearch } = application;
  return {
    ...accountHandlers(application, host),
    ...peopleHandlers(application, host),
    ...listHandlers(application, host),
    ...reviewHandlers(application),
    state: () => state.read(),
    setPreferences: (changes) => state.publishAfter(workspace.kartei.setPreferences(changes)),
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
    dismissNotices: () => notices.clear(),
    cancel: (job) => jobs.cancel(job),
    copyText: (text) => host.copyText(text),
    copyDiagnostics: () => host.copyText(diagnostics(workspace.kartei)),
    openLink: (link) => {
      if (!isSafeLink(link)) throw new KarteiError('bad-input', 'link');
      return host.openLink(link);
    },
    print: () => {
      workspace.kartei.exports.assertAllowed();
      host.print();
    },
    contextMenu: (labels) => host.showMenu(labels),
  };
}
