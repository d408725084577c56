import type { Answer, AppEvent, Bridge, CallName, Payload } from '../../electron/contract/calls';
import { KarteiError } from '../../electron/contract/errors';

const bridge = (window as unknown as { kartei: Bridge }).kartei;
let listeners: ((event: AppEvent) => void)[] = [];
bridge.listen((event) => listeners.forEach((listener) => listener(event)));

/** Calls the main process. A failure is thrown as a `KarteiError`. */
export async function call<N extends CallName>(
  name: N,
  ...[payload]: Payload<N> extends undefined ? [] : [Payload<N>]
): Promise<Answer<N>> {
  const reply = await bridge.calls[name]($state.snapshot(payload) as Payload<N>);
  if (!reply.ok) throw new KarteiError(reply.problem.code, reply.problem.detail);
  return reply.value;
}

/** Returns the function that ends the subscription. */
export function listen<T extends AppEvent['type']>(
  type: T,
  handle: (event: Extract<AppEvent, { type: T }>) => void,
): () => void {
  const listener = (event: AppEvent): void =>
    void (event.type === type && handle(event as Extract<AppEvent, { type: T }>));
  listeners.push(listener);
  return () => (listeners = listeners.filter((each) => each !== listener));
}
