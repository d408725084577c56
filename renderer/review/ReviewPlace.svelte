<script lang="ts">
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import InstallationOverview from './InstallationOverview.svelte';
</script>

<div class="pane-head">
  <div class="row wrap">
    <h1>{t('Review', 'Überprüfen')}</h1>
    <p class="muted">
      {t('A review only suggests. It changes nothing.', 'Eine Überprüfung schlägt nur vor und ändert nichts.')}
    </p>
  </div>
</div>
<div class="scroll">
  <div class="page stack">
    {#each app.accounts as account (account.id)}<InstallationOverview {account} />{/each}
  </div>
</div>

<style>
  .pane-head {
    padding-inline: 24px;
  }
</style>
