<script lang="ts">
  import { FUTURE_DATES, PAST_DATES, type Facet } from '../../electron/contract/lists';
  import { isLook, lookText } from '../../electron/contract/looks';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import type { OpenFile } from './open-file.svelte';

  const { facet, file }: { facet: Facet; file: OpenFile } = $props();
  const FEW = 10;
  const { key, kind, heading, values, moreValues } = $derived(facet);
  const ticked = $derived(file.where[key] ?? []);
  let showsAll = $state(false);
  const shown = $derived(values.filter(({ value }, index) => showsAll || index < FEW || ticked.includes(value)));
  const name = $derived(
    {
      column: heading || t('Column {n}', 'Spalte {n}', { n: Number(key) + 1 }),
      fill: t('Fill', 'Füllung'),
      font: t('Font', 'Schrift'),
      label: t('Under the label', 'Unter der Zwischenzeile'),
    }[kind],
  );

  function shortName(look: string): string {
    return lookText(look, app.language).replace(/ #\w{6}/g, '');
  }

  function textOf(value: string): string {
    if (value === PAST_DATES) return t('(past dates)', '(vergangene Daten)');
    if (value === FUTURE_DATES) return t('(future dates)', '(künftige Daten)');
    if (kind === 'column') return value || t('(empty)', '(leer)');
    if (kind === 'label' && value) return value;
    // The swatch shows the exact colour. Its code is needed only to tell two of one name apart.
    const isUnique = values.filter((other) => shortName(other.value) === shortName(value)).length === 1;
    return isUnique ? shortName(value) : lookText(value, app.language);
  }
</script>

<div class="facet" role="group" aria-label={name}>
  <strong>{name}</strong>
  <div class="row wrap">
    {#each shown as { value, count } (value)}
      <label class="choice" class:left-out={ticked.length && !ticked.includes(value)}>
        <input
          type="checkbox"
          checked={ticked.includes(value)}
          onchange={({ currentTarget }) => file.tick(key, value, currentTarget.checked)}
        />
        {#each (isLook(facet) && value.match(/#\w{6}/g)) || [] as colour (colour)}
          <span class="swatch" style:background={colour}></span>
        {/each}
        <span>{textOf(value)} <span class="pill muted count">{count.toLocaleString(app.language)}</span></span>
      </label>
    {/each}
    {#if values.length > shown.length}
      <button class="link" onclick={() => (showsAll = true)}>
        {t('Show more ({n})', 'Mehr anzeigen ({n})', { n: values.length - shown.length + moreValues })}
      </button>
    {:else if moreValues}
      <span class="muted small">{t('And {n} more.', 'Und {n} weitere.', { n: moreValues })}</span>
    {/if}
  </div>
</div>

<style>
  .facet {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: start;
  }
  strong {
    font-weight: 600;
  }
  .row {
    gap: 2px 18px;
    align-items: start;
  }
  .choice {
    gap: 6px;
  }
  .left-out {
    color: var(--muted);
  }
  .count {
    font-variant-numeric: tabular-nums;
  }
  .swatch {
    flex: none;
    width: 16px;
    height: 16px;
    margin-top: 2px;
    border: 1px solid var(--edge);
    border-radius: 50%;
    forced-color-adjust: none;
  }
</style>
