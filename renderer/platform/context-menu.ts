import { call } from './bridge.svelte';

export type MenuEntry = [label: string, action: () => unknown] | 'line' | false | null | '';

/** Shows a native menu. Entries that are false or empty are left out. */
export async function showMenu(event: Event, entries: MenuEntry[]): Promise<void> {
  event.preventDefault();
  const shown = entries.filter((entry) => !!entry);
  const index = await call(
    'contextMenu',
    shown.map((entry) => (entry === 'line' ? '' : entry[0].slice(0, 200))),
  );
  const chosen = shown[index ?? -1];
  if (chosen && chosen !== 'line') chosen[1]();
}
