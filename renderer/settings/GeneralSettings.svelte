<script lang="ts">
  import { onMount } from 'svelte';
  import type { Preferences } from '../../electron/contract/views';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { IS_LINUX, IS_MAC } from '../platform/keys';
  import { attempt } from '../platform/feedback.svelte';
  import { t } from '../platform/language';
  import Switch from '../widgets/Switch.svelte';
  import ShortcutSetting from './ShortcutSetting.svelte';

  const { preferences } = $derived(app.state);
  const periods = $derived(
    [1, 7, 14, 30, 90, 180, 365, preferences.retentionDays]
      .filter((days, index, all) => days <= app.policy.maxRetentionDays && all.indexOf(days) === index)
      .sort((a, b) => a - b),
  );

  const trayHint = $derived(
    [
      t(
        'Closing the window clears it and leaves Kartei running.',
        'Beim Schließen wird das Fenster geleert, und Kartei läuft weiter.',
      ),
      IS_LINUX &&
        t(
          'If your desktop shows no icon, start Kartei again to get the window back. File → Quit ends it.',
          'Zeigt Ihr Desktop kein Symbol, holt ein erneuter Start das Fenster zurück. Datei → Beenden beendet Kartei.',
        ),
    ]
      .filter(Boolean)
      .join(' '),
  );
  const loginHint = $derived(
    app.state.demo
      ? t('Not available in the demo.', 'In der Demo nicht verfügbar.')
      : preferences.tray
        ? t('Kartei starts without opening its window.', 'Kartei startet, ohne sein Fenster zu öffnen.')
        : t('Kartei starts and opens its window.', 'Kartei startet und öffnet sein Fenster.'),
  );
  let startsAtLogin = $state(false);

  async function readLoginItem(): Promise<void> {
    startsAtLogin = await call('startsAtLogin');
  }

  onMount(() => void attempt(readLoginItem()));

  function set(changes: Partial<Preferences>): void {
    void attempt(call('setPreferences', changes));
  }
</script>

<div class="pair">
  <label class="field">
    {t('Language', 'Sprache')}
    <select bind:value={() => preferences.language, (language) => set({ language })}>
      <option value="system">{t('Same as the system', 'Wie das System')}</option>
      <option value="de" lang="de">Deutsch</option>
      <option value="en" lang="en">English</option>
    </select>
  </label>
  <label class="field">
    {t('Appearance', 'Erscheinungsbild')}
    <select bind:value={() => preferences.theme, (theme) => set({ theme })}>
      <option value="system">{t('Same as the system', 'Wie das System')}</option>
      <option value="light">{t('Light', 'Hell')}</option>
      <option value="dark">{t('Dark', 'Dunkel')}</option>
    </select>
  </label>
  <label class="field">
    {t('Keep stored data for', 'Daten aufbewahren für')}
    <select bind:value={() => preferences.retentionDays, (retentionDays) => set({ retentionDays })}>
      {#each periods as days (days)}<option value={days}>
          {t('{n} day|{n} days', '{n} Tag|{n} Tage', { n: days })}
        </option>{/each}
    </select>
  </label>
</div>
<ShortcutSetting />
<Switch
  label={IS_MAC
    ? t('Stay in the menu bar', 'In der Menüleiste bleiben')
    : t('Stay in the tray', 'Im Infobereich bleiben')}
  hint={trayHint}
  checked={preferences.tray}
  onchange={(tray) => set({ tray })}
/>
<Switch
  label={t('Start at login', 'Bei der Anmeldung starten')}
  hint={loginHint}
  checked={startsAtLogin}
  disabled={app.state.demo}
  onchange={(on) => attempt(call('setStartAtLogin', on).then(readLoginItem))}
/>
