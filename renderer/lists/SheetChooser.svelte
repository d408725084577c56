<script lang="ts">
  import type { ListView } from '../../electron/contract/lists';
  import { t } from '../platform/language';
  import { listLookup } from './list-lookup.svelte';

  const { list }: { list: ListView } = $props();
  let chosen = $derived(list.sheet);

  /** If the sheet is refused or the reading is cancelled, the box goes back to the one that is open. */
  async function open(name: string): Promise<void> {
    chosen = name;
    await listLookup.openSheet(name);
    chosen = listLookup.list?.sheet ?? '';
  }
</script>

<label class="row">
  {t('Sheet', 'Blatt')}
  <select bind:value={() => chosen, open} disabled={listLookup.task.busy}>
    {#each list.sheets as { name, hidden }, index (index)}
      <option value={name}>{hidden ? t('{name} (hidden)', '{name} (ausgeblendet)', { name }) : name}</option>
    {/each}
  </select>
</label>
