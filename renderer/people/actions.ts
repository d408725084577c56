import type { CleanupOrigin } from '../../electron/contract/calls';
import type { Protection } from '../../electron/contract/cleanup';
import { describe } from '../../electron/contract/errors';
import { mailLink, profilePage } from '../../electron/contract/links';
import { isPrivileged, type AccountPerson } from '../../electron/contract/people';
import { app } from '../platform/app.svelte';
import { showMenu } from '../platform/context-menu';
import { copy, feedback, openLink } from '../platform/feedback.svelte';
import { formatDate, t } from '../platform/language';
import { navigation, type Reviewed } from '../platform/navigation.svelte';
import { copyPhone } from './office-actions';
import { selection, type Selected } from './selection.svelte';
import { shortlist } from './shortlist.svelte';

/** Whether any login may manage accounts, which only root and admins do. */
export function canManage(): boolean {
  return app.accounts.some(isPrivileged);
}

/** Whether deleting is on for this account, or can be turned on in the settings. */
export function canEverDelete(accountId: string): boolean {
  const account = app.account(accountId);
  return account?.permission === 'root' && account.stored && app.policy.allowDelete;
}

/** Opens the preview. The main process decides whether deleting is allowed, and the dialog shows its answer. */
export function startRemoval({ account, person: { id, username }, evidence }: Reviewed): void {
  if (id === app.account(account)?.userId) feedback.show(describe({ code: 'delete-self' }, app.language));
  else navigation.dialog = { kind: 'removal', account, person: { id, username, review: evidence } };
}

/** Asks for the name of a new clean-up, and suggests one that begins with `stem`. */
export function startCleanup(account: string, source: CleanupOrigin, stem: string, count: number): void {
  const name = `${stem.slice(0, 60)}, ${formatDate(Date.now(), { dateStyle: 'medium' })}`;
  navigation.dialog = { kind: 'new-cleanup', account, source, name, count };
}

export function cleanUpSelected(selected: readonly Selected[]): void {
  const people = selected.flatMap(({ person: { id, username }, origin, evidence, earlier = [] }) =>
    [...earlier, evidence].map((review) => ({ id, username, origin, review })),
  );
  startCleanup(selected[0]!.account, { of: 'selection', people }, t('Selection', 'Auswahl'), selected.length);
}

export function startProtecting(account: string, people: Protection['person'][]): void {
  navigation.dialog = { kind: 'protect', account, people };
}

export function openInStudip({ account, person }: AccountPerson): Promise<void> {
  return openLink(profilePage(app.account(account)!.site, person.username));
}

export function showPersonMenu(event: Event, entry: AccountPerson): Promise<void> {
  const { email, username, formattedName } = entry.person;
  const mail = mailLink(email);
  return showMenu(event, [
    [t('Open', 'Öffnen'), () => navigation.openPerson(entry)],
    [t('Open in Stud.IP', 'In Stud.IP öffnen'), () => openInStudip(entry)],
    mail && [t('Write e-mail', 'E-Mail schreiben'), () => openLink(mail)],
    'line',
    [t('Copy phone number', 'Telefonnummer kopieren'), () => copyPhone(entry)],
    [t('Copy name', 'Namen kopieren'), () => copy(formattedName)],
    [t('Copy username', 'Nutzernamen kopieren'), () => copy(username)],
    email ? [t('Copy e-mail address', 'E-Mail-Adresse kopieren'), () => copy(email)] : null,
    'line',
    [selection.has(entry) ? t('Unselect', 'Abwählen') : t('Select', 'Auswählen'), () => selection.toggle(entry)],
    shortlist.menuEntryFor(entry),
    canEverDelete(entry.account) && [t('Protect…', 'Schützen…'), () => startProtecting(entry.account, [entry.person])],
    canEverDelete(entry.account) && [t('Delete…', 'Löschen…'), () => startRemoval(entry)],
  ]);
}
