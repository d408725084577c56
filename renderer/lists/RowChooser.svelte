<script lang="ts">
  import { untrack } from 'svelte';
  import type { Text } from '../../electron/contract/language';
  import type { ListSurvey } from '../../electron/contract/lists';
  import { t, translate } from '../platform/language';
  import Failure from '../widgets/Failure.svelte';
  import FacetValues from './FacetValues.svelte';
  import type { OpenFile } from './open-file.svelte';

  const { file, hint }: { file: OpenFile; hint: string } = $props();
  const KINDS: Record<ListSurvey['texts'][number]['kind'], Text> = {
    title: ['Title', 'Titel'],
    note: ['Note', 'Notiz'],
    text: ['Loose text', 'Freier Text'],
  };
  const FEW = 6;
  const { survey, where } = $derived(file);
  const facets = $derived(survey?.facets.filter(({ isDeciding, key }) => isDeciding || where[key]) ?? []);
  let showsAllTexts = $state(false);
  const texts = $derived(survey?.texts.slice(0, showsAllTexts ? undefined : FEW) ?? []);

  $effect(() => {
    if (file.list && file.layout) untrack(() => void file.loadSurvey());
  });
</script>

{#if survey && facets.length}
  <section class="stack" aria-labelledby="which-rows">
    <div class="stack tight">
      <h2 id="which-rows">{t('Which rows are meant?', 'Welche Zeilen sind gemeint?')}</h2>
      <p class="muted">{hint}</p>
    </div>
    <div class="card facets">
      {#each facets as facet (facet.key)}<FacetValues {facet} {file} />{/each}
    </div>
    {#if Object.keys(where).length}
      <p class="small" role="status">
        {t(
          '{n} row is left out.|{n} rows are left out.',
          '{n} Zeile wird ausgelassen.|{n} Zeilen werden ausgelassen.',
          {
            n: survey.leftOut,
          },
        )}
        <button class="link" onclick={() => (file.where = {})}>{t('Clear the ticks', 'Haken entfernen')}</button>
      </p>
    {/if}
  </section>
{/if}
{#if survey && texts.length}
  <section class="stack tight" aria-labelledby="also-in-file">
    <h2 id="also-in-file">{t('Also in the file', 'Außerdem in der Datei')}</h2>
    <ul class="texts">
      {#each texts as { kind, row, text }, index (index)}
        <li>
          <span class="muted small">
            {translate(KINDS[kind])}{row ? t(', row {row}', ', Zeile {row}', { row: String(row) }) : ''}
          </span>
          <span>{text}</span>
        </li>
      {/each}
    </ul>
    {#if survey.texts.length > texts.length}
      <button class="link more" onclick={() => (showsAllTexts = true)}>
        {t('Show more ({n})', 'Mehr anzeigen ({n})', { n: survey.textCount - texts.length })}
      </button>
    {:else if survey.textCount > texts.length}
      <p class="muted small">{t('And {n} more.', 'Und {n} weitere.', { n: survey.textCount - texts.length })}</p>
    {/if}
  </section>
{/if}
<Failure problem={file.surveying.problem} />

<style>
  section {
    margin-block: 8px;
  }
  .facets,
  .texts {
    display: grid;
    grid-template-columns: fit-content(30%) minmax(0, 1fr);
    gap: 10px 18px;
    overflow-wrap: anywhere;
  }
  .texts {
    row-gap: 3px;
  }
  li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: baseline;
  }
  .more {
    justify-self: start;
  }
</style>
