<script lang="ts">
  import { upcoming, type OfficeHours } from '../../electron/contract/people';
  import { formatDate, t } from '../platform/language';

  const { hours }: { hours: OfficeHours } = $props();
  let now = $state(Date.now());

  $effect(() => {
    const timer = setInterval(() => (now = Date.now()), 60_000);
    return () => clearInterval(timer);
  });

  /** On the server's clock, like the timetable and the hours that people write into their profile. */
  function onCampus(time: string, options: Intl.DateTimeFormatOptions): string {
    return formatDate(`${time.slice(0, 19)}Z`, { ...options, timeZone: 'UTC' });
  }

  function clock(time: string): string {
    return onCampus(time, { timeStyle: 'short' });
  }

  function whyNone({ dates, checkedUntil }: OfficeHours): string {
    if (dates.length) return t('The free slots last read have passed.', 'Die zuletzt gelesenen Termine sind vorbei.');
    return t('Nothing is free up to and including {day}.', 'Bis einschließlich {day} ist nichts frei.', {
      day: onCampus(checkedUntil, { day: 'numeric', month: 'long' }),
    });
  }
</script>

{#if hours.checkedUntil}
  <section class="stack tight" aria-labelledby="office-hours">
    <h3 id="office-hours">{t('Bookable office hours', 'Buchbare Sprechstunden')}</h3>
    {#each upcoming(hours.dates, now) as { room, slots }, index (index)}
      <div class="date">
        <p>
          {onCampus(slots[0]!.start, { weekday: 'short', day: 'numeric', month: 'short' })}
          {#if room}<span class="muted">· {room}</span>{/if}
        </p>
        <ul class="row wrap">
          {#each slots as { start, end }, index (index)}<li class="pill good">
              {clock(start)}–{clock(end)}
            </li>{/each}
        </ul>
      </div>
    {:else}
      <p class="muted">{whyNone(hours)}</p>
    {/each}
  </section>
{/if}

<style>
  .date {
    padding-bottom: 3px;
  }
  ul {
    gap: 4px;
    margin-top: 2px;
    font-variant-numeric: tabular-nums;
  }
</style>
