<script lang="ts">
  import { grantsPrivileges } from '../../electron/contract/changes';
  import type { Text } from '../../electron/contract/language';
  import { dayOf } from '../../electron/contract/time';
  import CopyOffer from '../accounts/CopyOffer.svelte';
  import PersonCell from '../people/PersonCell.svelte';
  import { roleName } from '../people/roles';
  import { nameKey, openingCards, personText } from '../people/table';
  import { app } from '../platform/app.svelte';
  import { formatDate, t, translate } from '../platform/language';
  import { keyOf } from '../platform/navigation.svelte';
  import { reloadOn } from '../platform/reload';
  import AccountTag from '../widgets/AccountTag.svelte';
  import DataTable from '../widgets/DataTable.svelte';
  import EmptyState from '../widgets/EmptyState.svelte';
  import FilterBox from '../widgets/FilterBox.svelte';
  import { History } from '../widgets/icons';
  import KindFilter from '../widgets/KindFilter.svelte';
  import type { Column, Grouping } from '../widgets/table';
  import { changeLog, type AccountChange } from './change-log.svelte';

  const LABELS = {
    privileges: ['New root and admin rights', 'Neue Root- und Admin-Rechte'],
    new: ['New', 'Neu'],
    renamed: ['Renamed', 'Umbenannt'],
    permission: ['Other permission', 'Andere Berechtigung'],
    gone: ['No longer listed', 'Nicht mehr aufgeführt'],
    'no-longer-visible': ['No longer visible to this login', 'Für diesen Zugang nicht mehr sichtbar'],
    'visible-again': ['Visible again', 'Wieder sichtbar'],
    deleted: ['Deleted with Kartei', 'Mit Kartei gelöscht'],
  } satisfies Record<string, Text>;
  type Kind = keyof typeof LABELS;
  const kindOf = (change: AccountChange): Kind =>
    grantsPrivileges(change) ? 'privileges' : change.deletedBy ? 'deleted' : change.kind;

  let only = $state<Kind | null>(null);
  let search = $state('');
  const { changes } = $derived(changeLog);
  const byKind = $derived(Object.groupBy(changes, kindOf));
  const positions = $derived(new Map(changes.map((change, at) => [change, at])));
  const withoutCopy = $derived(app.accounts.filter(({ copy }) => !copy.readAt));
  const columns: Column<AccountChange>[] = $derived([
    { key: 'person', label: t('Person', 'Person'), width: 1, sort: ({ person }) => nameKey(person) },
    { key: 'change', label: t('Change', 'Änderung'), width: 1, sort: describeChange },
    {
      key: 'account',
      label: t('Installation', 'Installation'),
      width: '120px',
      sort: ({ account }) => app.account(account)?.name,
    },
    { key: 'time', label: t('Noticed', 'Bemerkt'), width: '140px', from: 700, sort: ({ at }) => at },
  ]);
  const grouping: Grouping<AccountChange> = {
    keyOf: (change) => (grantsPrivileges(change) ? '' : dayOf(change.at)),
    labelOf: (change) =>
      grantsPrivileges(change)
        ? { title: translate(LABELS.privileges), tone: 'danger', rank: -Infinity }
        : { title: formatDate(change.at, { dateStyle: 'full' }), rank: -change.at },
  };

  $effect(() => {
    reloadOn('people-changed');
    void changeLog.load();
  });

  function describeChange({ kind, before, person, deletedBy }: AccountChange): string {
    if (deletedBy) return t('Deleted with Kartei by {by}', 'Mit Kartei gelöscht durch {by}', { by: deletedBy });
    if (kind === 'new') return t('New: {role}', 'Neu: {role}', { role: roleName(person.permission) });
    if (kind === 'renamed') return t('Renamed, was {before}', 'Umbenannt, zuvor {before}', { before });
    return kind === 'permission' ? `${roleName(before)} → ${roleName(person.permission)}` : translate(LABELS[kind]);
  }
</script>

<div class="pane-head over-table">
  <h1>{t('Changes', 'Änderungen')}</h1>
  {#if changes.length}
    <div class="row wrap">
      <KindFilter
        kinds={(Object.keys(LABELS) as Kind[]).map((kind) => ({
          kind,
          label: translate(LABELS[kind]),
          count: byKind[kind]?.length ?? 0,
        }))}
        total={changes.length}
        bind:only
      />
      <FilterBox label={t('Search the changes', 'Liste durchsuchen')} bind:value={search} />
    </div>
  {/if}
</div>
{#if changes.length}
  <DataTable
    label={t('Changes', 'Änderungen')}
    rows={(only && byKind[only]) || changes}
    {columns}
    {grouping}
    {search}
    keyOf={(change) => `${keyOf(change)} ${positions.get(change)}`}
    nameOf={({ person }) => person.formattedName}
    textOf={({ person, before }) => `${personText(person)} ${before}`}
    {...openingCards((change: AccountChange) => (change.deletedBy ? null : change))}
  >
    {#snippet cell(change, column)}
      {#if column === 'person'}<PersonCell person={change.person} entry={change} isGone={!!change.deletedBy} />
      {:else if column === 'change'}<span class:danger={grantsPrivileges(change)}>{describeChange(change)}</span>
      {:else if column === 'account'}<AccountTag id={change.account} />
      {:else}<span class="muted small">{formatDate(change.at)}</span>{/if}
    {/snippet}
  </DataTable>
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
