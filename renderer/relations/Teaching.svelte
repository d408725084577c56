<script lang="ts">
  import { t } from '../platform/language';
  import Loaded from '../widgets/Loaded.svelte';
  import { Resource } from '../widgets/resource.svelte';
  import SemesterCourses from './SemesterCourses.svelte';

  const { account, id }: { account: string; id: string } = $props();
  const resource = new Resource<'teaching'>(() => ({ account, kind: 'teaching', id }));
</script>

<section class="stack tight" aria-labelledby="teaching">
  <h3 id="teaching">{t('Teaching', 'Lehre')}</h3>
  <Loaded
    {resource}
    inline
    empty={t(
      'No courses this semester or next that you can see.',
      'Keine Veranstaltungen in diesem oder dem nächsten Semester, die Sie sehen können.',
    )}
    withheld={t(
      'Stud.IP does not show you what this person teaches.',
      'Stud.IP zeigt Ihnen nicht, was diese Person lehrt.',
    )}
  >
    {#snippet children(semesters)}
      {#each semesters as { semester, courses } (semester.id)}
        <SemesterCourses {account} heading={semester.title} {semester} {courses} nested />
      {/each}
    {/snippet}
  </Loaded>
</section>
