<script lang="ts">
  import { causeText } from '../../electron/contract/causes';
  import { hasLeft, type CleanupRow } from '../../electron/contract/cleanup';
  import { explanationOf } from '../../electron/contract/cleanup-labels';
  import { HOLD_LABELS } from '../../electron/contract/labels';
  import { isIdentifying } from '../../electron/contract/lists';
  import Candidates from '../lists/Candidates.svelte';
  import RowInput from '../lists/RowInput.svelte';
  import PersonCell from '../people/PersonCell.svelte';
  import { dayCell, nameKey, openingCards, personText } from '../people/table';
  import { app } from '../platform/app.svelte';
  import { t, translate } from '../platform/language';
  import type { Listed } from '../platform/navigation.svelte';
  import DataTable from '../widgets/DataTable.svelte';
  import type { Column, Ticks } from '../widgets/table';
  import { actionsFor, isThere } from './actions';
  import { cleanup } from './cleanup.svelte';
  import { GROUPING } from './groups';
  import RowFacts from './RowFacts.svelte';

  const { rows, search, ticks }: { rows: CleanupRow[]; search: string; ticks: Ticks<CleanupRow> } = $props();
  const hasFile = $derived(cleanup.rows.some(({ origin }) => origin));
  const hasTimes = $derived(cleanup.rows.some(({ lastSignIn }) => lastSignIn !== null));
  const says = ({ origin }: CleanupRow): string => origin?.cells.map(({ text }) => text).join(' ') ?? '';
  const entryOf = (row: CleanupRow): Listed | null =>
    cleanup.account && isThere(row) ? { account: cleanup.account.id, person: row.person!, evidence: row.review } : null;

  const columns = $derived([
    hasFile && { key: 'number', label: t('Row', 'Zeile'), width: '44px', from: 700, sort: ({ origin }) => origin?.row },
    hasFile && { key: 'says', label: t('The file says', 'In der Datei'), width: 4, sort: says },
    { key: 'person', label: t('Person', 'Person'), width: 5, sort: ({ person }) => nameKey(person) },
    hasTimes && {
      key: 'signIn',
      label: t('Last sign-in', 'Anmeldung'),
      width: '90px',
      from: hasFile ? 860 : 640,
      sort: (row) => row.lastSignIn,
    },
    { key: 'facts', label: t('Reasons and notes', 'Gründe und Notizen'), width: 4, sort: ({ note }) => note },
    { key: 'actions', label: t('Decide', 'Entscheiden'), width: 3, isQuiet: true },
  ] satisfies (Column<CleanupRow> | false)[]);

  function textOf(row: CleanupRow): string {
    const causes = [
      ...row.causes.map((cause) => causeText(cause, app.language)),
      ...row.openHolds.map((hold) => translate(HOLD_LABELS[hold])),
      explanationOf(row, app.language),
    ];
    const people = [row.person, ...(row.line?.candidates ?? [])].map(personText);
    return [...people, says(row), ...causes, row.note, ...row.orphanedCourses].join(' ');
  }
</script>

<DataTable
  label={t('Rows', 'Zeilen')}
  {rows}
  {search}
  {textOf}
  ticks={cleanup.account ? ticks : undefined}
  columns={columns.filter((column) => !!column)}
  grouping={GROUPING}
  keyOf={({ number }) => number}
  nameOf={(row) => row.person?.formattedName ?? says(row)}
  {...openingCards(entryOf)}
>
  {#snippet groupActions(group)}
    {#if group.rows[0]!.state === 'held' && cleanup.account}
      {@const { release, keep } = group.rows.length > 1 ? actionsFor(group.rows) : {}}
      {#if group.rows[0]!.openHolds.includes('not-checked')}
        <button class="link" disabled={cleanup.checking.busy} onclick={() => cleanup.checkHere()}>
          {t('Check now', 'Jetzt prüfen')}
        </button>
      {/if}
      {#if release}
        <button class="link" onclick={release.run}>
          {search ? t('Release those shown', 'Angezeigte freigeben') : t('Release all', 'Alle freigeben')}
        </button>
      {/if}
      {#if keep}
        <button class="link" onclick={keep.run}>
          {search ? t('Keep those shown…', 'Angezeigte behalten…') : t('Keep all…', 'Alle behalten…')}
        </button>
      {/if}
    {/if}
  {/snippet}
  {#snippet cell(row, column)}
    {@const { person, origin, line } = row}
    {#if column === 'number'}{origin?.row}
    {:else if column === 'says'}
      {#each origin?.cells ?? [] as { heading, role, text }, index (index)}
        {#if index}<span class="muted">&nbsp;·&#32;</span>{/if}<span title={heading} class:muted={!isIdentifying(role)}>
          <RowInput line={isIdentifying(role) ? line : undefined} {text} />
        </span>
      {/each}
    {:else if column === 'person'}
      {#if person}<PersonCell {person} entry={entryOf(row)} isGone={hasLeft(row)} marksProtected={false} />
      {:else if row.mayPick}<Candidates
          line={line!}
          isFinal
          onpick={(id) => id && cleanup.decide([row], { kind: 'pick' }, () => id)}
        />{/if}
    {:else if column === 'signIn'}<span class="small">{person ? dayCell(row.lastSignIn) : ''}</span>
    {:else if column === 'facts'}<RowFacts {row} />
    {:else}
      {@const { accept, reject, release, keep, unkeep } = actionsFor([row])}
      <span class="actions small">
        {#each [accept, reject, release, keep, unkeep].filter((each) => !!each) as { label, run } (label)}
          <button class="link" onclick={run}>
            {label}<span class="visually-hidden">: {(person ?? line?.candidates[0])?.formattedName}</span>
          </button>
        {/each}
      </span>
    {/if}
  {/snippet}
</DataTable>
