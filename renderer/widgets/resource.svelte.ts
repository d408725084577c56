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
  return ['no-route', 'no-staff-list', 'no-office-hours', 'no-teaching'].includes(code);
}

export function isWithheld({ code }: Problem): boolean {
  return code === 'forbidden' || code === 'not-found' || isUnsupported({ code });
}

interface Options {
  /** While it is false, only the cache is read. */
  mayAsk?: () => boolean;
  kind?: 'office' | 'details';
}

/** Loads data from the cache at once, then from the server. Create it during component setup, as it uses an effect. */
export class Resource<K extends keyof Resources> {
  value = $state.raw<Dated<Resources[K]> | null>(null);
  problem = $state.raw<Problem | null>(null);
  loading = $state(true);
  /** The value is the server's answer, and not the cache's. */
  isFresh = $state(false);
  private key = '';

  constructor(reference: () => ResourceRef<K> | null, { mayAsk = () => true, kind }: Options = {}) {
    const isHeld = requestHold(kind);
    const isAsking = $derived(!isHeld() && mayAsk());
    const key = $derived(JSON.stringify(reference()));
    $effect(() => {
      reloadOn('refresh');
      const current = JSON.parse(key) as ResourceRef<K> | null;
      if (key !== this.key) this.value = this.problem = null;
      this.key = key;
      this.isFresh = false;
      this.loading = !!current;
      const stop = new AbortController();
      if (current) void this.load(current, isAsking, stop.signal);
      return () => stop.abort();
    });
  }

  get data(): Resources[K] | undefined {
    return this.value?.data;
  }

  private async load(reference: ResourceRef<K>, isAsking: boolean, signal: AbortSignal): Promise<void> {
    const readCached = (): Promise<Dated<Resources[K]> | null> =>
      call('readCached', reference) as Promise<Dated<Resources[K]> | null>;
    try {
      const cached = await readCached();
      if (signal.aborted) return;
      this.value ??= cached;
      if (isAsking) {
        await new Promise((resolve) => setTimeout(resolve, DEBOUNCE_MS));
        if (signal.aborted) return;
        const fresh = await call('readFresh', reference);
        if (signal.aborted) return;
        this.value = fresh as Dated<Resources[K]>;
        this.problem = null;
        this.isFresh = true;
      }
    } catch (error) {
      const problem = toProblem(error);
      // What is withheld has left the cache, but for the pieces that the institutes' lists still tell.
      const left = isWithheld(problem) ? await readCached().catch(() => null) : undefined;
      if (signal.aborted) return;
      this.problem = problem;
      if (left !== undefined) this.value = left?.isPartial ? left : null;
    }
    this.loading = false;
  }
}
