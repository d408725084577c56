import { call, listen } from '../platform/bridge.svelte';
import { attempt, feedback } from '../platform/feedback.svelte';
import { t } from '../platform/language';
import { navigation } from '../platform/navigation.svelte';
import { watch } from '../platform/watch.svelte';
import { showSearchFor } from './commands';

/** A dialog is open, or a login in the settings is being typed or is not saved yet. */
function isOccupied(): boolean {
  const fields = document.querySelectorAll<HTMLInputElement>('main form input');
  const isInUse = (field: HTMLInputElement): boolean =>
    field === document.activeElement || (field.type === 'password' && !!field.value);
  return !!navigation.dialog || (navigation.place === 'settings' && [...fields].some(isInUse));
}

/** Shows what `kartei-app --search` asks for, as soon as that interrupts nothing. Call it while a component starts. */
export function followRequestedSearches(): void {
  // One may have come before the page had loaded.
  let mayBeWaiting = true;

  async function showIfFree(): Promise<void> {
    if (!mayBeWaiting || isOccupied()) return;
    mayBeWaiting = false;
    const text = await call('takeRequestedSearch');
    if (text !== null) await showSearchFor(text);
  }

  watch(
    () => [navigation.dialog, navigation.place],
    () => void attempt(showIfFree()),
  );
  $effect(() =>
    listen('search-requested', ({ text }) => {
      mayBeWaiting = true;
      if (!isOccupied()) return void attempt(showIfFree());
      // A caller may withhold the number.
      if (!text) return;
      feedback.show(
        t(
          'The search for “{text}” follows when you are done here.',
          'Die Suche nach „{text}“ folgt, sobald Sie hier fertig sind.',
          { text },
        ),
      );
    }),
  );
}
