<script lang="ts">
  import type { Snippet } from 'svelte';
  import { navigation, type Location } from '../platform/navigation.svelte';
  import ViewError from './ViewError.svelte';

  interface Props {
    children: Snippet;
    /** Wraps the error message where it needs a container, such as a dialog. */
    frame?: Snippet<[message: Snippet]>;
    onretry?: () => void;
  }
  const { children, frame, onretry }: Props = $props();
  let failure = $state.raw<{ error: unknown; location: Location } | null>(null);

  $effect(() => {
    if (failure && failure.location !== navigation.location) failure = null;
  });

  function onerror(error: unknown): void {
    failure = { error, location: navigation.location };
    // Still report it as uncaught, so that the developer tools and the tests notice it.
    reportError(error);
  }

  function retry(): void {
    onretry?.();
    failure = null;
  }
</script>

{#snippet message()}<ViewError error={failure?.error} onretry={retry} />{/snippet}

<!-- The message is outside the boundary, so that an error in it goes to the next boundary up. -->
{#if !failure}
  <svelte:boundary {onerror}>{@render children()}</svelte:boundary>
{:else if frame}
  {@render frame(message)}
{:else}
  {@render message()}
{/if}
