<script lang="ts">
  import { app } from '../shell/app.svelte';
  import { call } from '../shell/bridge.svelte';
  import { attempt } from '../shell/feedback.svelte';
  import { explain, t } from '../shell/language';

  const { id }: { id: string } = $props();
  const copy = $derived(app.account(id)?.copy);
</script>

{#if !app.policy.allowFullCopy}
  {explain({ code: 'policy-copy' })}
{:else if copy?.running}
  {t('The full copy is being made…', 'Die Vollkopie wird angelegt…')}
{:else}
  {copy?.problem ? explain(copy.problem) : ''}
  <button type="button" class="link underlined" onclick={() => attempt(call('setFullCopy', { account: id, on: true }))}>
    {t('Make a full copy', 'Vollkopie anlegen')}
  </button>
{/if}
