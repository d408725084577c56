import { tick } from 'svelte';
import { COMMANDS, keysOf, type CommandName } from '../../electron/contract/commands';
import { search } from '../search/search.svelte';
import { app, IS_MAC } from './app.svelte';
import { call } from './bridge.svelte';
import { attempt, feedback } from './feedback.svelte';
import { t } from './language';
import { navigation } from './navigation.svelte';

export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

async function focusSearch(place: 'search' | 'browse'): Promise<void> {
  if (place === 'browse') search.text = '';
  if (place !== navigation.place || matchMedia('(max-width: 700px)').matches) navigation.go(place);
  await tick();
  const box = document.querySelector<HTMLInputElement>('#search-box');
  box?.focus();
  box?.select();
}

export async function openOwnProfile(account: string): Promise<void> {
  const id = app.account(account)!.userId;
  const known = await call('person', { account, id });
  const person =
    known?.data ??
    (await call('readFresh', { account, kind: 'profile', id }).then(() => call('person', { account, id })))?.data;
  if (person) navigation.openPerson({ account, person });
}

const ACTIONS: Record<CommandName, () => unknown> = {
  search: () => focusSearch('search'),
  browse: () => focusSearch('browse'),
  institutes: () => navigation.go('institutes'),
  list: () => navigation.go('list'),
  selection: () => navigation.go('selection'),
  changes: () => navigation.go('changes'),
  journal: () => navigation.go('journal'),
  settings: () => navigation.go('settings'),
  me: () => search.firstAccount && attempt(openOwnProfile(search.firstAccount.id)),
  back: () => navigation.step(-1),
  forward: () => navigation.step(1),
  refresh: () => app.refreshes++,
  addAccount: () => (navigation.dialog = { kind: 'account' }),
  palette: () => (navigation.dialog = { kind: 'palette' }),
  shortcuts: () => (navigation.dialog = { kind: 'shortcuts' }),
  print: () => attempt(call('print')),
  diagnostics: () =>
    attempt(call('copyDiagnostics').then(() => feedback.say(t('Diagnostics copied', 'Diagnose kopiert')))),
};

/** An open dialog keeps the window to itself. */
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

/** An accelerator as it is printed on the keys. */
export function keyCaps(keys = ''): string {
  return keys
    .replace('CmdOrCtrl', IS_MAC ? '⌘' : t('Ctrl', 'Strg'))
    .replace('Shift', IS_MAC ? '⇧' : t('Shift', 'Umschalt'))
    .replace('Space', t('Space', 'Leertaste'))
    .replace('Left', '←')
    .replace('Right', '→');
}
