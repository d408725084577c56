<script lang="ts">
  import type { TaughtSemester } from '../../electron/contract/people';
  import { t } from '../platform/language';
  import SemesterCourses from './SemesterCourses.svelte';

  const { account, semesters }: { account: string; semesters: TaughtSemester[] } = $props();
</script>

<section class="stack tight" aria-labelledby="teaching">
  <h3 id="teaching">{t('Teaching', 'Lehre')}</h3>
  {#each semesters as { semester, courses } (semester.id)}
    <SemesterCourses {account} heading={semester.title} {semester} {courses} nested />
  {/each}
</section>
