<script lang="ts">
  import { app } from '../platform/app.svelte';

  const { id }: { id: string } = $props();
  const account = $derived(app.account(id));
</script>

<span class="pill clip" data-colour={account?.colour}>{account?.name}</span>

<style>
  span {
    max-width: 120px;
    color: var(--accent);
  }
</style>
