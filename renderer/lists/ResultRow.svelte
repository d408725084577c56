<script lang="ts">
  import type { Candidate, RowResult } from '../../electron/contract/lists';
  import { roleName } from '../people/roles';
  import { attempt } from '../platform/feedback.svelte';
  import LockMark from '../people/LockMark.svelte';
  import { explain, t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { listLookup } from './list-lookup.svelte';
  import StatusPill from './StatusPill.svelte';

  const { account, result }: { account: string; result: RowResult } = $props();
  const { row, input, person, candidates, duplicateOf, problem, gone } = $derived(result);

  const picked = $derived(candidates.find(({ id }) => id === person?.id));

  function factsOf({ permission, institutes, email, locked }: Candidate): string[] {
    const places = institutes ?? [t('institute unknown', 'Einrichtung unbekannt')];
    const address = email || t('address hidden', 'Adresse verborgen');
    return [...(locked ? [t('locked', 'gesperrt')] : []), roleName(permission), ...places, address];
  }

  function labelOf(candidate: Candidate): string {
    return [candidate.formattedName, candidate.username, ...factsOf(candidate)].join(' · ');
  }
</script>

<div class="result" role="listitem">
  <span class="number muted small">{row}</span>
  <p>{input}</p>
  <span>
    <StatusPill {result} />
  </span>
  <div class="outcome">
    {#if gone && person}
      <s class="muted">{person.formattedName}</s>
      <span class="muted small">{person.username}</span>
    {:else if candidates.length}
      <select
        aria-label={t('Person for row {row}', 'Person für Zeile {row}', { row })}
        value={person?.id ?? ''}
        onchange={({ currentTarget }) => attempt(listLookup.pick(account, row, currentTarget.value))}
      >
        <option value="">
          {t('Pick from {n} candidate…|Pick from {n} candidates…', '{n} Vorschlag…|Aus {n} Vorschlägen wählen…', {
            n: candidates.length,
          })}
        </option>
        {#each candidates as candidate (candidate.id)}<option value={candidate.id}>{labelOf(candidate)}</option>{/each}
      </select>
      {#if picked}<p class="muted small">{factsOf(picked).join(' · ')}</p>{/if}
    {:else if person}
      <button class="link" onclick={() => navigation.openPerson({ account, person })}>{person.formattedName}</button>
      <span class="muted small">{person.username}</span>
      <LockMark {person} />
    {/if}
    {#if duplicateOf}<p class="muted small">
        {t('Same person as row {n}', 'Dieselbe Person wie Zeile {n}', { n: duplicateOf })}
      </p>{/if}
    {#if problem && !gone}<p class="muted small">{explain(problem)}</p>{/if}
  </div>
</div>

<style>
  .result {
    display: grid;
    grid-template-columns: 44px minmax(0, 2fr) 124px minmax(0, 3fr);
    align-items: baseline;
    gap: 2px 14px;
    min-height: 41px;
    padding: 8px 24px 8px 12px;
    border-bottom: 1px solid var(--line);
  }
  .number {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  select {
    width: 100%;
    max-width: 520px;
  }
  .link {
    margin-right: 4px;
  }
  @media (max-width: 700px) {
    .result {
      grid-template-columns: 32px minmax(0, 1fr) auto;
    }
    .outcome {
      grid-column: 2 / -1;
    }
  }
</style>
