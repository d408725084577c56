<script lang="ts">
  import { Activity, ChevronLeft, ChevronRight } from '../widgets/icons';
  import type { Text } from '../../electron/contract/language';
  import { ACTIVITY_TYPES } from '../../electron/contract/people';
  import { formatDate, t, translate } from '../platform/language';
  import EmptyState from '../widgets/EmptyState.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import Loaded from '../widgets/Loaded.svelte';
  import { isWithheld, Resource } from '../widgets/resource.svelte';
  import RichText from '../widgets/RichText.svelte';

  type Type = (typeof ACTIVITY_TYPES)[number];
  const { account, id }: { account: string; id: string } = $props();
  const LABELS: Record<Type, Text> = {
    documents: ['Files', 'Dateien'],
    forum: ['Forum', 'Forum'],
    message: ['Messages', 'Nachrichten'],
    news: ['Announcements', 'Ankündigungen'],
    participants: ['Participants', 'Teilnehmende'],
    schedule: ['Dates', 'Termine'],
    wiki: ['Wiki', 'Wiki'],
    courseware: ['Courseware', 'Courseware'],
  };

  let type = $state<Type | ''>('');
  /** The offsets of the pages up to the one shown. */
  let offsets = $state([0]);
  const from = $derived(offsets.at(-1)!);
  const resource = new Resource<'activities'>(() => ({
    account,
    kind: 'activities',
    id,
    from,
    type: type || undefined,
  }));
  const until = $derived(from + (resource.data?.items.length ?? 0));
</script>

{#if !resource.problem || !isWithheld(resource.problem)}
  <div class="row wrap">
    <select aria-label={t('Kind of activity', 'Art der Aktivität')} bind:value={type} onchange={() => (offsets = [0])}>
      <option value="">{t('All kinds', 'Alle Arten')}</option>
      {#each ACTIVITY_TYPES as each (each)}<option value={each}>{translate(LABELS[each])}</option>{/each}
    </select>
    <span class="grow"></span>
    <span class="muted small" role="status">
      {#if until > from}{t('{first}–{until} of {total}', '{first}–{until} von {total}', {
          first: from + 1,
          until,
          total: resource.data!.total,
        })}{/if}
    </span>
    <IconButton
      icon={ChevronLeft}
      label={t('Newer', 'Neuere')}
      aria-disabled={!from}
      onclick={() => from && offsets.pop()}
    />
    <IconButton
      icon={ChevronRight}
      label={t('Older', 'Ältere')}
      aria-disabled={until >= (resource.data?.total ?? Infinity)}
      onclick={() => until > from && until < resource.data!.total && offsets.push(until)}
    />
  </div>
{/if}
<Loaded
  {resource}
  withheld={resource.problem?.code === 'forbidden'
    ? t(
        'Stud.IP shows a person’s activity only to them and to root.',
        'Stud.IP zeigt die Aktivität einer Person nur ihr selbst und Root.',
      )
    : undefined}
>
  {#snippet children({ items })}
    {#if items.length}
      <p class="muted small">
        {t(
          'This person’s feed of the last six months. It also shows what others did in their courses.',
          'Der Feed dieser Person aus den letzten sechs Monaten. Er zeigt auch, was andere in ihren Veranstaltungen getan haben.',
        )}
      </p>
      <ol>
        {#each items as item, index (`${index} ${item.id}`)}
          <li>
            <p class="muted small">
              {item.at && `${formatDate(item.at)} ·`}
              {Object.hasOwn(LABELS, item.type) ? translate(LABELS[item.type as Type]) : item.type}
            </p>
            <p class="title">{item.title}</p>
            <RichText html={item.html} />
          </li>
        {/each}
      </ol>
    {:else}
      <EmptyState
        icon={Activity}
        text={t('No activity in the last six months.', 'Keine Aktivität in den letzten sechs Monaten.')}
      />
    {/if}
  {/snippet}
</Loaded>

<style>
  li {
    position: relative;
    margin-left: 4px;
    padding: 0 0 16px 18px;
    border-left: 1px solid var(--line);
  }
  li::before {
    content: '';
    position: absolute;
    top: 5px;
    left: -5px;
    width: 9px;
    height: 9px;
    border-radius: 50%;
    background: var(--accent);
  }
  .title {
    font-weight: 550;
  }
</style>
