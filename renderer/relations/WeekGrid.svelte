<script lang="ts">
  import { formatDate, t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { factsOf } from './entry-facts';
  import { FREE_DAY, type Day } from './week';

  const { account, days }: { account: string; days: Day[] } = $props();
  const HOUR = 48;

  const slots = $derived(days.flatMap((day) => day.slots));
  const first = $derived(Math.min(8, ...slots.map(({ from }) => Math.floor(from / 60))));
  const last = $derived(Math.max(18, ...slots.map(({ until }) => Math.ceil(until / 60))));
</script>

<div class="week" role="group" aria-label={t('Week', 'Woche')} style:--hour="{HOUR}px">
  <div class="hours muted small" aria-hidden="true">
    {#each { length: last - first }, index}<div>{first + index}:00</div>{/each}
  </div>
  {#each days as { weekday, date, slots, lanes } (weekday)}
    <section style:flex={lanes || FREE_DAY}>
      <h3 class="caption">{formatDate(date, { weekday: 'short' })}</h3>
      <ul style:height="{(last - first) * HOUR}px">
        {#each slots as { entry, from, until, lane, lanes }, index (index)}
          {@const lines = Math.floor((((until - from) / 60) * HOUR - 6) / 14)}
          <li
            class:course={entry.courseId}
            style:--lines={Math.max(1, lines - (lines > 3 ? 2 : 1))}
            title="{entry.title}&#10;{factsOf(entry).join(' · ')}"
            style:top="{(from / 60 - first) * HOUR}px"
            style:height="{((until - from) / 60) * HOUR}px"
            style:left="{(lane / lanes) * 100}%"
            style:width="{100 / lanes}%"
          >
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
            {#each factsOf(entry) as fact, index (index)}<span
                class="fact muted clip"
                class:visually-hidden={index > (lines > 3 ? 1 : 0)}
              >
                {fact}
              </span>{/each}
          </li>
        {/each}
      </ul>
    </section>
  {/each}
</div>

<style>
  .week {
    display: flex;
  }
  .hours {
    flex: none;
    padding: 17px 8px 0 0;
    text-align: end;
  }
  .hours div {
    height: var(--hour);
  }
  h3 {
    line-height: 26px;
    text-align: center;
  }
  ul {
    position: relative;
    border: solid var(--line);
    border-width: 0 0 1px 1px;
    background: linear-gradient(var(--line) 1px, transparent 1px) 0 0 / 100% var(--hour);
  }
  section:last-child ul {
    border-right-width: 1px;
  }
  li {
    position: absolute;
    display: flex;
    flex-direction: column;
    padding: 2px 4px;
    overflow: hidden;
    border: 1px solid var(--surface);
    border-left: 3px solid var(--edge);
    border-radius: 5px;
    background: var(--hover);
    font-size: 0.8rem;
    line-height: 14px;
    overflow-wrap: anywhere;
  }
  .course {
    border-left-color: var(--accent);
    background: var(--tint);
  }
  .title {
    flex: none;
    max-height: calc(var(--lines) * 14px);
    text-overflow: ellipsis;
    overflow: hidden;
    font-weight: 600;
  }
  .fact {
    flex: none;
  }
  button {
    min-height: 24px;
    outline-offset: -2px;
    cursor: pointer;
  }
  button:hover {
    text-decoration: underline;
  }
</style>
