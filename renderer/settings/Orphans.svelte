<script lang="ts">
  import { call } from '../platform/bridge.svelte';
  import { attempt } from '../platform/feedback.svelte';
  import { t } from '../platform/language';
  import ConfirmErase from './ConfirmErase.svelte';

  const { count }: { count: number } = $props();
  let isAsking = $state(false);

  function erase(): void {
    isAsking = false;
    void attempt(call('eraseOrphans'));
  }
</script>

<section class="card stack" aria-label={t('Data of earlier accounts', 'Daten früherer Konten')}>
  <div class="row">
    <div class="grow">
      <h3>{t('Data of earlier accounts', 'Daten früherer Konten')}</h3>
      <p class="muted small">
        {t(
          'This computer still holds the password and cache of {n} account that is missing from the settings. It comes back if you restore the file settings.json.|This computer still holds the passwords and caches of {n} accounts that are missing from the settings. They come back if you restore the file settings.json.',
          'Auf diesem Rechner liegen noch Passwort und Cache von {n} Konto, das in den Einstellungen fehlt. Es ist wieder da, wenn Sie die Datei settings.json wiederherstellen.|Auf diesem Rechner liegen noch Passwörter und Caches von {n} Konten, die in den Einstellungen fehlen. Sie sind wieder da, wenn Sie die Datei settings.json wiederherstellen.',
          { n: count },
        )}
      </p>
    </div>
    <button class="button danger" onclick={() => (isAsking = true)}>{t('Erase…', 'Entfernen…')}</button>
  </div>
  {#if isAsking}
    <ConfirmErase
      text={t(
        'This erases that data for good. The journal and the accounts above stay.',
        'Das entfernt diese Daten endgültig. Das Journal und die Konten darüber bleiben.',
      )}
      action={t('Erase data', 'Daten entfernen')}
      oncancel={() => (isAsking = false)}
      onconfirm={erase}
    />
  {/if}
</section>
