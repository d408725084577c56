<script lang="ts">
  import type { Snippet } from 'svelte';
  import { app } from '../platform/app.svelte';
  import { navigation } from '../platform/navigation.svelte';
  import ErrorBoundary from '../widgets/ErrorBoundary.svelte';
  import ViewError from '../widgets/ViewError.svelte';
  import App from './App.svelte';

  let loading = $state.raw(app.load());

  $effect(() => void (document.documentElement.lang = app.language));
</script>

{#snippet frame(message: Snippet)}<main class="pane">{@render message()}</main>{/snippet}

{#await loading then}
  <!-- An open dialog may be the cause, and could not be closed from here. -->
  <ErrorBoundary {frame} onretry={() => (navigation.dialog = null)}><App /></ErrorBoundary>
{:catch error}
  <main class="pane"><ViewError {error} onretry={() => (loading = app.load())} /></main>
{/await}

<style>
  main {
    height: 100%;
  }
</style>
