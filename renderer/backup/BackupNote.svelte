<script lang="ts">
  import { contentsText, type BackupSummary } from '../../electron/contract/backup';
  import { app } from '../platform/app.svelte';
  import { formatDate, t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { openBackup } from './open-backup.svelte';

  const { summary }: { summary: BackupSummary } = $props();
  const { file, madeAt, cleanups, protections } = $derived(summary);
</script>

<section class="card stack tight" aria-labelledby="backup-file">
  <div class="row wrap">
    <div class="grow">
      <h2 id="backup-file">{file}</h2>
      <p class="muted small">{formatDate(madeAt)} · {contentsText(summary, app.language)}</p>
    </div>
    <button class="button screen-only" onclick={() => openBackup.close()}>
      {t('Close the backup', 'Sicherung schließen')}
    </button>
    <button class="button primary screen-only" onclick={() => (navigation.dialog = { kind: 'restore' })}>
      {t('Restore…', 'Wiederherstellen…')}
    </button>
  </div>
  {#if cleanups.length || protections.length}
    <details class="small">
      <summary>{t('Clean-ups and protected people', 'Bereinigungen und geschützte Personen')}</summary>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
      <ul tabindex="0">
        {#each cleanups as { name, site }, at (at)}
          <li>{t('Clean-up', 'Bereinigung')} {name} <span class="muted">· {site}</span></li>
        {/each}
        {#each protections as { person, reason }, at (at)}
          <li>{person.formattedName} ({person.username}) <span class="muted">· {reason}</span></li>
        {/each}
      </ul>
    </details>
  {/if}
</section>

<style>
  .grow {
    flex-basis: 260px;
  }
  h2 {
    font-size: 1rem;
    overflow-wrap: anywhere;
  }
  ul {
    max-height: 20vh;
    overflow: auto;
  }
</style>
