<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Plan } from '../../electron/contract/removal';
  import { filterWords } from '../../electron/contract/spelling';
  import { t } from '../platform/language';
  import type { Decisions } from './decisions.svelte';
  import { groupsOf, searchText } from './groups';
  import PlanGroup from './PlanGroup.svelte';

  const { plan, decisions, children }: { plan: Plan; decisions: Decisions; children: Snippet } = $props();
  /** With more people than this the held groups start closed, so that none is pushed out of sight. */
  const FEW = 25;
  let text = $state('');
  let groupsShown = $state(100);
  const groups = $derived(groupsOf(plan.rows));
  const texts = $derived(new Map(plan.rows.map((row) => [row, searchText(row)])));
  const words = $derived(filterWords(text));
  const shown = $derived(
    groups
      .map((group) => ({
        group,
        rows: group.rows.filter((row) => words.every((word) => texts.get(row)!.includes(word))),
      }))
      .filter(({ rows }) => rows.length),
  );
  const deleteCount = $derived(plan.rows.filter((row) => decisions.willDelete(row)).length);
  const files = $derived([
    ...new Set(
      plan.rows.flatMap(({ origin }) => (origin ? [origin.file, origin.sheet].filter(Boolean).join(' · ') : [])),
    ),
  ]);
  const label = $derived(t('Search the preview', 'Vorschau durchsuchen'));
</script>

<div class="row wrap">
  <p class="summary grow" role="status">
    <strong>
      {t('{n} will be deleted|{n} will be deleted', '{n} wird gelöscht|{n} werden gelöscht', { n: deleteCount })}
    </strong>,
    {t('{n} held back', '{n} zurückgehalten', { n: plan.rows.length - deleteCount })}
    {#if files.length === 1}<span class="muted">· {files[0]}</span>{/if}
  </p>
  <input
    type="search"
    maxlength="300"
    aria-label={label}
    placeholder={label}
    bind:value={text}
    onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}
  />
  {@render children()}
</div>
{#if words.length}
  <p class="note small" role="status">
    {t(
      'The search shows {shown} of {n}. It does not change who is deleted.',
      'Die Suche zeigt {shown} von {n}. Sie ändert nicht, wer gelöscht wird.',
      { shown: shown.reduce((sum, { rows }) => sum + rows.length, 0), n: plan.rows.length },
    )}
  </p>
{/if}
<div class="stack groups">
  {#each shown.slice(0, groupsShown) as { group, rows } (group.key)}
    <PlanGroup
      {group}
      {rows}
      {decisions}
      withFiles={files.length > 1}
      isCapped={!group.holds.length && shown.length > 1}
      startsOpen={!group.holds.length || words.length > 0 || groups.length === 1 || plan.rows.length <= FEW}
    />
  {/each}
  {#if shown.length > groupsShown}
    <button type="button" class="link" onclick={() => (groupsShown += 500)}>
      {t('Show more groups ({n})', 'Weitere Gruppen anzeigen ({n})', { n: shown.length - groupsShown })}
    </button>
  {/if}
</div>

<style>
  .summary {
    flex-basis: 220px;
  }
  .groups {
    gap: 8px;
  }
</style>
