<script lang="ts">
  import { untrack } from 'svelte';
  import { MAX_DORMANT_DAYS } from '../../electron/contract/review';
  import CopyOffer from '../accounts/CopyOffer.svelte';
  import ExportMenu from '../lists/ExportMenu.svelte';
  import { canEverDelete, startCleanup } from '../people/actions';
  import { selection } from '../people/selection.svelte';
  import { app } from '../platform/app.svelte';
  import { formatAge, t, translate } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { reloadOn } from '../platform/reload';
  import { watch } from '../platform/watch.svelte';
  import AccountTag from '../widgets/AccountTag.svelte';
  import EmptyState from '../widgets/EmptyState.svelte';
  import Failure from '../widgets/Failure.svelte';
  import FilterBox from '../widgets/FilterBox.svelte';
  import { BrushCleaning, Check, EyeOff } from '../widgets/icons';
  import KindFilter from '../widgets/KindFilter.svelte';
  import { perRow } from '../widgets/table';
  import ProgressBar from '../widgets/ProgressBar.svelte';
  import BackToOverview from './BackToOverview.svelte';
  import { review } from './review.svelte';
  import ReviewNotes from './ReviewNotes.svelte';
  import ReviewTable from './ReviewTable.svelte';
  import ScopeFields from './ScopeFields.svelte';
  import { kindsOf, REVIEW_TITLES } from './texts';

  const { kind, account, result, total, task } = $derived(review);
  const questionKey = $derived(JSON.stringify(review.question));
  const rows = $derived(result?.rows ?? []);
  const title = $derived(translate(REVIEW_TITLES[kind]));
  let only = $state<string | null>(null);
  let search = $state('');
  let table = $state<ReviewTable>();
  const kindsIn = $derived(app.language && perRow(kindsOf));
  const kinds = $derived(
    [...Map.groupBy(rows.flatMap(kindsIn), ([name]) => name)].map(([name, all]) => ({
      kind: name,
      label: all[0]![1],
      count: all.length,
    })),
  );
  const filtered = $derived(only ? rows.filter((row) => kindsIn(row).some(([name]) => name === only)) : rows);
  /** The buttons act on what the filter and the search leave. */
  const shown = $derived(table?.shown() ?? filtered);
  const isPart = $derived(shown.length < rows.length);
  /** Ticks narrow a clean-up down further. */
  const ticked = $derived(selection.size ? shown.filter((row) => selection.has(row)) : []);
  const shownIds = (): string[] | undefined => (isPart ? shown.map(({ person }) => person.id) : undefined);

  const isCopying = $derived(app.accounts.some(({ copy }) => copy.running));

  watch(
    () => navigation.location,
    // The same question as before would not be asked again by itself.
    () => review.follow(navigation.location) && void review.load(),
  );
  $effect(() => {
    reloadOn('copies-changed', 'refresh');
    if (questionKey) void untrack(() => review.load());
  });
  // Reloads after a deletion and when the times expire. While a copy runs, it waits until that ends or fails.
  $effect(() => {
    reloadOn('people-changed');
    if (!isCopying) untrack(() => result && !task.busy && void review.load());
  });
  watch(
    () => questionKey + result?.isApart,
    () => (only = null),
  );
  $effect(() => () => review.close());
</script>

<div class="pane-head over-table">
  <div class="row wrap">
    <BackToOverview />
    <h1>{title}</h1>
    <AccountTag id={account} />
    {#if kind === 'compare'}<AccountTag id={review.other} />{/if}
    <span class="grow"></span>
    {#if result && total}
      {@const { summary, isApart } = result}
      <div class="row wrap" inert={rows.length < total}>
        <button class="button" onclick={() => selection.add(shown)}>
          {isPart ? t('Select those shown', 'Angezeigte auswählen') : t('Select all', 'Alle auswählen')}
        </button>
        <ExportMenu source={() => ({ of: 'review', review: summary.id, apart: isApart, only: shownIds() })} />
        {#if kind !== 'compare' && kind !== 'privileged' && !isApart && shown.length && canEverDelete(account)}
          {@const n = rows.length < total ? total : ticked.length || shown.length}
          <button
            class="button"
            onclick={() =>
              startCleanup(
                account,
                {
                  of: 'review',
                  review: summary.id,
                  only: ticked.length ? ticked.map(({ person }) => person.id) : shownIds(),
                },
                title,
                n,
              )}
          >
            <BrushCleaning size={15} />{ticked.length
              ? t('Clean up {n} ticked…', '{n} Angehakte bereinigen…', { n })
              : t('Clean up {n}…', '{n} bereinigen…', { n })}
          </button>
        {/if}
      </div>
    {/if}
  </div>
  {#if kind === 'dormant'}
    <label class="row">
      {t('No web sign-in for', 'Keine Web-Anmeldung seit')}
      <input type="number" min="1" max={MAX_DORMANT_DAYS} required bind:value={review.days} />
      {t('days', 'Tagen')}
    </label>
  {:else if kind === 'duplicates'}
    <label class="choice">
      <input type="checkbox" bind:checked={review.names} />{t(
        'Also people who share only a name',
        'Auch Personen, die nur gleich heißen',
      )}
    </label>
  {/if}
  {#if kind === 'dormant' || kind === 'expired' || kind === 'unlisted'}<ScopeFields />{/if}
  <Failure problem={task.problem} />
  {#if task.problem?.code === 'review-needs-copy' && kind !== 'compare'}<p><CopyOffer id={account} /></p>{/if}
  {#if result}
    {@const { summary, isApart } = result}
    <ReviewNotes {summary} />
    {#if summary.apart}
      <label class="choice small">
        <input
          type="checkbox"
          checked={isApart}
          onchange={({ currentTarget }) => review.showApart(currentTarget.checked)}
        />
        {t(
          'Show instead the {n} person who is left out because the list may mean them|Show instead the {n} people who are left out because the list may mean them',
          'Stattdessen {n} Person zeigen, die ausgelassen ist, weil die Liste sie meinen könnte|Stattdessen die {n} Personen zeigen, die ausgelassen sind, weil die Liste sie meinen könnte',
          { n: summary.apart },
        )}
      </label>
    {/if}
    <p class="muted small" role="status">
      {t('{total} of {n} people', '{total} von {n} Personen', { total, n: summary.inScope })} ·
      {t('directory read {age}', 'Stand des Verzeichnisses: {age}', { age: formatAge(summary.copiedAt) })}
    </p>
    {#if total}
      <div class="row wrap">
        {#if kinds.length > 1 && rows.length === total}<KindFilter {kinds} {total} bind:only />{:else}<span class="grow"
          ></span>{/if}
        <FilterBox label={t('Search the result', 'Ergebnis durchsuchen')} bind:value={search} />
      </div>
    {/if}
  {:else if task.busy}
    <div aria-busy="true"><ProgressBar label={t('Reviewing…', 'Wird geprüft…')} progress={task.progress} /></div>
  {/if}
</div>
{#if result && total}
  {#key questionKey + result?.isApart}<ReviewTable bind:this={table} label={title} rows={filtered} {search} />{/key}
{/if}
{#if result && !total && !review.fetching.busy}
  {#if result.summary.times?.unknown}
    <EmptyState
      icon={EyeOff}
      text={t('Nobody among those whose time is known.', 'Niemand unter denen, deren Zeit bekannt ist.')}
    />
  {:else}
    <EmptyState icon={Check} text={t('Nobody.', 'Niemand.')} />
  {/if}
{/if}

<style>
  input[type='number'] {
    width: 5.5em;
  }
</style>
