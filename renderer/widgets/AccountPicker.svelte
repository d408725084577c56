<script lang="ts">
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';

  const { value, onchange }: { value: string; onchange: (id: string) => void } = $props();
</script>

{#if app.accounts.length > 1}
  <select
    aria-label={t('Installation', 'Installation')}
    {value}
    onchange={({ currentTarget }) => onchange(currentTarget.value)}
  >
    {#each app.accounts as { id, name } (id)}<option value={id}>{name}</option>{/each}
  </select>
{/if}
