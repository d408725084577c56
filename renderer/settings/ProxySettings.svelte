<script lang="ts">
  import { call } from '../platform/bridge.svelte';
  import { attempt, feedback } from '../platform/feedback.svelte';
  import { t } from '../platform/language';

  let login = $state('');
  let password = $state('');

  async function save(): Promise<void> {
    await call('setProxyLogin', { login, password });
    feedback.show(
      login
        ? t('Proxy login saved', 'Proxy-Anmeldung gespeichert')
        : t('Proxy login removed', 'Proxy-Anmeldung entfernt'),
    );
    password = '';
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void attempt(save());
  }
</script>

<form class="stack tight" {onsubmit}>
  <div class="row wrap">
    <label class="field grow">
      {t('Proxy username', 'Proxy-Nutzername')}<input maxlength="256" bind:value={login} />
    </label>
    <label class="field grow">
      {t('Proxy password', 'Proxy-Passwort')}<input type="password" maxlength="1024" bind:value={password} />
    </label>
    <button class="button">{t('Save', 'Speichern')}</button>
  </div>
  <p class="muted small">
    {t(
      'Kartei follows the system’s proxy settings. Enter a login only if the proxy asks for one; saving it empty removes it.',
      'Kartei folgt den Proxy-Einstellungen des Systems. Tragen Sie eine Anmeldung nur ein, wenn der Proxy sie verlangt; leer gespeichert wird sie entfernt.',
    )}
  </p>
</form>

<style>
  .row {
    align-items: end;
  }
  .field {
    min-width: 140px;
  }
  .button {
    min-height: 32px;
  }
</style>
