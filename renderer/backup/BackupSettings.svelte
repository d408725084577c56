<script lang="ts">
  import { t } from '../platform/language';
  import BackupButtons from './BackupButtons.svelte';
</script>

<section class="card row wrap" aria-labelledby="backup-heading">
  <div class="grow">
    <h3 id="backup-heading">{t('Backup', 'Sicherung')}</h3>
    <p class="muted small">
      {t(
        'The journal, the clean-ups and the protected people exist only on this computer. A backup takes them to any other.',
        'Journal, Bereinigungen und geschützte Personen gibt es nur auf diesem Rechner. Eine Sicherung bringt sie auf jeden anderen.',
      )}
    </p>
  </div>
  <BackupButtons look="button" />
</section>

<style>
  .grow {
    flex-basis: 260px;
  }
</style>
