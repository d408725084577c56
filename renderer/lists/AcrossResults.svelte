<script lang="ts">
  import { Virtualizer } from 'virtua/svelte';
  import { fullestInput } from '../../electron/contract/lists';
  import { isPrivileged } from '../../electron/contract/people';
  import { fold } from '../../electron/contract/spelling';
  import { app } from '../platform/app.svelte';
  import { explain, t } from '../platform/language';
  import AcrossCell from './AcrossCell.svelte';
  import ExportMenu from './ExportMenu.svelte';
  import HiddenRows from './HiddenRows.svelte';
  import { listLookup, type AccountResults } from './list-lookup.svelte';

  const { outcomes }: { outcomes: AccountResults[] } = $props();
  let onlyDiffering = $state(false);
  let scroller = $state<HTMLElement>();
  let headHeight = $state(0);
  const all = $derived([...outcomes[0]!.results.keys()]);
  const differing = $derived(all.filter((index) => new Set(outcomes.map((each) => kindOf(each, index))).size > 1));
  const shown = $derived(onlyDiffering ? differing : all);
  /** Each note once, with all the installations that it is about. */
  const notes = $derived(
    Map.groupBy(
      outcomes.flatMap((outcome) =>
        notesOn(outcome).map((note) => ({ note, name: app.account(outcome.account)!.name })),
      ),
      ({ note }) => note,
    ),
  );

  /** With the name, since a number or a username may be one person's here and another's there. */
  function kindOf({ results }: AccountResults, index: number): string {
    const { gone, deleted, status, person } = results[index]!;
    return gone || deleted ? 'deleted' : `${status} ${person ? fold(`${person.givenName} ${person.familyName}`) : ''}`;
  }

  function notesOn({ account, results, numberProblem }: AccountResults): string[] {
    const failure = results.find(({ status, problem }) => status === 'error' && !problem?.code.startsWith('row-'));
    const isPartial = !isPrivileged(app.account(account)!) && results.some(({ status }) => status === 'not-found');
    const notes = [
      numberProblem && `${explain({ code: 'numbers-unused' })} ${explain(numberProblem)}`,
      failure && failure.problem!.code !== numberProblem?.code && explain(failure.problem!),
      isPartial && explain({ code: 'sees-only-visible' }),
    ];
    return notes.filter((note) => typeof note === 'string');
  }
</script>

<div class="pane-head">
  <div class="row wrap">
    <label class="choice">
      <input type="checkbox" bind:checked={onlyDiffering} />
      {t('Only rows whose results differ ({n})', 'Nur Zeilen mit abweichendem Ergebnis ({n})', { n: differing.length })}
    </label>
    <span class="grow"></span>
    <ExportMenu source={() => ({ of: 'list' })} />
  </div>
  <p class="muted small">
    {t(
      'To pick candidates, select or delete, choose one installation above.',
      'Wählen Sie oben eine Installation, um Vorschläge zu wählen, auszuwählen oder zu löschen.',
    )}
  </p>
  <HiddenRows />
  {#each notes as [note, about] (note)}
    <p class="small warning"><strong>{about.map(({ name }) => name).join(', ')}:</strong> {note}</p>
  {/each}
</div>
<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<div
  class="scroll"
  role="table"
  tabindex="0"
  aria-label={t('Rows on all installations', 'Zeilen auf allen Installationen')}
  aria-rowcount={shown.length + 1}
  style:--columns={outcomes.length}
  bind:this={scroller}
>
  <div class="line head" role="row" aria-rowindex="1" bind:offsetHeight={headHeight}>
    <span class="number muted small" role="columnheader">{t('Row', 'Zeile')}</span>
    <span class="muted small" role="columnheader">{t('In the list', 'In der Liste')}</span>
    {#each outcomes as { account, results } (account)}
      <span role="columnheader" data-colour={app.account(account)?.colour}>
        <strong>{app.account(account)?.name}</strong>
        <span class="muted small">
          {t('{n} found', '{n} gefunden', {
            n: results.filter(({ status, gone }) => status === 'found' && !gone).length,
          })}
        </span>
      </span>
    {/each}
  </div>
  {#if scroller}
    <Virtualizer data={shown} getKey={(index, at) => index ?? -at} scrollRef={scroller} startMargin={headHeight}>
      {#snippet children(index, at)}
        {@const results = outcomes.flatMap(({ results }) => results[index] ?? [])}
        {#if results.length}
          <div class="line" role="row" aria-rowindex={at + 2}>
            <span class="number muted small" role="cell">{results[0]!.row}</span>
            <span role="rowheader">{fullestInput(results)}</span>
            {#each outcomes as { account }, column (account)}
              <AcrossCell {account} result={results[column]!} onopen={() => listLookup.show(account, index)} />
            {/each}
          </div>
        {/if}
      {/snippet}
    </Virtualizer>
  {/if}
</div>

<style>
  .pane-head {
    padding-inline: 24px;
  }
  .line {
    display: grid;
    grid-template-columns: 44px minmax(0, 3fr) repeat(var(--columns), minmax(0, 4fr));
    align-items: baseline;
    gap: 14px;
    min-height: 41px;
    padding: 8px 24px 8px 12px;
    border-bottom: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
  .head {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface);
  }
  .head strong {
    margin-right: 4px;
    color: var(--accent);
  }
  .number {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  @media (max-width: 700px) {
    .line {
      grid-template-columns: 32px repeat(calc(var(--columns) + 1), minmax(0, 1fr));
      gap: 6px;
      padding-inline: 4px;
    }
  }
</style>
