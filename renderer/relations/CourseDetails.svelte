<script lang="ts">
  import type { CourseMember } from '../../electron/contract/people';
  import PersonLinks from '../people/PersonLinks.svelte';
  import { t } from '../platform/language';
  import Fact from '../widgets/Fact.svelte';
  import Loaded from '../widgets/Loaded.svelte';
  import { Resource } from '../widgets/resource.svelte';
  import { app } from '../platform/app.svelte';

  const { account, id, title }: { account: string; id: string; title: string } = $props();
  const course = new Resource<'course'>(() => ({ account, kind: 'course', id }));
  const members = new Resource<'courseMembers'>(() => ({ account, kind: 'courseMembers', id }));
  const self = $derived(app.account(account));

  function groupsOf(all: CourseMember[]): [string, CourseMember[]][] {
    return [
      [t('Lecturers', 'Lehrende'), all.filter(({ role }) => role === 'dozent')],
      [t('Tutors', 'Tutor:innen'), all.filter(({ role }) => role === 'tutor')],
      [t('Participants', 'Teilnehmende'), all.filter(({ role }) => role !== 'dozent' && role !== 'tutor')],
    ];
  }
</script>

<div>
  <p class="caption">{t('Course', 'Veranstaltung')}</p>
  <h2>{course.data?.title ?? title}</h2>
  {#if course.data?.subtitle}<p class="muted">{course.data.subtitle}</p>{/if}
</div>
{#if course.data}
  <dl>
    <Fact label={t('Number', 'Nummer')} value={course.data.number} />
    <Fact label={t('Place', 'Ort')} value={course.data.location} />
    <Fact label={t('Description', 'Beschreibung')} value={course.data.description} />
  </dl>
{/if}
<Loaded
  resource={members}
  empty={t('No members that you can see.', 'Keine Mitglieder, die Sie sehen können.')}
  withheld={t(
    'Stud.IP shows this course only to its members.',
    'Stud.IP zeigt diese Veranstaltung nur ihren Mitgliedern.',
  )}
>
  {#snippet children(all)}
    {#each groupsOf(all).filter(([, group]) => group.length) as [heading, group] (heading)}
      <section class="stack tight">
        <h3>{heading} <span class="muted">{group.length}</span></h3>
        <PersonLinks {account} people={group.map(({ person }) => person)} />
      </section>
    {/each}
    {#if self?.permission !== 'root' && all.every(({ role, person }) => person.id !== self?.userId && (role === 'dozent' || role === 'tutor'))}
      <p class="note muted">
        {t(
          'Stud.IP shows the participants only to the course’s members.',
          'Stud.IP zeigt die Teilnehmenden nur den Mitgliedern der Veranstaltung.',
        )}
      </p>
    {/if}
  {/snippet}
</Loaded>

<style>
  h2 {
    font-size: 1.45rem;
  }
</style>
