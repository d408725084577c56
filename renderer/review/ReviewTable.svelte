<script lang="ts">
  import { evidenceText } from '../../electron/contract/reasons';
  import type { ReviewRow } from '../../electron/contract/review';
  import PersonCell from '../people/PersonCell.svelte';
  import { roleName } from '../people/roles';
  import { selection } from '../people/selection.svelte';
  import { dayCell, nameKey, openingCards, personText } from '../people/table';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import { keyOf } from '../platform/navigation.svelte';
  import DataTable from '../widgets/DataTable.svelte';
  import type { Column, Grouping, Ticks } from '../widgets/table';
  import { review } from './review.svelte';
  import { differencesOf, institutesOf } from './texts';

  const { label, rows, search }: { label: string; rows: ReviewRow[]; search: string } = $props();
  let table = $state<DataTable<ReviewRow>>();

  export function shown(): readonly ReviewRow[] {
    return table?.shown() ?? rows;
  }

  const has = (fact: keyof ReviewRow): boolean => !!review.result?.rows.some((row) => row[fact] !== undefined);
  const columns = $derived([
    { key: 'person', label: t('Person', 'Person'), width: 5, sort: ({ person }) => nameKey(person) },
    {
      key: 'role',
      label: t('Permission', 'Berechtigung'),
      width: '156px',
      from: 800,
      sort: ({ person }) => roleName(person.permission),
    },
    review.kind === 'compare'
      ? {
          key: 'differences',
          label: [review.account, review.other].map((id) => app.account(id)?.name).join(' → '),
          width: 6,
          sort: ({ differences }) => differences?.join(),
        }
      : { key: 'institutes', label: t('Institutes', 'Einrichtungen'), width: 4, from: 700, sort: institutesOf },
    has('lastSignIn') && {
      key: 'lastSignIn',
      label: t('Last web sign-in', 'Letzte Anmeldung'),
      width: '128px',
      sort: (row) => row.lastSignIn,
    },
    has('expiresAt') && {
      key: 'expiresAt',
      label: t('Expiry', 'Ablauf'),
      width: '104px',
      sort: (row) => row.expiresAt,
    },
    has('rightSince') && {
      key: 'rightSince',
      label: t('Right seen since', 'Recht bekannt seit'),
      width: '128px',
      from: 620,
      sort: (row) => row.rightSince,
    },
  ] satisfies (Column<ReviewRow> | false)[]);
  const grouping: Grouping<ReviewRow> = {
    keyOf: ({ evidence }) => `${evidence.reason} ${evidence.detail}`,
    labelOf: ({ evidence }) => ({ title: evidenceText(evidence, app.language) }),
  };
  const ticks: Ticks<ReviewRow> = {
    has: (row) => selection.has(row),
    set: (some, on) => (on ? selection.add(some) : selection.remove(some)),
  };
</script>

<DataTable
  bind:this={table}
  {label}
  {rows}
  {search}
  {ticks}
  columns={columns.filter((column) => !!column)}
  grouping={review.kind === 'privileged' ? undefined : grouping}
  keyOf={(row) => keyOf(row) + (row.group ?? '')}
  nameOf={({ person }) => person.formattedName}
  textOf={(row) => [personText(row.person), personText(row.second), institutesOf(row)].join(' ')}
  {...openingCards((row: ReviewRow) => row)}
>
  {#snippet cell(row, column)}
    {#if column === 'person'}<PersonCell person={row.person} entry={row} facts={[row.person.email]} />
    {:else if column === 'role'}{roleName(row.person.permission)}
    {:else if column === 'institutes'}{institutesOf(row)}
    {:else if column === 'differences'}
      {#each differencesOf(row) as [field, here, there] (field)}
        <p><span class="muted">{field}:</span> {here} → <strong>{there}</strong></p>
      {/each}
    {:else}{dayCell(row[column as 'lastSignIn' | 'expiresAt' | 'rightSince'])}{/if}
  {/snippet}
</DataTable>

<style>
  strong {
    font-weight: 600;
  }
</style>
