import { Agent, type Dispatcher } from 'undici';
import { Connector, forUndici } from './connector';
import { explainNetworkError } from './network-errors';
import type { SystemStore } from './system-store';
import { trustLevels } from './trust';
import { Tunnels } from './tunnels';

export interface HttpClient {
  request(options: Dispatcher.RequestOptions): Promise<Dispatcher.ResponseData>;
  destroy(): Promise<unknown>;
}

export function createDispatcher(proxy: URL | null, caFile: string, store: SystemStore): HttpClient {
  const connector = new Connector(trustLevels(caFile, store));
  const tunnels = proxy && new Tunnels(proxy, connector);
  const connect = forUndici((peer) =>
    connector
      .open(peer, tunnels ? () => tunnels.open(peer) : undefined)
      // undici would answer some of its own errors by connecting again, without end.
      .catch((error: unknown) => explainNetworkError(error, new URL(`${peer.protocol}//${peer.host}`), proxy)),
  );
  const agent = new Agent({ connect });
  return {
    request: (options) => agent.request(options),
    destroy: () => Promise.all([agent.destroy(), tunnels?.destroy()]),
  };
}
