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
      'No courses this semester or next that this account can see.',
      'Keine Veranstaltungen in diesem oder dem nächsten Semester, die dieses Konto sehen kann.',
    )}
    withheld={t(
      'Stud.IP does not show your account what this person teaches.',
      'Stud.IP zeigt Ihrem Konto nicht, was diese Person lehrt.',
    )}
  >
    {#snippet children(semesters)}
      {#each semesters as { semester, courses } (semester.id)}
        <SemesterCourses {account} heading={semester.title} {semester} {courses} nested />
      {/each}
    {/snippet}
  </Loaded>
</section>
