import { getContext, setContext } from 'svelte';

/** Which requests wait: all of them, or all but those for the office's number. */
export type Hold = 'all' | 'details' | 'none';

const KEY = Symbol();

/** What is held, the components inside the calling one show only as far as it is stored. */
export function holdRequests(hold: () => Hold): void {
  setContext(KEY, hold);
}

/** Tells whether a request of this kind must wait. Call it while a component starts. */
export function requestHold(kind: 'office' | 'details' = 'details'): () => boolean {
  const hold = getContext<(() => Hold) | undefined>(KEY) ?? ((): Hold => 'none');
  return () => hold() === 'all' || hold() === kind;
}
