<script lang="ts">
  import { untrack } from 'svelte';
  import { needsWarning, STATES, type CleanupRow, type RowState } from '../../electron/contract/cleanup';
  import { sourceText, STATE_LABELS } from '../../electron/contract/cleanup-labels';
  import { app } from '../platform/app.svelte';
  import { formatAge, t, translate } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { reloadOn, triggerReload } from '../platform/reload';
  import { watch } from '../platform/watch.svelte';
  import AccountTag from '../widgets/AccountTag.svelte';
  import Failure from '../widgets/Failure.svelte';
  import FilterBox from '../widgets/FilterBox.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import { ChevronLeft, FileText, Send, Trash2 } from '../widgets/icons';
  import KindFilter from '../widgets/KindFilter.svelte';
  import ProgressBar from '../widgets/ProgressBar.svelte';
  import { Ticked } from '../widgets/ticked.svelte';
  import { actionsFor } from './actions';
  import { cleanup } from './cleanup.svelte';
  import CleanupTable from './CleanupTable.svelte';

  const { info, rows, counts, account, loading, checking } = $derived(cleanup);
  const ticks = new Ticked<CleanupRow>(
    ({ number }) => number,
    () => true,
  );
  let only = $state<RowState | null>(null);
  let search = $state('');
  const ticked = $derived(ticks.among(rows));
  const changeKey = $derived(`${cleanup.decisions} ${counts.protected} ${counts.waiting}`);
  const unwarned = $derived(rows.filter(needsWarning).length);
  const open = (kind: 'warn' | 'run' | 'record' | 'discard') => () => (navigation.dialog = { kind });

  watch(
    () => navigation.location,
    () => cleanup.follow(navigation.location),
  );
  $effect(() => {
    reloadOn('decisions-changed', 'refresh');
    if (cleanup.id) untrack(() => void cleanup.load());
  });
  watch(
    () => changeKey,
    () => ticks.clear(),
  );
  $effect(() => () => {
    cleanup.clear();
    triggerReload('decisions-changed');
  });
</script>

<div class="pane" data-colour={account?.colour}>
  <div class="pane-head over-table">
    <div class="row wrap">
      <IconButton
        icon={ChevronLeft}
        label={t('All clean-ups', 'Alle Bereinigungen')}
        onclick={() => navigation.go('cleanups')}
      />
      <h1>{info?.name ?? t('Clean-up', 'Bereinigung')}</h1>
      {#if account}<AccountTag id={account.id} />{/if}
      <span class="grow"></span>
      {#if info}
        <div class="row wrap" inert={checking.busy}>
          {#if account}
            <button class="button" disabled={!unwarned} onclick={open('warn')}>
              <Send size={15} />{unwarned ? t('Warn {n}…', '{n} warnen…', { n: unwarned }) : t('Warn…', 'Warnen…')}
            </button>
            <button class="button" class:danger={counts.ready} disabled={!counts.ready} onclick={open('run')}>
              <Trash2 size={15} />{counts.ready
                ? t('Delete {n}…', '{n} löschen…', { n: counts.ready })
                : t('Delete…', 'Löschen…')}
            </button>
          {/if}
          <button class="button" onclick={open('record')}><FileText size={15} />{t('Record…', 'Protokoll…')}</button>
        </div>
      {/if}
    </div>
    {#if info}
      <p class="muted small">
        {[
          info.ticket && `${t('Ticket', 'Ticket')} ${info.ticket}`,
          sourceText(info.source, app.language),
          info.checkedAt
            ? t('checked {age}', 'geprüft {age}', { age: formatAge(info.checkedAt) })
            : t('not checked yet', 'noch nicht geprüft'),
        ]
          .filter(Boolean)
          .join(' · ')}
        {#if account}· <button class="link" disabled={checking.busy} onclick={() => cleanup.checkHere()}>
            {t('Check again', 'Erneut prüfen')}
          </button>{/if}
        · <button class="link" disabled={checking.busy} onclick={open('discard')}>{t('Discard…', 'Verwerfen…')}</button>
      </p>
      {#if !account}<Failure problem={{ code: 'cleanup-no-login', detail: info.site }} tone="warning" />{/if}
    {/if}
    <Failure problem={loading.problem ?? checking.problem} />
    {#if checking.busy}
      <div class="row">
        <div class="grow">
          <ProgressBar
            label={t('Checking with the server…', 'Abgleich mit dem Server…')}
            progress={checking.progress}
          />
        </div>
        <button class="button" onclick={() => checking.cancel()}>{t('Cancel', 'Abbrechen')}</button>
      </div>
    {/if}
    {#if info}
      <div class="row wrap">
        <!-- The filter stays in place, so that the rows do not move under the pointer with the first tick. -->
        <div class="bar grow">
          <div class="row" class:covered={ticked.length}>
            <KindFilter
              kinds={STATES.map((kind) => ({ kind, label: translate(STATE_LABELS[kind]), count: counts[kind] }))}
              total={rows.length}
              bind:only
            />
          </div>
          {#if ticked.length}
            <div class="row wrap" role="group" aria-label={t('Ticked rows', 'Angehakte Zeilen')}>
              <strong role="status">{t('{n} ticked', '{n} angehakt', { n: ticked.length })}</strong>
              {#each Object.values(actionsFor(ticked)).filter((each) => !!each) as { label, run } (label)}
                <button class="button" onclick={run}>{label}</button>
              {/each}
              <button class="link" onclick={() => ticks.clear()}>{t('Clear the ticks', 'Haken entfernen')}</button>
            </div>
          {/if}
        </div>
        <FilterBox label={t('Search the rows', 'Zeilen durchsuchen')} bind:value={search} />
      </div>
    {/if}
  </div>
  {#if info}
    <CleanupTable rows={only ? rows.filter(({ state }) => state === only) : rows} {search} {ticks} />
  {/if}
</div>

<style>
  .bar {
    display: grid;
    flex-basis: 320px;
  }
  .bar > * {
    grid-area: 1 / 1;
  }
  .covered {
    visibility: hidden;
  }
</style>
