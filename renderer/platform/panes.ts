import { tick } from 'svelte';
import { MediaQuery } from 'svelte/reactivity';
import { navigation } from './navigation.svelte';

/** The window has room for either the list or the card. The same width stands in the style of `App.svelte`. */
export const isNarrow = new MediaQuery('screen and (max-width: 700px)');

export async function focusCard(): Promise<void> {
  await tick();
  document.querySelector<HTMLElement>('#card')?.focus();
}

/** In a narrow window the card covers the list, so it is closed. */
export async function focusList(): Promise<void> {
  if (isNarrow.current && navigation.place !== 'me') navigation.go(navigation.place);
  await tick();
  const first = (selector: string): HTMLElement | null => document.querySelector(`#list ${selector}`);
  (first('[role=combobox]') ?? first('[role=listbox], [role=grid]') ?? first('button'))?.focus();
}

/** An institute's card is entered at the filter of its phone list. */
export async function switchPane(): Promise<void> {
  if (!document.activeElement?.closest('#list')) return focusList();
  await focusCard();
  if (navigation.detail?.kind === 'institute') document.querySelector<HTMLElement>('#card input')?.focus();
}
