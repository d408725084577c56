<script lang="ts">
  import { PERMISSIONS } from '../../electron/contract/people';
  import { knownInstitutes } from '../institutes/known-institutes.svelte';
  import { roleName } from '../people/roles';
  import { t } from '../platform/language';
  import { focusList } from '../platform/panes';
  import { X } from '../widgets/icons';
  import InstituteFilter from './InstituteFilter.svelte';
  import { search } from './search.svelte';

  const { institute, permission } = $derived(search);
  const instituteName = $derived(
    institute && (knownInstitutes.get(institute.account, institute.id)?.name ?? t('one institute', 'eine Einrichtung')),
  );
  const active = $derived([instituteName, permission && roleName(permission)].filter(Boolean).join(' · '));

  function clear(): void {
    search.clearFilters();
    void focusList();
  }
</script>

{#if search.showsFilters}
  <InstituteFilter />
  <select aria-label={t('Permission', 'Berechtigung')} bind:value={search.permission}>
    <option value="">{t('Any permission', 'Jede Berechtigung')}</option>
    {#each PERMISSIONS as level (level)}<option value={level}>{roleName(level)}</option>{/each}
  </select>
{/if}
{#if active}
  <button class="entry" title={t('Remove the filter', 'Filter entfernen')} onclick={clear}>
    <span class="grow">{t('Only {active}', 'Nur {active}', { active })}</span>
    <kbd>{t('Esc', 'Esc')}</kbd>
    <X size={15} />
  </button>
{/if}

<style>
  .entry {
    gap: 6px;
    background: color-mix(in srgb, var(--warning) 13%, var(--surface));
    font-weight: 550;
  }
</style>
