import { flushSync, tick } from 'svelte';
import { COMMANDS, type CommandName } from '../../electron/contract/commands';
import { copyShownPhone, openShownInstitute } from '../people/office-actions';
import { copyDiagnostics, printPage } from '../platform/feedback.svelte';
import { isPressed } from '../platform/keys';
import { navigation } from '../platform/navigation.svelte';
import { focusList, isNarrow, switchPane } from '../platform/panes';
import { requestRefresh } from '../platform/reload';
import { search } from '../search/search.svelte';

export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

function selectSearchBox(): void {
  const box = document.querySelector<HTMLInputElement>('#search-box');
  box?.focus();
  box?.select();
}

async function focusSearch(place: 'search' | 'browse'): Promise<void> {
  if (place === 'browse') search.text = '';
  if (place !== navigation.place || isNarrow.current) navigation.go(place);
  await tick();
  selectSearchBox();
}

/**
 * Shows a search that another program asked for, such as for a caller's number. It clears the filters and the open
 * profile, so that the caller is neither hidden nor mistaken for someone else.
 */
export function showSearchFor(text: string): Promise<void> {
  search.text = text;
  search.clearFilters();
  search.excluded = [];
  navigation.go('search');
  return focusSearch('search');
}

async function showFilters(): Promise<void> {
  if (navigation.place !== 'browse') await focusSearch('search');
  else if (isNarrow.current) navigation.go('browse');
  search.showsFilters = true;
  await tick();
  document.querySelector<HTMLElement>('#institute-filter')?.focus();
}

/** A letter that is typed outside any field starts a new search. The box has the focus before the letter arrives. */
export function typeIntoSearch({ key, ctrlKey, metaKey, altKey, target }: KeyboardEvent): void {
  const isSearching = navigation.place === 'search' || navigation.place === 'browse';
  if (!isSearching || navigation.dialog || ctrlKey || metaKey || altKey || !/^[\p{L}\p{N}+]$/u.test(key ?? '')) return;
  if ((target as Element).closest('input, select, textarea')) return;
  if (isNarrow.current) flushSync(() => navigation.go(navigation.place));
  selectSearchBox();
}

const ACTIONS: Record<CommandName, () => unknown> = {
  search: () => focusSearch('search'),
  browse: () => focusSearch('browse'),
  institutes: () => {
    navigation.go('institutes');
    return focusList();
  },
  list: () => navigation.go('list'),
  selection: () => navigation.go('selection'),
  changes: () => navigation.go('changes'),
  review: () => navigation.go('review'),
  cleanups: () => navigation.go('cleanups'),
  journal: () => navigation.go('journal'),
  settings: () => navigation.go('settings'),
  me: () => navigation.go('me'),
  filters: showFilters,
  copyPhone: copyShownPhone,
  theirInstitute: openShownInstitute,
  switchPane,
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
  return COMMAND_NAMES.find((name) => isPressed(name, event));
}
