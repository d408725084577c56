<script lang="ts">
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { openBackup } from './open-backup.svelte';

  /** `look` is the buttons' class. */
  const { look }: { look: string } = $props();
</script>

{#if app.policy.allowExport && (app.state.hasJournal || app.state.hasCleanups)}
  <button class="{look} screen-only" onclick={() => (navigation.dialog = { kind: 'save-backup' })}>
    {t('Back up…', 'Sichern…')}
  </button>
{/if}
<button class="{look} screen-only" onclick={() => openBackup.choose()}>
  {t('Open a backup…', 'Sicherung öffnen…')}
</button>
