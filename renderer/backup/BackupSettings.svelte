<script lang="ts">
  import { t } from '../platform/language';
  import BackupButtons from './BackupButtons.svelte';
</script>

<div class="card row wrap">
  <p class="grow muted small">
    {t(
      'The journal, the clean-ups and the protected people exist only on this computer. A backup takes them to any other.',
      'Journal, Bereinigungen und geschützte Personen gibt es nur auf diesem Rechner. Eine Sicherung bringt sie auf jeden anderen.',
    )}
  </p>
  <BackupButtons look="button" />
</div>

<style>
  .grow {
    flex-basis: 260px;
  }
</style>
