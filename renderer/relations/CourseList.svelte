<script lang="ts">
  import { fitsFilter } from '../../electron/contract/filter';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import Loaded from '../widgets/Loaded.svelte';
  import { Resource } from '../widgets/resource.svelte';
  import CourseFilter from './CourseFilter.svelte';
  import SemesterCourses from './SemesterCourses.svelte';
  import { bySemester } from './semesters';

  const { account, id }: { account: string; id: string } = $props();
  const resource = new Resource<'courses'>(() => ({ account, kind: 'courses', id }));
  const semesters = new Resource<'semesters'>(() => ({ account, kind: 'semesters', id: '' }));
  let filter = $state('');

  function refusal(): string {
    return app.account(account)?.permission === 'root'
      ? t(
          'This Stud.IP shows a person’s courses only to them. Root can see them from version 5.4 on.',
          'Dieses Stud.IP zeigt die Veranstaltungen einer Person nur ihr selbst. Root sieht sie ab Version 5.4.',
        )
      : t(
          'Stud.IP shows this person’s courses only to them and, from version 5.4 on, to root.',
          'Stud.IP zeigt die Veranstaltungen dieser Person nur ihr selbst und ab Version 5.4 auch Root.',
        );
  }
</script>

<Loaded
  {resource}
  empty={t('No courses that you can see.', 'Keine Veranstaltungen, die Sie sehen können.')}
  withheld={resource.problem?.code === 'forbidden' ? refusal() : undefined}
>
  {#snippet children(all)}
    {@const shown = all.filter(({ number, title }) => fitsFilter([number, title], filter))}
    <CourseFilter bind:filter shown={shown.length} total={all.length} />
    {#each bySemester(shown, semesters.data ?? []) as { semester, courses } (semester?.id)}
      {@const other = semesters.data ? t('Other courses', 'Weitere Veranstaltungen') : t('Courses', 'Veranstaltungen')}
      <SemesterCourses {account} heading={semester?.title ?? other} {semester} {courses} />
    {/each}
  {/snippet}
</Loaded>
