<script lang="ts">
  import { causeText } from '../../electron/contract/causes';
  import { HOLD_LABELS } from '../../electron/contract/labels';
  import { evidenceText } from '../../electron/contract/reasons';
  import type { PlanRow } from '../../electron/contract/removal';
  import type { Hold } from '../../electron/contract/holds';
  import { app } from '../platform/app.svelte';
  import { t, translate } from '../platform/language';
  import { ChevronDown, ChevronRight } from '../widgets/icons';
  import type { Decisions } from './decisions.svelte';
  import type { Group } from './groups';
  import Origin from './Origin.svelte';
  import PlanPerson from './PlanPerson.svelte';

  interface Props {
    group: Group;
    /** The group's rows that match the search. The group's checkbox affects only these. */
    rows: PlanRow[];
    decisions: Decisions;
    startsOpen: boolean;
    withFiles: boolean;
    /** Other groups follow, which a long list must not push out of sight. */
    isCapped: boolean;
  }
  const { group, rows, decisions, startsOpen, withFiles, isCapped }: Props = $props();
  let isOpen = $derived(startsOpen);
  let shown = $state(100);
  /** A doubt about the whole list is in every group, so what tells the groups apart comes first. */
  const isListDoubtLast = $derived(group.holds.length > 1 && group.holds.includes('doubtful-list'));
  const own = $derived(isListDoubtLast ? group.holds.filter((hold) => hold !== 'doubtful-list') : group.holds);
  const title = $derived(own.flatMap(labelsOf).join(' + ') || t('Without a hold', 'Ohne Vorbehalt'));
  const besides = $derived(isListDoubtLast ? ` + ${labelsOf('doubtful-list').join()}` : '');
  const isPart = $derived(rows.length < group.rows.length);
  /** Whoever was kept by hand stays so when the whole group is released. */
  const covered = $derived(
    isPart || rows.every((row) => decisions.isKept(row)) ? rows : rows.filter((row) => !decisions.isKept(row)),
  );
  const deleteCount = $derived(rows.filter((row) => decisions.willDelete(row)).length);
  const isBarred = $derived(group.rows[0]!.barred);

  /** For `marked`, the causes stand in place of the hold's label. */
  function labelsOf(hold: Hold): string[] {
    const causes = group.causes.filter((cause) => cause.hold === hold).map((cause) => causeText(cause, app.language));
    if (hold === 'marked' && causes.length) return causes;
    return [translate(HOLD_LABELS[hold]) + (causes.length ? ` (${causes.join('; ')})` : '')];
  }
</script>

{#snippet rowAndPerson(row: PlanRow)}
  <span class="columns grow" class:spared={!group.holds.length && !decisions.willDelete(row)}>
    {#if row.origin}<Origin origin={row.origin} withFile={withFiles} />{/if}
    {#if row.review}<span>{evidenceText(row.review, app.language)}</span>{/if}
    <PlanPerson {row} />
  </span>
{/snippet}

<section aria-label={title + besides}>
  <div class="head row wrap">
    <h3 class="grow">
      <button type="button" class="row" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
        {#if isOpen}<ChevronDown size={16} />{:else}<ChevronRight size={16} />{/if}
        <span>
          <span class:warning={group.holds.length}>{title}</span><span class="besides muted small">{besides}</span>
        </span>
      </button>
    </h3>
    <span class="muted small">
      {isBarred
        ? t('{n}, cannot be deleted', '{n}, nicht löschbar', { n: rows.length })
        : t('{deleteCount} of {n} to be deleted', '{deleteCount} von {n} zu löschen', { deleteCount, n: rows.length })}
    </span>
    {#if group.isReleasable}
      <label class="choice small">
        <input
          type="checkbox"
          checked={deleteCount === covered.length}
          indeterminate={deleteCount > 0 && deleteCount < rows.length}
          onchange={({ currentTarget }) => decisions.set(covered, currentTarget.checked, isPart)}
        />
        {isPart ? t('Release those shown', 'Angezeigte freigeben') : t('Release all', 'Alle freigeben')}
      </label>
    {/if}
  </div>
  {#if isOpen}
    <ul class:capped={isCapped}>
      {#each rows.slice(0, shown) as row (row.person.id)}
        <li class="choice">
          {#if group.holds.length}
            <label class="choice grow">
              <input
                type="checkbox"
                disabled={row.barred}
                checked={decisions.willDelete(row)}
                onchange={({ currentTarget }) => decisions.set([row], currentTarget.checked)}
              />
              {@render rowAndPerson(row)}
            </label>
            <span class="action"></span>
          {:else}
            {@const willDelete = decisions.willDelete(row)}
            <span class="no-tick"></span>
            {@render rowAndPerson(row)}
            <button type="button" class="link small action" onclick={() => decisions.set([row], !willDelete)}>
              {willDelete ? t('Keep', 'Behalten') : t('Kept. Undo', 'Bleibt. Zurück')}<span class="visually-hidden">
                : {row.person.formattedName}
              </span>
            </button>
          {/if}
        </li>
      {/each}
      {#if rows.length > shown}
        <li>
          <button type="button" class="link" onclick={() => (shown += 1000)}>
            {t('Show more ({n})', 'Mehr anzeigen ({n})', { n: rows.length - shown })}
          </button>
        </li>
      {/if}
    </ul>
  {/if}
</section>

<style>
  section {
    border: 1px solid var(--line);
    border-radius: 10px;
    overflow: clip;
  }
  .head {
    gap: 2px 14px;
    padding: 6px 12px;
    background: var(--sunken);
  }
  h3 {
    flex-basis: 200px;
  }
  h3 button {
    width: 100%;
    min-height: 26px;
    overflow-wrap: anywhere;
    gap: 9px;
  }
  .besides {
    display: block;
    font-weight: normal;
  }
  .head .choice {
    align-items: center;
    gap: 6px;
  }
  .head input {
    margin: 0;
  }
  .capped {
    max-height: max(38vh, 160px);
    overflow-y: auto;
  }
  li {
    position: relative;
    padding: 6px 12px;
    border-top: 1px solid var(--line);
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(240px, 100%), 1fr));
    align-items: start;
    gap: 2px 20px;
  }
  .spared {
    text-decoration: line-through;
  }
  .no-tick {
    flex: 0 0 16px;
  }
  .action {
    flex: 0 0 6.5em;
    align-self: start;
    font-size: 0.88rem;
    text-align: end;
  }
  @media (max-width: 700px) {
    .action {
      flex-basis: auto;
    }
  }
</style>
