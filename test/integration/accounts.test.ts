import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import keytar from 'keytar';
import { expect, test } from 'vitest';
import { readAvatar, readFresh } from '../../electron/directory/resources';
import { filesHolding } from '../support/cleanup';
import { keychainEntries } from '../support/data-folder';
import { codeOf, draft, openKartei, signedIn, usernames } from '../support/kartei';
import { reply, startRelay } from '../support/relay';
import { serve, startStudip } from '../support/studip';

test('whatever is pasted leads to the installation, without credentials', async () => {
  const { site, requests } = await startStudip({ version: '5.5.8', base: '/studip' });
  const { authenticator } = openKartei();
  for (const pasted of [
    new URL(site).host,
    site,
    `${site}/`,
    `${site}/dispatch.php/start?x=1`,
    `${site}/jsonapi.php/v1/users`,
    `${site}/assets/images/`,
  ]) {
    expect(await authenticator.findInstallation(pasted, '')).toEqual({ site, version: '5.5.8' });
  }
  expect(requests.filter(({ authorization }) => authorization)).toEqual([]);
});

test('a password with umlauts and spaces survives a restart, in the keychain and in no file', async () => {
  const studip = await startStudip();
  const password = studip.user('umlaut').password!;
  const first = openKartei();
  expect(await codeOf(first.accounts.save(draft(studip.site, { login: 'umlaut', password: password.trim() })))).toBe(
    'unauthorized',
  );
  expect(first.accounts.list()).toEqual([]);
  const { id } = await first.accounts.save(draft(studip.site, { login: 'umlaut', password }));
  expect((await openKartei({ home: first.home }).accounts.get(id).fetchSelf()).username).toBe('umlaut');
  expect(await keytar.getPassword('Kartei', `${id}/password`)).toBe(password);
  expect(filesHolding(first.home, [password.trim(), 'umlaut'])).toEqual([]);
});

test('removing an account removes its secrets and its files', async () => {
  const { kartei, account, copy } = await signedIn((await startStudip()).site);
  await copy.run();
  expect(await keychainEntries(account.id)).toHaveLength(3);
  await kartei.accounts.remove(account);
  expect([
    await keychainEntries(account.id),
    readdirSync(join(kartei.home, 'accounts')),
    kartei.accounts.list(),
  ]).toEqual([[], [], []]);
});

test('an account for one run leaves no trace', async () => {
  const kartei = openKartei();
  const account = await kartei.accounts.save(draft((await startStudip()).site, { stored: false }));
  await kartei.directories.copyOf(account.id).run();
  expect(await usernames(kartei, 'lindholm')).toEqual(['dozent']);
  expect([
    await keychainEntries(account.id),
    existsSync(join(kartei.home, 'accounts')),
    openKartei({ home: kartei.home }).accounts.list(),
  ]).toEqual([[], false, []]);
});

test('after one 401 nothing more is sent, also after a restart, until the user signs in again', async () => {
  const studip = await startStudip();
  const { kartei, account, directory } = await signedIn(studip.site);
  studip.user('root').password = 'new';
  studip.requests.length = 0;
  const reads = ['profile', 'memberships', 'courses', 'contacts'] as const;
  expect(
    await Promise.all(reads.map((kind) => codeOf(readFresh(directory, { kind, id: account.record.userId })))),
  ).toEqual(reads.map(() => 'unauthorized'));
  const restarted = openKartei({ home: kartei.home });
  expect(await codeOf(restarted.accounts.get(account.id).fetchSelf())).toBe('unauthorized');
  expect(studip.requests).toHaveLength(1);
  await restarted.accounts.save(draft(studip.site, { id: account.id, password: 'new' }));
  expect([(await account.fetchSelf()).username, account.problem]).toEqual(['root', null]);
});

test('renaming sends nothing, and another site gets neither the password, the cache nor the right to delete', async () => {
  const one = await startStudip();
  const other = await startStudip({ domain: 'other.example' });
  const { kartei, account, copy } = await signedIn(one.site);
  await copy.run();
  await account.change({ allowDelete: true });
  one.requests.length = 0;
  await kartei.accounts.save(draft(one.site, { id: account.id, name: 'Neu', password: '' }));
  expect([account.record.name, one.requests]).toEqual(['Neu', []]);
  expect(await codeOf(kartei.accounts.save(draft(one.site, { name: 'NEU' })))).toBe('name-taken');
  expect(await codeOf(kartei.accounts.save(draft(other.site, { id: account.id, password: '' })))).toBe(
    'credentials-needed',
  );
  expect(other.requests.filter(({ authorization }) => authorization)).toEqual([]);
  const moved = await kartei.accounts.save(draft(other.site, { id: account.id }));
  expect([
    kartei.accounts.list().length,
    moved.record.allowDelete,
    await usernames(kartei, ''),
    await keychainEntries(account.id),
  ]).toEqual([1, false, [], []]);
});

test('neither a redirect nor a link in an answer is followed to another origin', async () => {
  let visits = 0;
  const elsewhere = await serve((_, response) => response.end(String(++visits)));
  const relay = await startRelay((await startStudip()).site);
  const { account, directory } = await signedIn(relay.site);
  const id = account.record.userId;
  relay.next = [
    reply(307, '', { location: `${elsewhere}/jsonapi.php/v1/users/me` }),
    ({ pass }) => pass(({ data }) => (data.meta.avatar.normal = `${elsewhere}/a.webp`)),
  ];
  expect(await codeOf(account.fetchSelf())).toBe('moved');
  await readFresh(directory, { kind: 'profile', id });
  expect([await codeOf(readAvatar(directory, id)), visits]).toEqual(['not-found', 0]);
});

test.each([
  ['{"version": 1, "accounts": [', 'settings-damaged'],
  ['', 'settings-damaged'],
  ['{"version": 2}', 'newer-format'],
])('settings of %j are reported and never written over', async (content, code) => {
  const kartei = openKartei();
  const path = join(kartei.home, 'settings.json');
  writeFileSync(path, content);
  expect([
    await codeOf(() => kartei.accounts.list()),
    await codeOf(kartei.settings.update(() => {})),
    readFileSync(path, 'utf8'),
  ]).toEqual([code, code, content]);
});

test('two processes that change the settings at once lose nothing, nor keys they do not know', async () => {
  const { site } = await startStudip();
  const first = openKartei();
  writeFileSync(join(first.home, 'settings.json'), '\uFEFF{"version": 1, "later": 7}');
  const both = [first, openKartei({ home: first.home })];
  await Promise.all([0, 1, 2, 3].map((n) => both[n % 2].accounts.save(draft(site, { name: `A${n}` }))));
  expect(first.settings.read()).toMatchObject({ later: 7, accounts: { length: 4 } });
});
