<script lang="ts">
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import ColumnChooser from './ColumnChooser.svelte';
  import { listLookup } from './list-lookup.svelte';
  import ListImport from './ListImport.svelte';
  import ListResults from './ListResults.svelte';

  const { list, outcome } = $derived(listLookup);
  const hasResults = $derived(outcome && app.account(outcome.account));
</script>

<div class="pane-head">
  <div class="row wrap">
    <h1>{t('Look up a list', 'Liste nachschlagen')}</h1>
    <span class="grow muted clip">
      {[list?.name, list && list.sheets.length > 1 && list.sheet].filter(Boolean).join(' · ')}
    </span>
    {#if hasResults}<button class="button" onclick={() => (listLookup.outcome = null)}>
        {t('Change columns', 'Spalten ändern')}
      </button>{/if}
    {#if list}<button class="button" onclick={() => listLookup.close()}>
        {t('Close list', 'Liste schließen')}
      </button>{/if}
  </div>
</div>
{#if outcome && hasResults}
  <ListResults account={outcome.account} results={outcome.results} />
{:else}
  <div class="scroll">
    <div class="page stack">
      {#if list}<ColumnChooser {list} />{:else}<ListImport />{/if}
    </div>
  </div>
{/if}

<style>
  .pane-head {
    padding-inline: 24px;
  }
</style>
