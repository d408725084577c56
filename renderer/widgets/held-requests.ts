import { getContext, setContext } from 'svelte';

const KEY = Symbol();

/** While `isHeld` is true, the components inside the calling one show what is stored and ask no server. */
export function holdRequestsWhile(isHeld: () => boolean): void {
  setContext(KEY, isHeld);
}

/** Call it while a component starts. */
export function requestHold(): () => boolean {
  return getContext<(() => boolean) | undefined>(KEY) ?? (() => false);
}
