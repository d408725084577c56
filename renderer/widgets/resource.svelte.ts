import type { ResourceRef } from '../../electron/contract/calls';
import { toProblem, type Problem } from '../../electron/contract/errors';
import type { Dated, Resources } from '../../electron/contract/people';
import { call } from '../platform/bridge.svelte';
import { reloadOn } from '../platform/reload';

/** Stepping quickly through a list should not send a request for everyone passed. */
const SETTLE_MS = 120;

export function isWithheld({ code }: Problem): boolean {
  return code === 'forbidden' || code === 'not-found' || code === 'no-route';
}

/** Something to read: from the cache at once, then from the server. Made while a component starts, and ends with it. */
export class Resource<K extends keyof Resources> {
  value = $state.raw<Dated<Resources[K]> | null>(null);
  problem = $state.raw<Problem | null>(null);
  loading = $state(true);
  private address = '';

  constructor(reference: () => ResourceRef<K> | null) {
    const address = $derived(JSON.stringify(reference()));
    $effect(() => {
      reloadOn('refresh');
      const wanted = JSON.parse(address) as ResourceRef<K> | null;
      if (address !== this.address) this.value = this.problem = null;
      this.address = address;
      const stop = new AbortController();
      if (wanted) void this.load(wanted, stop.signal);
      return () => stop.abort();
    });
  }

  get data(): Resources[K] | undefined {
    return this.value?.data;
  }

  private async load(reference: ResourceRef<K>, signal: AbortSignal): Promise<void> {
    this.loading = true;
    try {
      const cached = await call('readCached', reference);
      if (signal.aborted) return;
      this.value ??= cached as Dated<Resources[K]> | null;
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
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
