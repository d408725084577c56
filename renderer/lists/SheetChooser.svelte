<script lang="ts">
  import type { ListView } from '../../electron/contract/lists';
  import { t } from '../platform/language';
  import { listLookup } from './list-lookup.svelte';

  const { list }: { list: ListView } = $props();
</script>

<label class="row">
  {t('Sheet', 'Blatt')}
  <select bind:value={() => list.sheet, (name) => listLookup.openSheet(name)} disabled={listLookup.task.busy}>
    {#each list.sheets as { name, hidden }, index (index)}
      <option value={name}>{hidden ? t('{name} (hidden)', '{name} (ausgeblendet)', { name }) : name}</option>
    {/each}
  </select>
</label>
