<script lang="ts">
  import { isAcceptableWithOthers } from '../../electron/contract/candidate';
  import { OUTCOME_LABELS, STATUS_LABELS } from '../../electron/contract/labels';
  import type { RowResult } from '../../electron/contract/lists';
  import CopyOffer from '../accounts/CopyOffer.svelte';
  import { canEverDelete, startCleanup } from '../people/actions';
  import PersonCell from '../people/PersonCell.svelte';
  import { selection } from '../people/selection.svelte';
  import { nameKey, openingCards, personText } from '../people/table';
  import { app } from '../platform/app.svelte';
  import { attempt } from '../platform/feedback.svelte';
  import { explain, t, translate } from '../platform/language';
  import type { Listed } from '../platform/navigation.svelte';
  import AccountTag from '../widgets/AccountTag.svelte';
  import DataTable from '../widgets/DataTable.svelte';
  import Failure from '../widgets/Failure.svelte';
  import FilterBox from '../widgets/FilterBox.svelte';
  import { BrushCleaning } from '../widgets/icons';
  import KindFilter from '../widgets/KindFilter.svelte';
  import type { Column } from '../widgets/table';
  import { Ticked } from '../widgets/ticked.svelte';
  import Candidates from './Candidates.svelte';
  import ExportMenu from './ExportMenu.svelte';
  import HiddenRows from './HiddenRows.svelte';
  import { listLookup, type AccountResults } from './list-lookup.svelte';
  import RowInput from './RowInput.svelte';
  import StatusPill from './StatusPill.svelte';

  const { account, results, numberProblem }: AccountResults = $props();
  const LABELS = { deleted: OUTCOME_LABELS.deleted, ...STATUS_LABELS };
  type Kind = keyof typeof LABELS;
  const KINDS = Object.keys(LABELS) as Kind[];
  const kindOf = ({ status, gone, deleted }: RowResult): Kind =>
    deleted || (gone && status === 'found') ? 'deleted' : status;
  const entryOf = ({ person, gone }: RowResult): Listed | null => (person && !gone ? { account, person } : null);
  const ticks = new Ticked<RowResult>(
    ({ row }) => row,
    (result) => !result.person && isAcceptableWithOthers(result),
  );

  let only = $state<Kind | null>(null);
  let search = $state('');
  const groups = $derived(Object.groupBy(results, kindOf));
  const found = $derived(groups.found ?? []);
  const ticked = $derived(ticks.among(results));
  const needsCopy = $derived(results.some(({ problem }) => problem?.code === 'needs-copy'));
  const columns: Column<RowResult>[] = $derived([
    { key: 'number', label: t('Row', 'Zeile'), width: '48px', sort: ({ row }) => row },
    { key: 'input', label: t('The file says', 'In der Datei'), width: 2, sort: ({ input }) => input },
    {
      key: 'status',
      label: t('Result', 'Ergebnis'),
      width: groups.deleted ? '160px' : '118px',
      sort: (result) => KINDS.indexOf(kindOf(result)),
    },
    { key: 'person', label: t('Person', 'Person'), width: 3, sort: ({ person }) => nameKey(person) },
  ]);

  function acceptTicked(): void {
    void attempt(
      listLookup.pick(
        account,
        ticked.map(({ row, candidates }) => ({ row, id: candidates[0]!.id })),
      ),
    );
    ticks.clear();
  }

  function cleanUp(): void {
    const { id, name } = listLookup.list!;
    startCleanup(account, { of: 'list', list: id }, name.replace(/\.\w+$/, ''), found.length);
  }
</script>

<div class="pane-head over-table" data-colour={app.account(account)?.colour}>
  <div class="row wrap">
    <AccountTag id={account} />
    <span class="grow muted small" role="status">
      {#if listLookup.task.busy}
        {t('Working…', 'In Arbeit…')}
        <button class="link" onclick={() => listLookup.task.cancel()}>{t('Cancel', 'Abbrechen')}</button>
      {/if}
    </span>
    <div class="row wrap" inert={listLookup.task.busy}>
      {#if ticked.length}
        <button class="button primary" onclick={acceptTicked}>
          {t('Accept {n} candidate|Accept {n} candidates', '{n} Vorschlag übernehmen|{n} Vorschläge übernehmen', {
            n: ticked.length,
          })}
        </button>
      {/if}
      <ExportMenu source={() => ({ of: 'list', account })} />
      {#if found.length}
        <button class="button" onclick={() => listLookup.withFound((people) => selection.add(people))}>
          {t('Select found', 'Gefundene auswählen')}
        </button>
        {#if canEverDelete(account)}
          <button class="button" onclick={cleanUp}>
            <BrushCleaning size={15} />{t('Clean up {n} found…', '{n} Gefundene bereinigen…', { n: found.length })}
          </button>
        {/if}
      {/if}
    </div>
  </div>
  <div class="row wrap">
    <KindFilter
      kinds={KINDS.map((kind) => ({ kind, label: translate(LABELS[kind]), count: groups[kind]?.length ?? 0 }))}
      total={results.length}
      bind:only
    />
    <FilterBox label={t('Search the rows', 'Zeilen durchsuchen')} bind:value={search} />
  </div>
  <p class="visually-hidden" role="status">
    {t('{found} of {n} rows found', '{found} von {n} Zeilen gefunden', { found: found.length, n: results.length })}
  </p>
  <HiddenRows />
  {#if numberProblem}<p class="small warning">{explain({ code: 'numbers-unused' })} {explain(numberProblem)}</p>{/if}
  {#if needsCopy}
    <div class="note warning">
      {#if app.account(account)?.copy.readAt}
        <p>
          {t('The full directory is ready.', 'Das Gesamtverzeichnis ist fertig.')}
          <button class="link" onclick={() => listLookup.lookUpAgain()}>
            {t('Look up again', 'Erneut nachschlagen')}
          </button>
        </p>
      {:else}
        <p>{explain({ code: 'needs-copy' })} <CopyOffer id={account} /></p>
      {/if}
    </div>
  {/if}
  <Failure problem={listLookup.task.problem} />
</div>
<div class="pane" inert={listLookup.task.busy} data-colour={app.account(account)?.colour}>
  <DataTable
    label={t('Rows', 'Zeilen')}
    rows={(only && groups[only]) || results}
    {columns}
    {search}
    keyOf={({ row }) => row}
    nameOf={({ input }) => input}
    textOf={({ input, person, candidates }) => [input, ...[person, ...candidates].map(personText)].join(' ')}
    ticks={results.some(ticks.appliesTo) ? ticks : undefined}
    firstShown={listLookup.firstShown}
    {...openingCards(entryOf)}
  >
    {#snippet cell(result, column)}
      {@const { row, input, person, candidates, duplicateOf, problem, gone, deleted } = result}
      {#if column === 'number'}{row}
      {:else if column === 'input'}<RowInput line={result} text={input} />
      {:else if column === 'status'}<StatusPill {result} />
      {:else if deleted || (gone && person)}<PersonCell person={deleted?.person ?? person!} isGone />
      {:else}
        {#if candidates.length}
          <Candidates
            line={result}
            pickedId={person?.id}
            onpick={(id) => attempt(listLookup.pick(account, [{ row, id }]))}
          />
        {:else if person}<PersonCell {person} entry={entryOf(result)} />{/if}
        {#if duplicateOf}
          <p class="muted small">{t('Same person as row {n}', 'Dieselbe Person wie Zeile {n}', { n: duplicateOf })}</p>
        {/if}
        {#if problem}<p class="muted small">{explain(problem)}</p>{/if}
      {/if}
    {/snippet}
  </DataTable>
</div>

<style>
  [inert] {
    opacity: 0.6;
  }
</style>
