<script lang="ts">
  import type { AccountView } from '../../electron/contract/views';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';

  interface Props {
    value: string;
    onchange: (id: string) => void;
    accounts?: AccountView[];
  }
  const { value, onchange, accounts = app.accounts }: Props = $props();
</script>

{#if accounts.length > 1}
  <select
    aria-label={t('Installation', 'Installation')}
    {value}
    onchange={({ currentTarget }) => onchange(currentTarget.value)}
  >
    {#each accounts as { id, name } (id)}<option value={id}>{name}</option>{/each}
  </select>
{/if}
