<script lang="ts">
  import { call } from '../platform/bridge.svelte';
  import { t } from '../platform/language';

  let { path = $bindable(), onchange }: { path: string; onchange: () => void } = $props();

  async function choose(): Promise<void> {
    const chosen = await call('chooseCaFile');
    if (chosen === null) return;
    path = chosen;
    onchange();
  }
</script>

<div class="field">
  <label for="ca-file">{t('CA file for this login', 'CA-Datei für diesen Zugang')}</label>
  <div class="row">
    <input id="ca-file" class="grow" bind:value={path} {onchange} />
    <button type="button" class="button" onclick={choose}>{t('Choose…', 'Auswählen…')}</button>
  </div>
</div>
