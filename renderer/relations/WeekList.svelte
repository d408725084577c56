<script lang="ts">
  import { formatDate, t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { factsOf } from './entry-facts';
  import type { Day } from './week';

  const { account, days }: { account: string; days: Day[] } = $props();
</script>

<div role="group" aria-label={t('Week', 'Woche')}>
  {#each days as { weekday, date, slots } (weekday)}
    <section>
      <h3>{formatDate(date, { weekday: 'short' })}</h3>
      <ul>
        {#each slots as { entry, lanes }, index (index)}
          {@const [time, ...facts] = factsOf(entry)}
          <li class:course={entry.courseId}>
            <span class="time">{time}</span>
            <p>
              {#if entry.courseId}
                <button
                  class="title"
                  onclick={() => navigation.open({ kind: 'course', account, id: entry.courseId, title: entry.title })}
                >
                  {entry.title}
                </button>
              {:else}
                <span class="title">{entry.title}</span>
              {/if}
              {#if facts.length}<span class="muted small">{facts.join(' · ')}</span>{/if}
              {#if lanes > 1}<span class="pill muted">{t('overlaps', 'Überschneidung')}</span>{/if}
            </p>
          </li>
        {:else}
          <li class="free muted">{t('No entries', 'Keine Einträge')}</li>
        {/each}
      </ul>
    </section>
  {/each}
</div>

<style>
  section {
    display: flex;
    gap: 8px;
    padding: 6px 0;
    border-top: 1px solid var(--line);
    break-inside: avoid;
  }
  h3 {
    flex: none;
    width: 2.8em;
    padding: 3px 0;
    white-space: nowrap;
    line-height: 24px;
  }
  ul {
    display: grid;
    flex: 1;
    min-width: 0;
    gap: 4px;
  }
  li {
    display: flex;
    align-items: baseline;
    gap: 12px;
    padding: 3px 10px;
    border-left: 3px solid var(--edge);
    border-radius: 5px;
    background: var(--hover);
    line-height: 24px;
  }
  .course {
    border-color: var(--accent);
    background: var(--tint);
  }
  .free {
    border-color: transparent;
    background: none;
  }
  .time {
    flex: none;
    font-variant-numeric: tabular-nums;
  }
  p {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 10px;
  }
  .title {
    font-weight: 600;
  }
  .pill {
    line-height: normal;
  }
  button {
    cursor: pointer;
  }
  button:hover {
    text-decoration: underline;
  }
</style>
