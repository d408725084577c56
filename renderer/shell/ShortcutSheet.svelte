<script lang="ts">
  import { COMMANDS, keysOf } from '../../electron/contract/commands';
  import { shortcutKeys } from '../../electron/contract/global-shortcut';
  import Dialog from '../widgets/Dialog.svelte';
  import { app } from '../platform/app.svelte';
  import { IS_MAC, keyCaps } from '../platform/keys';
  import { COMMAND_NAMES } from './commands';
  import { t, translate } from '../platform/language';

  const rows = $derived([
    ...COMMAND_NAMES.map((name) => [translate(COMMANDS[name].label), keysOf(name, IS_MAC)]).filter(([, keys]) => keys),
    [t('Step through a list', 'Durch eine Liste gehen'), '↑ ↓'],
    [t('Open the person', 'Person öffnen'), '↵'],
    [t('Leave the card, clear filter or text', 'Karte verlassen, Filter oder Text leeren'), 'Esc'],
    [t('Select or unselect', 'Auswählen oder abwählen'), 'CmdOrCtrl+↵'],
    [t('Extend the selection', 'Auswahl erweitern'), 'Shift+↑ ↓'],
    [t('Context menu', 'Kontextmenü'), 'Shift+F10'],
    [
      t('Search from any program (if turned on)', 'Aus jedem Programm suchen (falls eingeschaltet)'),
      shortcutKeys(app.state.preferences),
    ],
  ]);
</script>

<Dialog title={translate(COMMANDS.shortcuts.label)} wide>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (in a small window it scrolls) -->
  <dl tabindex="0">
    {#each rows as [label, keys] (label)}
      <div class="row">
        <dt class="grow">{label}</dt>
        <dd><kbd>{keyCaps(keys)}</kbd></dd>
      </div>
    {/each}
  </dl>
</Dialog>

<style>
  dl {
    columns: 290px;
    column-gap: 32px;
  }
  .row {
    padding: 5px 0;
    break-inside: avoid;
  }
</style>
