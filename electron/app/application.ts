import type { KarteiOptions } from '../core/kartei';
import type { ProxyRoute } from '../studip/proxy';
import { AppStateSource, type SystemFacts } from './app-state';
import { Jobs } from './jobs';
import { Notices } from './notices';
import { ProxyLogin } from './proxy-login';
import { RequestedSearch } from './requested-search';
import { WindowEvents } from './window-events';
import { Workspace } from './workspace';

/** The parts of the running app. None of them knows Electron. */
export interface Application {
  workspace: Workspace;
  state: AppStateSource;
  events: WindowEvents;
  jobs: Jobs;
  notices: Notices;
  proxyLogin: ProxyLogin;
  requestedSearch: RequestedSearch;
}

type Options = Pick<KarteiOptions, 'home' | 'browser' | 'workerFile'> & { route: ProxyRoute };

export function createApplication(options: Options, system: SystemFacts): Application {
  const events = new WindowEvents();
  const stateChanged = (): void => events.throttle('state', () => state.publish());
  const peopleChanged = (): void => events.throttle('people', () => events.send({ type: 'people' }));
  const notices = new Notices(stateChanged);
  const proxyLogin = new ProxyLogin(() => workspace.kartei);
  const workspace: Workspace = new Workspace({
    ...options,
    source: 'app',
    route: async (url) => proxyLogin.addTo(await options.route(url)),
    listener: { stateChanged, peopleChanged, notice: (problem) => notices.add(problem) },
  });
  const state = new AppStateSource(workspace, notices, system);
  return {
    workspace,
    state,
    events,
    jobs: new Jobs(events),
    notices,
    proxyLogin,
    requestedSearch: new RequestedSearch(events),
  };
}
