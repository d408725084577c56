<script lang="ts">
  import { onMount } from 'svelte';
  import type { Overview, ReviewKind } from '../../electron/contract/review';
  import type { AccountView } from '../../electron/contract/views';
  import CopyOffer from '../accounts/CopyOffer.svelte';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { attempt } from '../platform/feedback.svelte';
  import { explain, formatAge, t, translate } from '../platform/language';
  import { reloadOn } from '../platform/reload';
  import { Task } from '../platform/task.svelte';
  import Failure from '../widgets/Failure.svelte';
  import ProgressBar from '../widgets/ProgressBar.svelte';
  import PermissionChart from './PermissionChart.svelte';
  import { review, USUAL_DAYS } from './review.svelte';
  import ReviewLink from './ReviewLink.svelte';
  import { REVIEW_TITLES } from './texts';

  const { account: view }: { account: AccountView } = $props();
  const account = $derived(view.id);
  const wantsCopy = $derived(view.keeps === 'everyone');
  const task = new Task();
  let overview = $state.raw<Overview | null>(null);
  const total = $derived(Object.values(overview?.byPermission ?? {}).reduce((sum, count) => sum + count, 0));
  const others = $derived(app.accounts.filter(({ id }) => id !== account));
  const lacksCopy = $derived(!wantsCopy || task.problem?.code === 'review-needs-copy');

  $effect(() => {
    reloadOn('copies-changed', 'refresh');
    let isLatest = true;
    if (!wantsCopy) overview = null;
    else
      void task
        .run(() => call('reviewOverview', { account }))
        .then((answer) => isLatest && (overview = answer ?? null));
    return () => (isLatest = false);
  });

  // The demo's people are invented, so its copies are made without asking.
  onMount(() => {
    if (app.state.demo && view.stored && !wantsCopy && app.policy.allowFullCopy)
      void attempt(call('setExtent', { account, keeps: 'everyone' }));
  });

  const link = (kind: ReviewKind): { title: string; onclick(): void } => ({
    title: translate(REVIEW_TITLES[kind]),
    onclick: () => review.start(kind, account),
  });
</script>

<section class="card stack" data-colour={view.colour} aria-label={view.name}>
  <div class="row wrap">
    <h2 class="grow">{view.name}</h2>
    {#if overview}
      <p class="muted small">
        {t('{n} person|{n} people', '{n} Person|{n} Personen', { n: total })} ·
        {t('directory read {age}', 'Stand des Verzeichnisses: {age}', { age: formatAge(overview.copiedAt) })}
      </p>
    {/if}
  </div>
  {#if overview}
    <div class="columns">
      <PermissionChart counts={overview.byPermission} />
      <ul>
        <ReviewLink
          {...link('privileged')}
          about={t('Every root and admin', 'Alle Root- und Admin-Konten')}
          question={{ kind: 'privileged', account }}
        />
        <ReviewLink
          {...link('dormant')}
          about={t('No web sign-in for a year, or never', 'Seit einem Jahr oder noch nie im Web angemeldet')}
          question={{ kind: 'dormant', account, scope: {}, days: USUAL_DAYS }}
        />
        <ReviewLink
          {...link('expired')}
          about={t('Accounts that can no longer sign in', 'Konten, die sich nicht mehr anmelden können')}
          question={{ kind: 'expired', account, scope: {} }}
        />
        <ReviewLink
          {...link('duplicates')}
          about={t('People who share an e-mail address', 'Personen mit derselben E-Mail-Adresse')}
          question={{ kind: 'duplicates', account, names: false }}
        />
        <ReviewLink
          {...link('unlisted')}
          about={t(
            'Who is missing from a list of current members',
            'Wer auf einer Liste der aktuellen Mitglieder fehlt',
          )}
        />
        {#each others as { id, name } (id)}
          <ReviewLink
            title={t('Compare with {name}', 'Mit {name} vergleichen', { name })}
            about={t(
              'Usernames that are on one side only, or differ',
              'Nutzernamen, die nur auf einer Seite stehen oder abweichen',
            )}
            question={{ kind: 'compare', account, other: id }}
            onclick={() => review.start('compare', account, id)}
          />
        {/each}
      </ul>
    </div>
  {:else if view.copy.running}
    <ProgressBar
      label={t('The full directory is being made…', 'Das Gesamtverzeichnis wird angelegt…')}
      progress={view.copy.running}
    />
  {:else if lacksCopy}
    <p>{explain({ code: 'review-needs-copy', detail: view.name })} <CopyOffer id={account} /></p>
  {:else if task.problem}
    <Failure problem={task.problem} />
  {:else}
    <p class="muted" aria-busy="true">{t('Counting…', 'Wird gezählt…')}</p>
  {/if}
</section>

<style>
  section {
    border-left: 4px solid var(--accent);
  }
  .columns {
    display: flex;
    flex-wrap: wrap;
    gap: 14px 28px;
  }
  .columns > :global(dl) {
    flex: 2 1 200px;
    padding-top: 6px;
  }
  ul {
    flex: 3 1 300px;
    min-width: 0;
  }
</style>
