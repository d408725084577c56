<script lang="ts">
  import { t } from '../platform/language';
  import Loaded from '../widgets/Loaded.svelte';
  import { isWithheld, Resource } from '../widgets/resource.svelte';
  import { isCurrent } from './semesters';
  import { daysOf, gridWidth } from './week';
  import WeekGrid from './WeekGrid.svelte';
  import WeekList from './WeekList.svelte';

  const { account, id }: { account: string; id: string } = $props();
  const semesters = new Resource<'semesters'>(() => ({ account, kind: 'semesters', id: '' }));
  const choices = $derived(
    (semesters.data ?? [])
      .filter(({ start }) => Date.parse(start) > 0)
      .toSorted((a, b) => Date.parse(b.start) - Date.parse(a.start)),
  );
  let picked = $state('');
  let width = $state(0);
  const semester = $derived(choices.find((each) => (picked ? each.id === picked : isCurrent(each))));
  const resource = new Resource<'schedule'>(() => ({
    account,
    kind: 'schedule',
    id,
    from: semester && !isCurrent(semester) ? Math.floor(Date.parse(semester.start) / 1000) + 86_400 : undefined,
  }));
  const isForbidden = $derived(
    resource.problem && isWithheld(resource.problem) && resource.problem.code !== 'not-found',
  );
</script>

{#if choices.length && !isForbidden}
  <div>
    <select
      aria-label={t('Semester', 'Semester')}
      value={semester?.id}
      onchange={({ currentTarget }) => (picked = currentTarget.value)}
    >
      {#each choices as { id, title } (id)}<option value={id}>{title}</option>{/each}
    </select>
  </div>
{/if}
<Loaded
  {resource}
  empty={t('Nothing in this semester’s timetable.', 'Keine Einträge im Stundenplan dieses Semesters.')}
  withheld={isForbidden
    ? t(
        'This Stud.IP shows a timetable only to its owner.',
        'Dieses Stud.IP zeigt einen Stundenplan nur der Person selbst.',
      )
    : t('Stud.IP has no timetable for this time.', 'Stud.IP hat für diese Zeit keinen Stundenplan.')}
>
  {#snippet children(entries)}
    {@const days = daysOf(entries)}
    {@const Week = width >= gridWidth(days) ? WeekGrid : WeekList}
    <div bind:offsetWidth={width}><Week {account} {days} /></div>
  {/snippet}
</Loaded>
