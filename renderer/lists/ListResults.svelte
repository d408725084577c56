<script lang="ts">
  import { Trash2 } from '../widgets/icons';
  import { onMount } from 'svelte';
  import { Virtualizer, type VirtualizerHandle } from 'virtua/svelte';
  import { OUTCOME_LABELS, STATUS_LABELS } from '../../electron/contract/labels';
  import CopyOffer from '../accounts/CopyOffer.svelte';
  import { canEverDelete, isDeletingOn, startRemoval } from '../people/actions';
  import { selection } from '../people/selection.svelte';
  import { app } from '../platform/app.svelte';
  import { explain, t, translate } from '../platform/language';
  import AccountTag from '../widgets/AccountTag.svelte';
  import Failure from '../widgets/Failure.svelte';
  import ExportMenu from './ExportMenu.svelte';
  import HiddenRows from './HiddenRows.svelte';
  import { listLookup, type AccountResults } from './list-lookup.svelte';
  import ResultRow from './ResultRow.svelte';

  const { account, results, numberProblem }: AccountResults = $props();
  const LABELS = { deleted: OUTCOME_LABELS.deleted, ...STATUS_LABELS };
  type Kind = keyof typeof LABELS;
  let only = $state<Kind | null>(null);
  const groups = $derived(
    Object.groupBy(results, ({ status, gone }): Kind => (gone && status === 'found' ? 'deleted' : status)),
  );
  const shown = $derived((only && groups[only]) || results);
  const found = $derived(groups.found ?? []);
  const needsCopy = $derived(results.some(({ problem }) => problem?.code === 'needs-copy'));
  let list = $state<VirtualizerHandle>();

  onMount(() => {
    if (listLookup.firstShown) list?.scrollToIndex(listLookup.firstShown);
  });
</script>

<div class="pane-head" data-colour={app.account(account)?.colour}>
  <div class="row wrap">
    <AccountTag id={account} />
    <button class="filter" aria-pressed={shown === results} onclick={() => (only = null)}>
      {t('All', 'Alle')} <strong>{results.length}</strong>
    </button>
    {#each Object.keys(LABELS) as Kind[] as status (status)}
      {#if groups[status]}<button class="filter" aria-pressed={only === status} onclick={() => (only = status)}>
          {translate(LABELS[status])} <strong>{groups[status].length}</strong>
        </button>{/if}
    {/each}
    <span class="grow muted small" role="status">
      {#if listLookup.task.busy}
        {t('Working…', 'In Arbeit…')}
        <button class="link" onclick={() => listLookup.task.cancel()}>{t('Cancel', 'Abbrechen')}</button>
      {/if}
    </span>
    <div class="row wrap" inert={listLookup.task.busy}>
      <ExportMenu source={() => ({ of: 'list', account })} />
      {#if found.length}
        <button class="button" onclick={() => listLookup.withFound((people) => selection.add(people))}>
          {t('Select found', 'Gefundene auswählen')}
        </button>
        {#if canEverDelete(account)}<button
            class="button"
            class:danger={isDeletingOn(account)}
            onclick={() => listLookup.withFound(startRemoval)}
          >
            <Trash2 size={15} />{t('Delete {n} found…', '{n} Gefundene löschen…', { n: found.length })}
          </button>{/if}
      {/if}
    </div>
  </div>
  <p class="visually-hidden" role="status">
    {t('{found} of {n} rows found', '{found} von {n} Zeilen gefunden', { found: found.length, n: results.length })}
  </p>
  <HiddenRows />
  {#if numberProblem}<p class="small warning">{explain({ code: 'numbers-unused' })} {explain(numberProblem)}</p>{/if}
  {#if needsCopy}
    <div class="note warning">
      {#if app.account(account)?.copy.completedAt}
        <p>
          {t('The full directory is ready.', 'Das Gesamtverzeichnis ist fertig.')}
          <button class="link" onclick={() => listLookup.lookUpAgain()}>
            {t('Look up again', 'Erneut nachschlagen')}
          </button>
        </p>
      {:else}
        <p>{explain({ code: 'needs-copy' })} <CopyOffer id={account} /></p>
      {/if}
    </div>
  {/if}
  <Failure problem={listLookup.task.problem} />
</div>
<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<div
  class="scroll"
  role="list"
  inert={listLookup.task.busy}
  tabindex="0"
  aria-label={t('Rows', 'Zeilen')}
  data-colour={app.account(account)?.colour}
>
  <Virtualizer bind:this={list} data={shown} getKey={(result, index) => result?.row ?? -index}>
    {#snippet children(result)}{#if result}<ResultRow {account} {result} />{/if}{/snippet}
  </Virtualizer>
</div>

<style>
  .pane-head {
    padding-inline: 24px;
  }
  [inert] {
    opacity: 0.6;
  }
  .filter {
    padding: 4px 10px;
    border-radius: 14px;
  }
  .filter:hover {
    background: var(--hover);
  }
  .filter[aria-pressed='true'] {
    background: var(--tint);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
</style>
