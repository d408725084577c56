import { untrack } from 'svelte';

/** An effect that depends only on what `source` reads: runs `action` at the start and whenever that changes. */
export function watch(source: () => unknown, action: () => void): void {
  $effect(() => {
    source();
    untrack(action);
  });
}
