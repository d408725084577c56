import type { ResourceRef } from '../../electron/contract/calls';
import { toProblem, type Problem } from '../../electron/contract/errors';
import type { Dated, Resources } from '../../electron/contract/people';
import { call } from '../platform/bridge.svelte';
import { reloadOn } from '../platform/reload';
import { requestHold } from './held-requests';

/** Stepping quickly through a list should not send a request for each person on the way. */
export const DEBOUNCE_MS = 120;

/** No account would get it from this version of Stud.IP. */
export function isUnsupported({ code }: Problem): boolean {
  return code === 'no-route' || code === 'no-staff-list';
}

export function isWithheld({ code }: Problem): boolean {
  return code === 'forbidden' || code === 'not-found' || isUnsupported({ code });
}

/** Loads data from the cache at once, then from the server. Create it during component setup, as it uses an effect. */
export class Resource<K extends keyof Resources> {
  value = $state.raw<Dated<Resources[K]> | null>(null);
  problem = $state.raw<Problem | null>(null);
  loading = $state(true);
  hasReadCache = $state(false);
  private key = '';

  /** While `mayAsk` is false, only the cache is read. */
  constructor(reference: () => ResourceRef<K> | null, mayAsk = (): boolean => true) {
    const isHeld = requestHold();
    const isAsking = $derived(!isHeld() && mayAsk());
    const key = $derived(JSON.stringify(reference()));
    $effect(() => {
      reloadOn('refresh');
      const current = JSON.parse(key) as ResourceRef<K> | null;
      if (key !== this.key) this.value = this.problem = null;
      this.key = key;
      const stop = new AbortController();
      if (current) void this.load(current, isAsking, stop.signal);
      return () => stop.abort();
    });
  }

  get data(): Resources[K] | undefined {
    return this.value?.data;
  }

  private async load(reference: ResourceRef<K>, isAsking: boolean, signal: AbortSignal): Promise<void> {
    this.loading = true;
    try {
      const cached = await call('readCached', reference);
      if (signal.aborted) return;
      this.value ??= cached as Dated<Resources[K]> | null;
      this.hasReadCache = true;
      if (!isAsking) return;
      await new Promise((resolve) => setTimeout(resolve, DEBOUNCE_MS));
      if (signal.aborted) return;
      const fresh = await call('readFresh', reference);
      if (signal.aborted) return;
      this.value = fresh as Dated<Resources[K]>;
      this.problem = null;
    } catch (error) {
      if (signal.aborted) return;
      this.problem = toProblem(error);
      if (isWithheld(this.problem)) this.value = null;
    }
    this.loading = false;
  }
}
