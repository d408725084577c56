<script lang="ts">
  import { t } from '../platform/language';
  import { listLookup } from './list-lookup.svelte';
</script>

{#if listLookup.survey?.leftOut}
  <p class="small muted">
    {t(
      '{n} row without a ticked value was left out.|{n} rows without a ticked value were left out.',
      '{n} Zeile ohne angehakten Wert wurde ausgelassen.|{n} Zeilen ohne angehakten Wert wurden ausgelassen.',
      { n: listLookup.survey.leftOut },
    )}
  </p>
{/if}
{#if listLookup.hiddenRows}
  <p class="small {listLookup.includeHidden ? 'warning' : 'muted'}">
    {listLookup.includeHidden
      ? t(
          '{n} filtered or hidden row is included.|{n} filtered or hidden rows are included.',
          '{n} weggefilterte oder ausgeblendete Zeile ist enthalten.|{n} weggefilterte oder ausgeblendete Zeilen sind enthalten.',
          { n: listLookup.hiddenRows },
        )
      : t(
          '{n} filtered or hidden row was left out.|{n} filtered or hidden rows were left out.',
          '{n} weggefilterte oder ausgeblendete Zeile wurde ausgelassen.|{n} weggefilterte oder ausgeblendete Zeilen wurden ausgelassen.',
          { n: listLookup.hiddenRows },
        )}
  </p>
{/if}
