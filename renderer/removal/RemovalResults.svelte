<script lang="ts">
  import { causeWithRow } from '../../electron/contract/causes';
  import { HOLD_LABELS } from '../../electron/contract/labels';
  import type { RemovalResult } from '../../electron/contract/removal';
  import { app } from '../platform/app.svelte';
  import { explain, t, translate } from '../platform/language';
  import OutcomeTag from './OutcomeTag.svelte';
  import PersonLines from './PersonLines.svelte';
  import PersonSummary from './PersonSummary.svelte';

  const { results }: { results: RemovalResult[] } = $props();
  const deleted = $derived(results.filter(({ outcome }) => outcome === 'deleted').length);
  /** Failures come first. */
  const rows = $derived(results.toSorted((a, b) => Number(!!b.problem) - Number(!!a.problem)));
</script>

<PersonLines title={t('{deleted} of {n} deleted', '{deleted} von {n} gelöscht', { deleted, n: results.length })} {rows}>
  {#snippet line({ person, outcome, problem, holds, causes, pictureRemoved })}
    <div class="grow">
      <PersonSummary {person} />
      {#if outcome === 'held'}<p class="small {problem ? 'warning' : 'muted'}">
          {holds.map((hold) => translate(HOLD_LABELS[hold])).join(', ')}
          {#each causes as cause, index (index)}<br />{causeWithRow(cause, app.language)}{/each}
        </p>{/if}
      {#if pictureRemoved}<p class="muted small">{t('The picture was removed.', 'Das Bild wurde entfernt.')}</p>{/if}
      {#if problem && outcome !== 'gone' && outcome !== 'held'}<p class="warning small">
          {explain(problem)}
          {outcome === 'deleted'
            ? t(
                'A check with the server shows that the person was deleted.',
                'Eine Nachfrage zeigt, dass die Person gelöscht ist.',
              )
            : ''}
        </p>{/if}
    </div>
    <OutcomeTag {outcome} />
  {/snippet}
</PersonLines>
<p class="muted small">
  {results.some(({ outcome }) => outcome === 'open')
    ? t(
        'Some outcomes are not known yet. Kartei checks them as soon as the server answers and records them in the journal. It never sends a deletion twice.',
        'Einige Ergebnisse sind noch ungeklärt. Kartei prüft sie, sobald der Server antwortet, und vermerkt sie im Journal. Eine Löschung wird nie erneut gesendet.',
      )
    : t('Every request is recorded in the deletion journal.', 'Jede Anfrage ist im Löschjournal festgehalten.')}
</p>
