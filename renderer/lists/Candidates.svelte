<script lang="ts">
  import type { Line } from '../../electron/contract/cleanup';
  import type { Candidate } from '../../electron/contract/lists';
  import PersonCell from '../people/PersonCell.svelte';
  import { roleName } from '../people/roles';
  import { t } from '../platform/language';

  interface Props {
    line: Line;
    pickedId?: string;
    /** It gets an empty id when the pick is taken back. */
    onpick: (id: string) => void;
    /** A pick moves the row away. So the box only proposes one, and the row has its own button for a sole candidate. */
    isFinal?: boolean;
  }
  const { line, pickedId = '', onpick, isFinal = false }: Props = $props();
  let proposed = $state('');
  const { row, candidates } = $derived(line);
  const picked = $derived(candidates.find(({ id }) => id === (proposed || pickedId)));

  function factsOf({ permission, institutes, email }: Candidate): string[] {
    const places = institutes ?? [t('institute unknown', 'Einrichtung unbekannt')];
    return [roleName(permission), ...places, email || t('address hidden', 'Adresse verborgen')];
  }

  function labelOf(candidate: Candidate): string {
    const lock = candidate.locked ? [t('locked', 'gesperrt')] : [];
    return [candidate.formattedName, candidate.username, ...lock, ...factsOf(candidate)].join(' · ');
  }
</script>

{#if candidates.length === 1}
  {@const candidate = candidates[0]!}
  <div class="row">
    <div class="grow"><PersonCell person={candidate} facts={factsOf(candidate)} /></div>
    {#if !isFinal}<button class="button small" onclick={() => onpick(picked ? '' : candidate.id)}>
        {picked ? t('Undo', 'Zurück') : t('Accept', 'Übernehmen')}<span class="visually-hidden">
          : {candidate.formattedName}
        </span>
      </button>{/if}
  </div>
{:else}
  <select
    aria-label={t('Person for row {row}', 'Person für Zeile {row}', { row })}
    value={proposed || pickedId}
    onchange={({ currentTarget }) => (isFinal ? (proposed = currentTarget.value) : onpick(currentTarget.value))}
  >
    <option value="">{t('Pick from {n} candidates…', 'Aus {n} Vorschlägen wählen…', { n: candidates.length })}</option>
    {#each candidates as candidate (candidate.id)}<option value={candidate.id}>{labelOf(candidate)}</option>{/each}
  </select>
  {#if picked}<p class="muted small">{factsOf(picked).join(' · ')}</p>{/if}
  {#if proposed}<button class="button small" onclick={() => onpick(proposed)}>{t('Accept', 'Übernehmen')}</button>{/if}
{/if}

<style>
  .row {
    align-items: baseline;
  }
  .button {
    flex: none;
    min-height: 26px;
    padding: 1px 10px;
  }
  select {
    width: 100%;
  }
</style>
