<script lang="ts">
  import { t } from '../platform/language';
  import AcrossResults from './AcrossResults.svelte';
  import ColumnChooser from './ColumnChooser.svelte';
  import InstallationSwitch from './InstallationSwitch.svelte';
  import { listLookup } from './list-lookup.svelte';
  import ListImport from './ListImport.svelte';
  import ListResults from './ListResults.svelte';

  const { list, outcome, outcomes } = $derived(listLookup);
</script>

<div class="pane-head">
  <div class="row wrap">
    <h1>{t('Look up a list', 'Liste nachschlagen')}</h1>
    <span class="grow muted clip">
      {[list?.name, list && list.sheets.length > 1 && list.sheet].filter(Boolean).join(' · ')}
    </span>
    {#if outcomes.length}<button class="button" onclick={() => listLookup.dropResults()}>
        {t('Change columns', 'Spalten ändern')}
      </button>{/if}
    {#if list}<button class="button" onclick={() => listLookup.close()}>
        {t('Close list', 'Liste schließen')}
      </button>{/if}
  </div>
  {#if outcomes.length > 1}<InstallationSwitch />{/if}
</div>
{#if outcome}
  {#key outcome.account}<ListResults {...outcome} />{/key}
{:else if outcomes.length}
  <AcrossResults {outcomes} />
{:else}
  <div class="scroll">
    <div class="page stack">
      {#if list}<ColumnChooser {list} />{:else}<ListImport file={listLookup} />{/if}
    </div>
  </div>
{/if}

<style>
  .pane-head {
    padding-inline: 24px;
  }
</style>
