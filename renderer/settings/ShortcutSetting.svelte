<script lang="ts">
  import { onDestroy } from 'svelte';
  import { hasCode, toProblem } from '../../electron/contract/errors';
  import { flawOf, shortcutKeys, type ShortcutFlaw } from '../../electron/contract/global-shortcut';
  import type { Preferences } from '../../electron/contract/views';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { IS_MAC, keyCaps } from '../platform/keys';
  import { explain, t } from '../platform/language';
  import Switch from '../widgets/Switch.svelte';
  import ShortcutRecorder from './ShortcutRecorder.svelte';

  const id = $props.id();
  const { preferences } = $derived(app.state);
  const keys = $derived(shortcutKeys(preferences));
  let isRecording = $state(false);
  /** A function, so that the text follows a change of language. */
  let failure = $state<(() => string) | null>(null);

  function flawText(flaw: ShortcutFlaw, tried: string): string {
    const values = { keys: keyCaps(tried), example: keyCaps('CmdOrCtrl+Shift') };
    if (flaw === 'unknown-key')
      return t(
        'Use a letter from A to Z, a digit, a function key or the space bar.',
        'Verwenden Sie einen Buchstaben von A bis Z, eine Ziffer, eine Funktionstaste oder die Leertaste.',
      );
    if (flaw === 'own-command')
      return t(
        'Kartei already uses {keys}. Choose other keys.',
        'Kartei nutzt {keys} bereits. Wählen Sie andere Tasten.',
        values,
      );
    if (flaw === 'too-few-keys')
      return t(
        'Other programs need {keys}. Hold two keys with it, such as {example}.',
        'Andere Programme brauchen {keys}. Halten Sie zwei Zusatztasten, etwa {example}.',
        values,
      );
    return t(
      'These keys can type a character, as {key} does for @ and €. Try one with {example}.',
      'Diese Tasten können ein Zeichen schreiben, wie {key} bei @ und €. Versuchen Sie es mit {example}.',
      { ...values, key: IS_MAC ? '⌥' : 'AltGr' },
    );
  }

  function failureText(error: unknown, tried: string): string {
    const flaw = flawOf(tried, IS_MAC);
    if (flaw) return flawText(flaw, tried);
    if (!hasCode(error, 'shortcut-taken')) return explain(toProblem(error));
    return t(
      '{keys} is taken by another program or the system. Choose other keys.',
      '{keys} ist von einem anderen Programm oder vom System belegt. Wählen Sie andere Tasten.',
      { keys: keyCaps(tried) },
    );
  }

  function missedText(): string {
    return t(
      'No key arrived. If you pressed one, another program or the system has taken that combination.',
      'Es kam keine Taste an. Falls Sie eine gedrückt haben, ist die Kombination schon anderweitig belegt.',
    );
  }

  async function save(changes: Partial<Preferences>): Promise<void> {
    const tried = changes.shortcutKeys ?? keys;
    try {
      await call('setPreferences', changes);
      failure = null;
      isRecording = false;
    } catch (error) {
      failure = () => failureText(error, tried);
    }
  }

  function setRecording(on: boolean): void {
    // If another program has come to the front, the reason must still stand when the user returns.
    if (on !== isRecording && (on || failure !== missedText)) failure = null;
    isRecording = on;
  }

  // While it is paused, its own keys reach the recorder. Resuming also tells whether they are still free.
  $effect(() => {
    call('pauseShortcut', isRecording).catch((error: unknown) => (failure = () => failureText(error, keys)));
  });
  onDestroy(() => isRecording && call('pauseShortcut', false).catch(() => undefined));
</script>

<div>
  <Switch
    label={t('Global shortcut', 'Globales Tastenkürzel')}
    hint={t('Brings up the search from any program.', 'Holt die Suche aus jedem Programm nach vorn.')}
    checked={preferences.globalShortcut}
    onchange={(globalShortcut) => save({ globalShortcut })}
  />
  <div class="keys">
    <ShortcutRecorder
      {keys}
      bind:isRecording={() => isRecording, setRecording}
      describedBy={id}
      onkeys={(shortcutKeys) => save({ shortcutKeys, globalShortcut: true })}
      onmissed={() => (failure = missedText)}
    />
    <p {id} class="small {failure ? 'danger' : 'muted'}" role="status">
      {#if failure}
        {failure()}
      {:else if isRecording}
        {t('Esc keeps {keys}.', 'Esc behält {keys}.', { keys: keyCaps(keys) })}
      {/if}
    </p>
  </div>
</div>

<style>
  .keys {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 12px;
    /* In line with the switch's label. */
    margin: 6px 0 0 50px;
  }
  p {
    flex: 1 1 220px;
  }
</style>
