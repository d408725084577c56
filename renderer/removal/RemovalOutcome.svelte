<script lang="ts">
  import { causeWithRow } from '../../electron/contract/causes';
  import type { RemovalResult } from '../../electron/contract/removal';
  import { app } from '../platform/app.svelte';
  import { explain, t } from '../platform/language';
  import OutcomeTag from './OutcomeTag.svelte';
  import PersonSummary from './PersonSummary.svelte';

  const { result }: { result: RemovalResult } = $props();
  const { person, outcome, problem, causes, pictureRemoved } = $derived(result);
</script>

<div class="card row" role="status">
  <div class="grow">
    <PersonSummary {person} />
    {#if pictureRemoved}<p class="muted small">{t('The picture was removed.', 'Das Bild wurde entfernt.')}</p>{/if}
    {#if problem && outcome !== 'gone'}
      <p class="warning small">
        {explain(problem)}
        {#if outcome === 'deleted'}
          {t(
            'A check with the server shows that the person was deleted.',
            'Eine Nachfrage zeigt, dass die Person gelöscht ist.',
          )}
        {/if}
        {#each outcome === 'held' ? causes : [] as cause, index (index)}<br />{causeWithRow(cause, app.language)}{/each}
      </p>
    {/if}
  </div>
  <OutcomeTag {outcome} />
</div>
<p class="muted small">
  {outcome === 'open'
    ? t(
        'The outcome is not known yet. Kartei checks it as soon as the server answers and records it in the journal. It never sends a deletion twice.',
        'Das Ergebnis ist noch ungeklärt. Kartei prüft es, sobald der Server antwortet, und vermerkt es im Journal. Eine Löschung wird nie erneut gesendet.',
      )
    : t('Every request is recorded in the deletion journal.', 'Jede Anfrage ist im Löschjournal festgehalten.')}
</p>
