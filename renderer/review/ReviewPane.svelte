<script lang="ts">
  import { untrack } from 'svelte';
  import { evidenceText } from '../../electron/contract/reasons';
  import { MAX_DORMANT_DAYS, type ReviewRow } from '../../electron/contract/review';
  import CopyOffer from '../accounts/CopyOffer.svelte';
  import ExportMenu from '../lists/ExportMenu.svelte';
  import { canEverDelete, isDeletingOn, startRemoval } from '../people/actions';
  import PersonList from '../people/PersonList.svelte';
  import { selection } from '../people/selection.svelte';
  import { app } from '../platform/app.svelte';
  import { formatAge, t, translate } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { reloadOn } from '../platform/reload';
  import { watch } from '../platform/watch.svelte';
  import AccountTag from '../widgets/AccountTag.svelte';
  import EmptyState from '../widgets/EmptyState.svelte';
  import Failure from '../widgets/Failure.svelte';
  import { Check, EyeOff } from '../widgets/icons';
  import ProgressBar from '../widgets/ProgressBar.svelte';
  import BackToOverview from './BackToOverview.svelte';
  import { review } from './review.svelte';
  import ReviewNotes from './ReviewNotes.svelte';
  import ScopeFields from './ScopeFields.svelte';
  import { linesOf, REVIEW_TITLES } from './texts';

  const { kind, account, result, total, task } = $derived(review);
  const questionKey = $derived(JSON.stringify(review.question));
  const rows = $derived(result?.rows ?? []);
  const headings = $derived.by(() => {
    const texts = kind === 'privileged' ? [] : rows.map(({ evidence }) => evidenceText(evidence, app.language));
    return Object.fromEntries([...texts.entries()].filter(([index, text]) => text !== texts[index - 1]));
  });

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
  $effect(() => () => review.close());
</script>

<div class="pane-head">
  <div class="row">
    <BackToOverview />
    <h1 class="grow">{translate(REVIEW_TITLES[kind])}</h1>
    <AccountTag id={account} />
    {#if kind === 'compare'}<AccountTag id={review.other} />{/if}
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
      {t('directory completed {age}', 'Stand des Verzeichnisses: {age}', { age: formatAge(summary.copiedAt) })}
    </p>
    {#if total}
      <div class="row wrap">
        <button class="button" onclick={() => review.withEveryone((people) => selection.add(people))}>
          {t('Select all', 'Alle auswählen')}
        </button>
        <ExportMenu source={() => ({ of: 'review', review: summary.id, apart: isApart })} />
        {#if kind !== 'compare' && kind !== 'privileged' && !isApart && canEverDelete(account)}
          <button class="button" class:danger={isDeletingOn(account)} onclick={() => review.withEveryone(startRemoval)}>
            {t('Delete {n}…', '{n} löschen…', { n: total })}
          </button>
        {/if}
      </div>
    {/if}
  {:else if task.busy}
    <div aria-busy="true"><ProgressBar label={t('Reviewing…', 'Wird geprüft…')} progress={task.progress} /></div>
  {/if}
</div>
<PersonList
  label={translate(REVIEW_TITLES[kind])}
  entries={rows}
  {total}
  {headings}
  listKey={questionKey + result?.isApart}
  lines={(entry) => linesOf(entry as ReviewRow)}
  onend={() => review.loadMore()}
/>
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
  .pane-head {
    max-height: 65%;
    flex: none;
    overflow-y: auto;
  }
  input[type='number'] {
    width: 5.5em;
  }
</style>
