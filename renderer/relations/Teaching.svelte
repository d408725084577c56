<script lang="ts">
  import type { TaughtSemester } from '../../electron/contract/people';
  import { t } from '../platform/language';
  import { fitsFilter } from '../../electron/contract/filter';
  import CourseFilter from './CourseFilter.svelte';
  import SemesterCourses from './SemesterCourses.svelte';

  const { account, semesters }: { account: string; semesters: TaughtSemester[] } = $props();
  let filter = $state('');
  const shown = $derived(
    semesters
      .map(({ semester, courses }) => ({
        semester,
        courses: courses.filter(({ number, title }) => fitsFilter([number, title], filter)),
      }))
      .filter(({ courses }) => courses.length),
  );
  const countOf = (some: TaughtSemester[]): number => some.flatMap(({ courses }) => courses).length;
</script>

<section class="stack tight" aria-labelledby="teaching">
  <h3 id="teaching">{t('Teaching', 'Lehre')}</h3>
  <CourseFilter bind:filter shown={countOf(shown)} total={countOf(semesters)} />
  {#each shown as { semester, courses } (semester.id)}
    <SemesterCourses {account} heading={semester.title} {semester} {courses} nested />
  {/each}
</section>
