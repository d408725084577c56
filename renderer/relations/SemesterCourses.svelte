<script lang="ts">
  import type { Course, Semester } from '../../electron/contract/people';
  import { roleName } from '../people/roles';
  import { sortedBy, t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { isCurrent } from './semesters';

  interface Props {
    account: string;
    heading: string;
    semester: Semester | null;
    courses: (Pick<Course, 'id' | 'number' | 'title'> & { role?: string })[];
    /** Part of a section of the profile, in place of a section of its own. */
    nested?: boolean;
  }
  const { account, heading, semester, courses, nested }: Props = $props();
</script>

<section class:nested>
  <svelte:element this={nested ? 'h4' : 'h3'} class="row" class:caption={nested}>
    {heading}
    {#if semester && isCurrent(semester)}<span class="pill good">{t('current', 'aktuell')}</span>{/if}
  </svelte:element>
  <ul>
    {#each sortedBy(courses, (course) => course.title) as course (course.id)}
      <li>
        <button
          class="entry"
          onclick={() => navigation.open({ kind: 'course', account, id: course.id, title: course.title })}
        >
          <span class="number muted small clip">{course.number}</span>
          <span class="grow">{course.title}</span>
          {#if course.role}<span class="pill muted">{roleName(course.role, 'course')}</span>{/if}
        </button>
      </li>
    {/each}
  </ul>
</section>

<style>
  ul {
    margin: 4px -10px 0;
  }
  .number {
    flex: 0 0 72px;
  }
  .nested .entry {
    align-items: baseline;
    min-height: 26px;
    padding-block: 3px;
  }
  .nested .number {
    flex-basis: 60px;
  }
</style>
