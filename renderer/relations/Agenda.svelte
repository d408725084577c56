<script lang="ts">
  import { CalendarDays, ChevronLeft, ChevronRight, Download } from '../widgets/icons';
  import { spanOf } from '../../electron/contract/events';
  import type { CalendarEvent } from '../../electron/contract/people';
  import { reportSaved } from '../lists/export';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { attempt } from '../platform/feedback.svelte';
  import { formatDate, t } from '../platform/language';
  import EmptyState from '../widgets/EmptyState.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import Loaded from '../widgets/Loaded.svelte';
  import { isWithheld, Resource } from '../widgets/resource.svelte';
  import { agendaDays, dayAfter, fortnightStart } from './fortnight';

  const { account, id }: { account: string; id: string } = $props();
  let page = $state(0);
  const start = $derived(fortnightStart(page));
  const from = $derived(start.getTime() / 1000);
  const resource = new Resource<'events'>(() => ({ account, kind: 'events', id, from }));
  const days = $derived(agendaDays(resource.data ?? [], start));

  function timeOf(event: CalendarEvent, day: Date): string {
    const [begins, ends] = spanOf(event);
    const beginsToday = begins >= day.getTime();
    const endsToday = ends <= dayAfter(day, 1).getTime();
    if (event.allDay || (!beginsToday && !endsToday)) return t('All day', 'Ganztägig');
    const clock = (time: number, isToday: boolean): string =>
      isToday ? formatDate(time, { timeStyle: 'short' }) : '…';
    return `${clock(begins, beginsToday)}–${clock(ends, endsToday)}`;
  }

  function save(): void {
    void attempt(
      call('exportEvents', { account, id, from, until: dayAfter(start, 14).getTime() / 1000 }).then(reportSaved),
    );
  }
</script>

{#if !resource.problem || !isWithheld(resource.problem)}
  <div class="row wrap">
    <IconButton icon={ChevronLeft} label={t('Two weeks earlier', 'Zwei Wochen früher')} onclick={() => page--} />
    <IconButton icon={ChevronRight} label={t('Two weeks later', 'Zwei Wochen später')} onclick={() => page++} />
    <h3 aria-live="polite">
      {formatDate(start, { day: 'numeric', month: 'short' })} – {formatDate(dayAfter(start, 13), {
        day: 'numeric',
        month: 'short',
        year: 'numeric',
      })}
    </h3>
    <span class="grow"></span>
    {#if page}<button class="button" onclick={() => (page = 0)}>{t('Today', 'Heute')}</button>{/if}
    {#if app.policy.allowExport}<button class="button screen-only" disabled={!days.length} onclick={save}>
        <Download size={15} />{t('Save as .ics', 'Als .ics speichern')}
      </button>{/if}
  </div>
{/if}
<Loaded
  {resource}
  withheld={t('Stud.IP shows a calendar only to its owner.', 'Stud.IP zeigt einen Kalender nur der Person selbst.')}
>
  {#each days as { day, events } (day.getTime())}
    <section>
      <h4 class="caption">{formatDate(day, { weekday: 'long', day: 'numeric', month: 'long' })}</h4>
      {#each events as event (event.key)}
        <div class="event">
          <span class="muted">{timeOf(event, day)}</span>
          <p>
            {event.title}
            <span class="muted small lines">{[event.location, event.description].filter(Boolean).join(' · ')}</span>
          </p>
        </div>
      {/each}
    </section>
  {:else}
    <EmptyState icon={CalendarDays} text={t('No events in these two weeks.', 'Keine Termine in diesen zwei Wochen.')} />
  {/each}
  <p class="muted small">
    {t(
      'Times are in this computer’s time zone. Course dates are in the timetable.',
      'Zeiten in der Zeitzone dieses Rechners. Veranstaltungstermine stehen im Stundenplan.',
    )}
  </p>
</Loaded>

<style>
  h4 {
    padding-bottom: 3px;
    border-bottom: 1px solid var(--line);
  }
  .event {
    display: grid;
    grid-template-columns: 104px 1fr;
    gap: 8px;
    padding-top: 6px;
    font-variant-numeric: tabular-nums;
  }
  .event p span {
    margin-left: 6px;
  }
</style>
