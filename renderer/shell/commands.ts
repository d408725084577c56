import { tick } from 'svelte';
import { COMMANDS, keysOf, type CommandName } from '../../electron/contract/commands';
import { openOwnProfile } from '../people/actions';
import { search } from '../search/search.svelte';
import { attempt, copyDiagnostics, printPage } from '../platform/feedback.svelte';
import { IS_MAC } from '../platform/keys';
import { navigation } from '../platform/navigation.svelte';
import { requestRefresh } from '../platform/reload';

export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

async function focusSearch(place: 'search' | 'browse'): Promise<void> {
  if (place === 'browse') search.text = '';
  if (place !== navigation.place || matchMedia('(max-width: 700px)').matches) navigation.go(place);
  await tick();
  const box = document.querySelector<HTMLInputElement>('#search-box');
  box?.focus();
  box?.select();
}

/**
 * Shows a search that another program asked for, such as for a caller's number. It clears the filters and the open
 * profile, so that the caller is neither hidden nor mistaken for someone else.
 */
export function showSearchFor(text: string): Promise<void> {
  search.text = text;
  search.permission = '';
  search.institute = undefined;
  search.excluded = [];
  navigation.go('search');
  return focusSearch('search');
}

const ACTIONS: Record<CommandName, () => unknown> = {
  search: () => focusSearch('search'),
  browse: () => focusSearch('browse'),
  institutes: () => navigation.go('institutes'),
  list: () => navigation.go('list'),
  selection: () => navigation.go('selection'),
  changes: () => navigation.go('changes'),
  review: () => navigation.go('review'),
  journal: () => navigation.go('journal'),
  settings: () => navigation.go('settings'),
  me: () => search.firstAccount && attempt(openOwnProfile(search.firstAccount.id)),
  back: () => navigation.step(-1),
  forward: () => navigation.step(1),
  refresh: requestRefresh,
  addAccount: () => (navigation.dialog = { kind: 'account' }),
  palette: () => (navigation.dialog = { kind: 'palette' }),
  shortcuts: () => (navigation.dialog = { kind: 'shortcuts' }),
  print: printPage,
  diagnostics: copyDiagnostics,
};

/** Commands are ignored while a dialog is open. */
export function runCommand(name: CommandName): void {
  if (!navigation.dialog) ACTIONS[name]();
}

export function commandFor(event: KeyboardEvent): CommandName | undefined {
  const main = IS_MAC ? event.metaKey : event.ctrlKey;
  const pressed = [
    main && 'CmdOrCtrl',
    event.altKey && 'Alt',
    event.shiftKey && 'Shift',
    event.key?.replace('Arrow', ''),
  ]
    .filter(Boolean)
    .join('+');
  return COMMAND_NAMES.find((name) => keysOf(name, IS_MAC)?.toLowerCase() === pressed.toLowerCase());
}
