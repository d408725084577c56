<script lang="ts">
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { attempt } from '../platform/feedback.svelte';
  import { explain, t } from '../platform/language';

  const { id }: { id: string } = $props();
  const copy = $derived(app.account(id)?.copy);
</script>

{#if !app.policy.allowFullCopy}
  {explain({ code: 'policy-copy' })}
{:else if copy?.running}
  {t('The full directory is being made…', 'Das Gesamtverzeichnis wird angelegt…')}
{:else}
  {copy?.problem ? explain(copy.problem) : ''}
  <button
    type="button"
    class="link underlined"
    onclick={() => attempt(call('setExtent', { account: id, keeps: 'everyone' }))}
  >
    {t('Make the full directory', 'Gesamtverzeichnis anlegen')}
  </button>
{/if}
