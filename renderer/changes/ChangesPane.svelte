<script lang="ts">
  import { History, ShieldAlert } from '../widgets/icons';
  import CopyOffer from '../accounts/CopyOffer.svelte';
  import { roleName } from '../people/roles';
  import { app } from '../platform/app.svelte';
  import { formatDate, t } from '../platform/language';
  import { keyOf, navigation } from '../platform/navigation.svelte';
  import { reloadOn } from '../platform/reload';
  import AccountTag from '../widgets/AccountTag.svelte';
  import EmptyState from '../widgets/EmptyState.svelte';
  import { changeLog, grantsPrivileges, type AccountChange } from './change-log.svelte';

  let shown = $state(200);
  const newPrivileges = $derived(changeLog.changes.filter(grantsPrivileges));
  const others = $derived(changeLog.changes.filter((change) => !grantsPrivileges(change)));
  const byDay = $derived(
    Object.entries(Object.groupBy(others.slice(0, shown), ({ at }) => formatDate(at, { dateStyle: 'full' }))),
  );
  const withoutCopy = $derived(app.accounts.filter(({ copy }) => !copy.completedAt));

  $effect(() => {
    reloadOn('people-changed');
    void changeLog.load();
  });

  function describeChange({ kind, before, person }: AccountChange): string {
    if (kind === 'new') return t('New: {role}', 'Neu: {role}', { role: roleName(person.permission) });
    if (kind === 'gone') return t('No longer listed', 'Nicht mehr aufgeführt');
    if (kind === 'renamed') return t('Renamed, was {before}', 'Umbenannt, zuvor {before}', { before });
    return `${roleName(before)} → ${roleName(person.permission)}`;
  }
</script>

{#snippet entry(change: AccountChange)}
  <button
    class="entry"
    aria-current={keyOf(navigation.detail) === keyOf(change)}
    onclick={() => navigation.openPerson(change)}
  >
    {#if grantsPrivileges(change)}<ShieldAlert class="danger" size={18} />{/if}
    <span class="grow">
      <span class="row">
        <span class="name grow clip">{change.person.formattedName}</span><AccountTag id={change.account} />
      </span>
      <span class="small {grantsPrivileges(change) ? 'danger' : 'muted'}">
        {describeChange(change)}{grantsPrivileges(change) ? ` · ${formatDate(change.at, { dateStyle: 'medium' })}` : ''}
      </span>
    </span>
  </button>
{/snippet}

<div class="pane-head"><h1>{t('Changes', 'Änderungen')}</h1></div>
{#if changeLog.changes.length}
  <div class="scroll inset">
    {#if newPrivileges.length}<h2 class="caption">
        {t('New root and admin rights', 'Neue Root- und Admin-Rechte')}
      </h2>{/if}
    {#each newPrivileges as change, index (index)}{@render entry(change)}{/each}
    {#each byDay as [day, changes] (day)}
      <h2 class="caption">{day}</h2>
      {#each changes ?? [] as change, index (index)}{@render entry(change)}{/each}
    {/each}
    {#if others.length > shown}<button class="entry link" onclick={() => (shown += 500)}>
        {t('Show more', 'Mehr anzeigen')}
      </button>{/if}
  </div>
{:else}
  <EmptyState
    icon={History}
    text={t(
      'No changes so far. Each refresh of a full directory shows here who was added, is no longer listed, was renamed or has a different permission.',
      'Bisher keine Änderungen. Jede Aktualisierung eines Gesamtverzeichnisses zeigt hier, wer neu ist, nicht mehr aufgeführt wird, umbenannt wurde oder eine andere Berechtigung hat.',
    )}
  >
    {#each withoutCopy as { id, name } (id)}<p>{name}: <CopyOffer {id} /></p>{/each}
  </EmptyState>
{/if}

<style>
  h2.caption {
    padding: 10px 10px 4px;
    font-size: 0.86rem;
  }
  .name {
    font-weight: 500;
  }
</style>
