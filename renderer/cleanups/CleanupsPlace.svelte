<script lang="ts">
  import { untrack } from 'svelte';
  import { STATES, type CleanupSummary } from '../../electron/contract/cleanup';
  import { sourceText, STATE_LABELS } from '../../electron/contract/cleanup-labels';
  import { canEverDelete } from '../people/actions';
  import { dayCell } from '../people/table';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { formatCount, t, translate } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { reloadOn } from '../platform/reload';
  import { Task } from '../platform/task.svelte';
  import EmptyState from '../widgets/EmptyState.svelte';
  import Failure from '../widgets/Failure.svelte';
  import { BrushCleaning, ShieldCheck } from '../widgets/icons';
  import { cleanup } from './cleanup.svelte';
  import { formatDay } from './groups';

  const task = new Task();
  let summaries = $state.raw<CleanupSummary[]>();
  const isDemo = $derived(app.state.demo);

  $effect(() => {
    reloadOn('decisions-changed', 'refresh');
    void isDemo;
    void untrack(() => task.run(() => call('cleanups'))).then((all) => (summaries = all ?? summaries));
  });

  function statusOf({ erasedAt, due, nextDue }: CleanupSummary): string {
    if (erasedAt) return t('Finished, kept until {day}', 'Beendet, aufbewahrt bis {day}', { day: dayCell(erasedAt) });
    if (due) return t('{n} due', '{n} fällig', { n: due });
    return nextDue
      ? t('Waiting until {day}', 'Wartet bis {day}', { day: formatDay(nextDue) })
      : t('In progress', 'In Arbeit');
  }
</script>

<div class="pane-head over-table">
  <div class="row wrap">
    <h1 class="grow">{t('Clean-ups', 'Bereinigungen')}</h1>
    {#if app.accounts.some(({ id }) => canEverDelete(id))}
      <button class="button" onclick={() => navigation.go('cleanups-protected')}>
        <ShieldCheck size={15} />{t('Protected people', 'Geschützte Personen')}
      </button>
    {/if}
  </div>
  <Failure problem={task.problem} />
</div>
{#snippet ways()}
  <div class="row wrap">
    <button class="button" onclick={() => navigation.go('list')}>
      {t('Start from a list', 'Mit einer Liste beginnen')}
    </button>
    <button class="button" onclick={() => navigation.go('review')}>
      {t('Start from a review', 'Mit einer Überprüfung beginnen')}
    </button>
  </div>
{/snippet}
{#if summaries?.length}
  <div class="scroll">
    <div class="page stack">
      <ul class="stack tight">
        {#each summaries.toSorted((a, b) => Number(!!a.finishedAt) - Number(!!b.finishedAt)) as summary (summary.id)}
          {@const { id, name, ticket, accountName, site, source, created, counts, due } = summary}
          <li data-colour={app.accounts.find((account) => account.site === site)?.colour}>
            <button class="card stack tight" onclick={() => cleanup.show(id)}>
              <span class="row wrap">
                <strong>{name}</strong>
                <span class="pill where">{accountName}</span>
                <span class="grow"></span>
                <span class="pill {due ? 'warning' : 'muted'}">{statusOf(summary)}</span>
              </span>
              <span>
                {STATES.filter((state) => counts[state])
                  .map((state) => `${translate(STATE_LABELS[state])} ${formatCount(counts[state])}`)
                  .join(' · ')}
              </span>
              <span class="muted small">
                {[
                  ticket && `${t('Ticket', 'Ticket')} ${ticket}`,
                  sourceText(source, app.language),
                  `${dayCell(created.at)}, ${created.by}`,
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </span>
            </button>
          </li>
        {/each}
      </ul>
      {@render ways()}
    </div>
  </div>
{:else if summaries}
  <EmptyState
    icon={BrushCleaning}
    text={t(
      'A clean-up saves who is to go and what you decide about them, for as many sittings as it takes. You can warn people, wait, and then delete them.',
      'Eine Bereinigung hält fest, wer gehen soll und was Sie dazu entscheiden, auch über Wochen. Sie können die Personen warnen, abwarten und sie dann löschen.',
    )}
  >
    {@render ways()}
  </EmptyState>
{/if}

<style>
  ul {
    gap: 8px;
  }
  .card {
    width: 100%;
    align-items: stretch;
  }
  .card:hover {
    background: var(--sunken);
  }
  strong {
    font-size: 1.08rem;
    font-weight: 620;
  }
  .where {
    color: var(--accent);
  }
</style>
