<script lang="ts">
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { attempt } from '../platform/feedback.svelte';
  import { explain, t } from '../platform/language';

  const { id, extent = 'everyone' }: { id: string; extent?: 'staff' | 'everyone' } = $props();
  const account = $derived(app.account(id));
  const copy = $derived(account?.keeps === extent ? account.copy : null);
</script>

{#if !app.policy.allowFullCopy}
  {explain({ code: 'policy-copy' })}
{:else if copy?.running}
  {t('The directory is being made…', 'Das Verzeichnis wird angelegt…')}
{:else}
  {copy?.problem && !app.hasBannerFor(copy.problem) ? explain(copy.problem) : ''}
  <button
    type="button"
    class="link underlined"
    onclick={() => attempt(call('setExtent', { account: id, keeps: extent }))}
  >
    {extent === 'staff'
      ? t('Make the staff directory', 'Personalverzeichnis anlegen')
      : t('Make the full directory', 'Gesamtverzeichnis anlegen')}
  </button>
{/if}
