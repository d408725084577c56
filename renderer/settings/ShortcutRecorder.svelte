<script lang="ts">
  import { pressedKeys } from '../../electron/contract/global-shortcut';
  import { IS_MAC, keyCaps } from '../platform/keys';
  import { t } from '../platform/language';

  interface Props {
    keys: string;
    isRecording: boolean;
    /** The id of the text that tells what to do, or what went wrong. */
    describedBy: string;
    onkeys: (keys: string) => void;
    /** Modifiers were held, and no key followed. That is all a page sees of keys that another program has taken. */
    onmissed: () => void;
  }
  let { keys, isRecording = $bindable(), describedBy, onkeys, onmissed }: Props = $props();

  /** Since the first modifier went down: which ones did, and whether a key has followed. */
  let modifiers: string[] = [];
  let hasKey = false;
  /** Handed on at the first release. A combination that is registered while it is held would go off at once. */
  let pressed: string | null = null;

  function isModifier({ key }: KeyboardEvent): boolean {
    return /^(Control|Shift|Alt|AltGraph|Meta|Super)$/.test(key);
  }

  function holdsModifier({ ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
    return ctrlKey || altKey || metaKey;
  }

  function record(event: KeyboardEvent): void {
    hasKey = true;
    pressed = pressedKeys(event, IS_MAC);
  }

  function endPress(): void {
    if (isRecording && !hasKey && (modifiers.length > 1 || modifiers.some((code) => code.startsWith('Meta'))))
      onmissed();
    modifiers = [];
    hasKey = false;
    pressed = null;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!isRecording || (event.key === 'Tab' && !holdsModifier(event))) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.repeat) return;
    if (event.key === 'Escape') isRecording = false;
    else if (isModifier(event)) modifiers.push(event.code);
    else record(event);
  }

  function onkeyup(event: KeyboardEvent): void {
    // Otherwise the space bar would press the button, and Alt would open the menu bar.
    if (isRecording || hasKey) event.preventDefault();
    // Windows hands on the release of a key whose press went to another program.
    if (isRecording && !hasKey && modifiers.length && !isModifier(event)) record(event);
    if (isRecording && pressed !== null) onkeys(pressed);
    pressed = null;
    if (!holdsModifier(event) && !event.shiftKey) endPress();
  }

  function onblur(): void {
    endPress();
    isRecording = false;
  }
</script>

<button
  type="button"
  class="button"
  class:recording={isRecording}
  aria-describedby={describedBy}
  onclick={() => (isRecording = !isRecording)}
  {onkeydown}
  {onkeyup}
  {onblur}
>
  {#if isRecording}
    {t('Press the new keys…', 'Neue Tasten drücken…')}
  {:else}
    <kbd>{keyCaps(keys)}</kbd>
    {t('Change…', 'Ändern…')}
  {/if}
</button>

<style>
  kbd {
    margin-left: -6px;
    color: inherit;
  }
  .recording {
    border-color: var(--accent);
    color: var(--accent);
  }
</style>
