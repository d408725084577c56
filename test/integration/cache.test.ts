import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import keytar from 'keytar';
import { afterEach, expect, test, vi } from 'vitest';
import { NO_POLICY } from '../../electron/accounts/policy';
import { readAvatar, readCached, readFresh } from '../../electron/directory/resources';
import { shortlist } from '../../electron/directory/shortlist';
import { filledHome } from '../support/data-folder';
import { codeOf, draft, openKartei, signedIn, usernames } from '../support/kartei';
import { startStudip } from '../support/studip';

afterEach(() => vi.useRealTimers());

const ask = (kartei, account, text: string) =>
  kartei.search.remote({ text, accounts: [] }, account.id, false).finally(() => kartei.search.cancel());

test('every relation that was seen is there offline after a restart', async () => {
  const studip = await startStudip();
  const { kartei, account, directory } = await signedIn(studip.site, 'dozent');
  const id = account.record.userId;
  const kinds = [
    'profile',
    'memberships',
    'courses',
    'schedule',
    'events',
    'contacts',
    'activities',
    'conversations',
  ] as const;
  const seen = await Promise.all(kinds.map(async (kind) => (await readFresh(directory, { kind, id })).data));
  const picture = await readAvatar(directory, id);
  expect(seen.filter((data) => !Object.keys(data).length)).toEqual([]);
  expect(seen[2]).toHaveLength(5);
  await studip.stop();
  const later = openKartei({ home: kartei.home }).directories.get(account.id);
  expect(await Promise.all(kinds.map(async (kind) => (await readCached(later, { kind, id }))?.data))).toEqual(seen);
  expect((await readAvatar(later, id)).bytes).toEqual(picture.bytes);
  expect([await codeOf(readFresh(later, { kind: 'profile', id })), later.account.problem?.code]).toEqual([
    'unreachable',
    'unreachable',
  ]);
});

test('entries expire, sooner under a policy, and only the mark of a favourite stays', async () => {
  const { kartei, account, directory, copy } = await signedIn((await startStudip()).site);
  const id = account.record.userId;
  await copy.run();
  await readFresh(directory, { kind: 'profile', id });
  await readAvatar(directory, id);
  await directory.use((cache) => cache.resources.mark(id, 'favourite', 1));
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 29 * 86_400_000 });
  await directory.expire();
  expect(await directory.storage()).toMatchObject({ people: 300, avatars: 1 });
  const capped = openKartei({ home: kartei.home, policy: { ...NO_POLICY, maxRetentionDays: 7 } });
  expect(await capped.directories.get(account.id).storage()).toMatchObject({ people: 0, details: 0, avatars: 0 });
  expect([await usernames(kartei, ''), await directory.hasCopy()]).toEqual([[], false]);
  await readFresh(directory, { kind: 'profile', id });
  expect((await shortlist([directory])).favourites).toMatchObject([{ person: { id } }]);
});

test('who the server no longer shows leaves the cache, but a 404 alone removes nobody', async () => {
  const studip = await startStudip();
  const { kartei, account, directory } = await signedIn(studip.site, 'dozent');
  const [locked, gone, hidden] = ['Erste', 'Zweite', 'Dritte'].map((given) =>
    studip.add(given, 'Quastenflosser', { phone: '123' }),
  );
  await ask(kartei, account, 'quastenflosser');
  await readFresh(directory, { kind: 'profile', id: locked.id });
  locked.locked = hidden.invisible = true;
  studip.university.remove(gone);
  for (const { id } of [locked, gone])
    expect(await codeOf(readFresh(directory, { kind: 'profile', id }))).toBe('not-found');
  expect([
    await usernames(kartei, 'quastenflosser'),
    await readCached(directory, { kind: 'profile', id: locked.id }),
  ]).toEqual([[hidden.username, locked.username], null]);
  await ask(kartei, account, 'quastenflosser');
  expect(await usernames(kartei, 'quastenflosser')).toEqual([locked.username]);
});

test('wiping leaves an empty cache and none of the old files', async () => {
  const { home, id, file } = await filledHome();
  const kartei = openKartei({ home });
  await kartei.directories.get(id).wipe();
  expect([await usernames(kartei, ''), readdirSync(file('')).filter((name) => name.startsWith('cache-1'))]).toEqual([
    [],
    [],
  ]);
});

test.each([0, 200_000])('a cache that is damaged from byte %i on is rebuilt with a notice', async (from) => {
  const { home, id, file } = await filledHome();
  for (const name of readdirSync(file('')))
    writeFileSync(file(name), readFileSync(file(name)).fill(7, name.endsWith('.db') ? from : 0));
  const kartei = openKartei({ home });
  expect([await usernames(kartei, ''), kartei.notices]).toEqual([[], [{ code: 'cache-rebuilt', detail: 'Uni' }]]);
  await kartei.directories.copyOf(id).run();
  expect(await usernames(kartei, '')).toHaveLength(2000);
});

test('an index file that does not open costs nothing but time, and that only once', async () => {
  const { home, file } = await filledHome();
  writeFileSync(file('cache-1.index'), readFileSync(file('cache-1.index')).fill(1, 5000, 5001));
  const kartei = openKartei({ home });
  expect([(await usernames(kartei, '')).length, kartei.notices]).toEqual([2000, []]);
  await kartei.close();
  const next = openKartei({ home });
  expect([(await usernames(next, '')).length, next.directories.all()[0].opened.index.rebuilds]).toEqual([2000, 0]);
});

test('a key that cannot be read is not replaced, and the cache opens again once it is back', async () => {
  const { studip, home, id } = await filledHome();
  const key = (await keytar.getPassword('Kartei', `${id}/key`))!;
  await keytar.deletePassword('Kartei', `${id}/key`);
  const kartei = openKartei({ home });
  expect((await kartei.search.local({ text: '', accounts: [] }, 0, 1)).coverage).toMatchObject([
    { problem: { code: 'keychain-lost' } },
  ]);
  expect(await keytar.getPassword('Kartei', `${id}/key`)).toBeNull();
  await keytar.setPassword('Kartei', `${id}/key`, key);
  expect(await usernames(kartei, '')).toHaveLength(2000);

  await keytar.deletePassword('Kartei', `${id}/key`);
  await kartei.accounts.save(draft(studip.site, { id }));
  expect([await usernames(kartei, ''), kartei.accounts.list()[0].problem]).toEqual([[], null]);
});

test('on a full disk answers are still shown, what was stored stays, and the copy goes on later', async () => {
  const studip = await startStudip({ size: 3000 });
  const { kartei, account, directory, copy } = await signedIn(studip.site);
  await ask(kartei, account, 'lindholm');
  const limit = (pages: string) => directory.use(({ db }) => db.exec(`PRAGMA store.max_page_count = ${pages}`));
  await limit('1');
  expect(await codeOf(copy.run())).toBe('disk-full');
  expect((await readFresh(directory, { kind: 'activities', id: account.record.userId })).data.items).toHaveLength(20);
  expect([kartei.notices, await usernames(kartei, 'lindholm')]).toEqual([[{ code: 'disk-full' }], ['dozent']]);
  await limit('1000000');
  await copy.run();
  expect(await usernames(kartei, '')).toHaveLength(3000);
});
