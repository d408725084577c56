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

<section class="card stack" aria-label={t('Data of earlier logins', 'Daten früherer Zugänge')}>
  <div class="row">
    <div class="grow">
      <h3>{t('Data of earlier logins', 'Daten früherer Zugänge')}</h3>
      <p class="muted small">
        {t(
          'This computer still holds the password and data of {n} login that is missing from the settings. It comes back if you restore the file settings.json.|This computer still holds the passwords and data of {n} logins that are missing from the settings. They come back if you restore the file settings.json.',
          'Auf diesem Rechner liegen noch Passwort und Daten von {n} Zugang, der in den Einstellungen fehlt. Er ist wieder da, wenn Sie die Datei settings.json wiederherstellen.|Auf diesem Rechner liegen noch Passwörter und Daten von {n} Zugängen, die in den Einstellungen fehlen. Sie sind wieder da, wenn Sie die Datei settings.json wiederherstellen.',
          { n: count },
        )}
      </p>
    </div>
    <button class="button danger" onclick={() => (isAsking = true)}>{t('Erase…', 'Entfernen…')}</button>
  </div>
  {#if isAsking}
    <ConfirmErase
      text={t(
        'This erases that data for good. The journal and the logins above stay.',
        'Das entfernt diese Daten endgültig. Das Journal und die Zugänge darüber bleiben.',
      )}
      action={t('Erase data', 'Daten entfernen')}
      oncancel={() => (isAsking = false)}
      onconfirm={erase}
    />
  {/if}
</section>
