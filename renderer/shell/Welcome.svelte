<script lang="ts">
  import icon from '../../build/icon.svg';
  import { call } from '../platform/bridge.svelte';
  import { runCommand } from './commands';
  import { attempt } from '../platform/feedback.svelte';
  import { t } from '../platform/language';
</script>

<div class="scroll">
  <div class="welcome stack">
    <img src={icon} alt="" width="96" height="96" />
    <h1>{t('Welcome to Kartei', 'Willkommen bei Kartei')}</h1>
    <p class="muted">
      {t(
        'Find and manage the people of your Stud.IP installations, also offline.',
        'Finden und verwalten Sie die Personen Ihrer Stud.IP-Installationen, auch offline.',
      )}
    </p>
    <div class="row wrap">
      <button class="button primary" onclick={() => runCommand('addAccount')}>
        {t('Add login…', 'Zugang hinzufügen…')}
      </button>
      <button class="button" onclick={() => attempt(call('setDemo', true))}>
        {t('Try the demo', 'Demo ausprobieren')}
      </button>
    </div>
    <p class="muted small">
      {t(
        'Kartei connects only to the installations you add. Passwords stay in this computer’s keychain.',
        'Kartei verbindet sich nur mit den Installationen, die Sie hinzufügen. Passwörter bleiben im Schlüsselbund dieses Rechners.',
      )}
    </p>
    <button class="link small" onclick={() => runCommand('settings')}>
      {t('Language and settings', 'Sprache und Einstellungen')}
    </button>
  </div>
</div>

<style>
  .welcome {
    align-items: center;
    justify-content: center;
    max-width: 440px;
    min-height: 100%;
    margin: auto;
    padding: 24px;
    text-align: center;
  }
  .row {
    justify-content: center;
    margin: 8px 0;
  }
</style>
