<script lang="ts">
  import { roleName } from '../people/roles';
  import { app } from '../platform/app.svelte';
  import { sortedBy, t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import Loaded from '../widgets/Loaded.svelte';
  import { Resource } from '../widgets/resource.svelte';
  import { bySemester, isCurrent } from './semesters';

  const { account, id }: { account: string; id: string } = $props();
  const resource = new Resource<'courses'>(() => ({ account, kind: 'courses', id }));
  const semesters = new Resource<'semesters'>(() => ({ account, kind: 'semesters', id: '' }));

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
  empty={t('No courses that this account can see.', 'Keine Veranstaltungen, die dieses Konto sehen kann.')}
  withheld={resource.problem?.code === 'forbidden' ? refusal() : undefined}
>
  {#snippet children(all)}
    {#each bySemester(all, semesters.data ?? []) as { semester, courses } (semester?.id)}
      <section>
        <h3 class="row">
          {semester?.title ??
            (semesters.data ? t('Other courses', 'Weitere Veranstaltungen') : t('Courses', 'Veranstaltungen'))}
          {#if semester && isCurrent(semester)}<span class="pill good">{t('current', 'aktuell')}</span>{/if}
        </h3>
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
    {/each}
  {/snippet}
</Loaded>

<style>
  ul {
    margin: 4px -10px 0;
  }
  .number {
    flex: 0 0 72px;
  }
</style>
