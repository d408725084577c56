<script lang="ts">
  import { PERMISSIONS } from '../../electron/contract/people';
  import { roleName } from '../people/roles';
  import { t } from '../platform/language';
  import InstituteOptions from './InstituteOptions.svelte';
  import { search } from './search.svelte';

  function chooseInstitute(value: string): void {
    const [account, id] = value ? (JSON.parse(value) as string[]) : [];
    search.institute = account && id ? { account, id } : undefined;
  }
</script>

<div class="row">
  <select class="grow small" aria-label={t('Permission', 'Berechtigung')} bind:value={search.permission}>
    <option value="">{t('Any permission', 'Jede Berechtigung')}</option>
    {#each PERMISSIONS as level (level)}<option value={level}>{roleName(level)}</option>{/each}
  </select>
  <select
    class="grow small"
    aria-label={t('Institute', 'Einrichtung')}
    onchange={({ currentTarget }) => chooseInstitute(currentTarget.value)}
  >
    <option value="">{t('Any institute', 'Jede Einrichtung')}</option>
    {#each search.accounts as { id, name } (id)}<InstituteOptions account={id} {name} />{/each}
  </select>
</div>

<style>
  select {
    font-size: 0.9rem;
  }
</style>
