<script lang="ts">
  import type { ListView } from '../../electron/contract/lists';
  import { t } from '../platform/language';
  import type { OpenFile } from './open-file.svelte';

  const { file, list }: { file: OpenFile; list: ListView } = $props();
  let chosen = $derived(list.sheet);

  /** If the sheet is refused or the reading is cancelled, the box goes back to the one that is open. */
  async function open(name: string): Promise<void> {
    chosen = name;
    await file.openSheet(name);
    chosen = file.list?.sheet ?? '';
  }
</script>

<label class="row">
  {t('Sheet', 'Blatt')}
  <select bind:value={() => chosen, open} disabled={file.task.busy}>
    {#each list.sheets as { name, hidden }, index (index)}
      <option value={name}>{hidden ? t('{name} (hidden)', '{name} (ausgeblendet)', { name }) : name}</option>
    {/each}
  </select>
</label>
