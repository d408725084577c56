import { readdirSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { MemoryKeychain } from '../../electron/accounts/keychain';
import { NO_POLICY } from '../../electron/accounts/policy';
import { readAvatar, readFresh } from '../../electron/directory/resources';
import { shortlist } from '../../electron/directory/shortlist';
import { scratchFolder } from '../support/cleanup';
import { commandIn } from '../support/command';
import { filledHome, underPolicy, withoutKeychain } from '../support/data-folder';
import { codeOf, openKartei, signedIn, usernames } from '../support/kartei';
import { verdictsOf } from '../support/matching';
import { startRelay } from '../support/relay';
import { startStudip } from '../support/studip';

afterEach(() => vi.useRealTimers());

const NO_COPIES = { ...NO_POLICY, allowFullCopy: false };
const daysPass = (days: number) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + days * 86_400_000 });
/** Counted without the policy, which would trim the cache on opening it. */
const storedPeople = async (home: string) => (await openKartei({ home }).directories.all()[0].storage()).people;

describe('an installation that the policy forbids', () => {
  test('loses its cache at the next command', async () => {
    const { command, cacheFiles } = await filledHome(100);
    const { err } = await command(['accounts', 'list'], '', underPolicy({ allowOtherInstallations: false }));
    expect([cacheFiles(), err]).toEqual([[], expect.stringContaining('“Uni” was erased')]);
  });

  test.each([
    ['loses it in the app', (kartei) => kartei.background.runOnce()],
    ['can be wiped', (kartei, id) => kartei.wipe(id)],
  ])('%s', async (_, act) => {
    const { home, id, cacheFiles } = await filledHome(100);
    await act(openKartei({ home, policy: { ...NO_POLICY, allowOtherInstallations: false } }), id);
    expect(cacheFiles()).toEqual([]);
  });
});

test('a policy that cannot be read erases nothing', async () => {
  const { command, home } = await filledHome(100);
  await command(['accounts', 'list'], '', underPolicy('{'));
  expect(await storedPeople(home)).toBe(100);
});

describe('without the key', () => {
  test('a cache is kept until something in it expires, and is then erased except for the favourites', async () => {
    const { studip, home, id, cacheFiles } = await filledHome(100);
    const first = openKartei({ home });
    await first.directories.get(id).setFavourite(studip.user('dozent').id, true);
    await first.close();
    const locked = openKartei({ home, keychain: new MemoryKeychain() });
    daysPass(29);
    await locked.background.runOnce();
    expect(cacheFiles()).toContain('cache-1.db');
    daysPass(2);
    await locked.background.runOnce();
    expect([cacheFiles(), locked.notices]).toEqual([[], [{ code: 'cache-erased', detail: 'Uni' }]]);

    const directory = openKartei({ home }).directories.get(id);
    await readFresh(directory, { kind: 'profile', id: studip.user('dozent').id });
    expect((await shortlist([directory])).favourites).toMatchObject([{ person: { username: 'dozent' } }]);
  });

  test.runIf(process.platform === 'linux')('the command wipes, expires and drops a forbidden copy', async () => {
    const longAgo = new Date(Date.now() - 31 * 86_400_000);
    for (const how of ['wipe', 'expiry', 'policy']) {
      const { command, file, cacheFiles } = await filledHome(100);
      if (how === 'expiry') {
        // As a release left it that wrote no summary.
        rmSync(file('cache-1.summary'));
        await command(['accounts', 'list'], '', withoutKeychain());
        expect(cacheFiles()).toContain('cache-1.db');
        utimesSync(file('cache-1.db'), longAgo, longAgo);
      }
      const env = { ...withoutKeychain(), ...(how === 'policy' && underPolicy({ allowFullCopy: false })) };
      const { code } = await command(how === 'wipe' ? ['accounts', 'wipe', 'Uni'] : ['accounts', 'list'], '', env);
      expect([how, code, cacheFiles()]).toEqual([how, 0, []]);
    }
  });
});

test('a command drops the forbidden copy of an account that it does not use', async () => {
  const { command, home } = await filledHome(100);
  await command(['journal', '--offline'], '', underPolicy({ allowFullCopy: false }));
  expect(await storedPeople(home)).toBe(0);
});

test('wiping forgets the favourites too', async () => {
  const { kartei, account, directory } = await signedIn((await startStudip()).site);
  await directory.setFavourite(account.record.userId, true);
  await kartei.wipe(account.id);
  expect(await directory.use((cache) => cache.favourites())).toEqual([]);
});

describe('where the policy forbids full copies', () => {
  test.each([
    ['the policy', NO_COPIES],
    ['the user', NO_POLICY],
  ])('a copy that %s began to drop is dropped after a restart', async (_, policy) => {
    const { home, id } = await filledHome();
    const kartei = openKartei({ home });
    const cache = await kartei.directories.get(id).use((cache) => cache);
    // The process ends after the first people are removed.
    const forget = vi.spyOn(cache.resources, 'forget').mockImplementationOnce(() => {});
    forget.mockImplementationOnce(() => cache.db.exec('nonsense'));
    await expect(
      policy === NO_POLICY ? kartei.directories.copyOf(id).keep('opened') : cache.dropCopy(),
    ).rejects.toThrow();
    expect(cache.counts().people).toBe(1900);
    await kartei.close();
    await openKartei({ home, policy }).retention.enforce();
    expect(await storedPeople(home)).toBe(0);
  });

  test('browsing, broad searches and their exports show everyone and store nobody', async () => {
    const studip = await startStudip({ size: 1500 });
    const { kartei, directory } = await signedIn(studip.site, 'root', { policy: NO_COPIES });
    for (const text of ['an', '']) {
      const save = await kartei.exports.prepare({ of: 'search', query: { text, accounts: [] } }, 'csv', 'en');
      await save(join(scratchFolder(), 'all.csv'));
      expect((await usernames(kartei, text)).length).toBeGreaterThan(text ? 100 : 1499);
    }
    await readAvatar(directory, studip.user('dozent').id);
    expect(await directory.storage()).toMatchObject({ people: 0, avatars: 0 });
  });

  test('someone who is opened while browsing is stored, and listed once', async () => {
    const studip = await startStudip({ size: 80 });
    const { kartei, account, directory } = await signedIn(studip.site, 'root', { policy: NO_COPIES });
    await kartei.search.remote({ text: '', accounts: [] }, account.id, false);
    await directory.markSeen(studip.user('dozent').id);
    await readFresh(directory, { kind: 'profile', id: studip.user('tutor').id });
    await directory.forget([studip.user('autor').id]);
    expect(await usernames(kartei, '')).toHaveLength(79);
    kartei.search.cancel();
    expect((await usernames(kartei, '')).sort()).toEqual(['dozent', 'tutor']);
  });

  test('narrow searches and lists are stored, up to a limit', async () => {
    const studip = await startStudip({ size: 1100 });
    const { kartei, account, directory } = await signedIn(studip.site, 'root', { policy: NO_COPIES });
    await kartei.search.remote({ text: 'lindholm', accounts: [] }, account.id, false);
    expect((await directory.storage()).people).toBe(1);
    const everyone = [...studip.university.users.values()].map(({ username }) => username);
    await verdictsOf(directory, ['Username', ...everyone].join('\n'));
    expect((await directory.storage()).people).toBeLessThan(1005);
  });

  test('people who were browsed before the policy came are dropped', async () => {
    const { kartei, account } = await signedIn((await startStudip({ size: 80 })).site);
    await kartei.search.remote({ text: '', accounts: [] }, account.id, false);
    await kartei.close();
    await openKartei({ home: kartei.home, policy: NO_COPIES }).retention.enforce();
    expect(await storedPeople(kartei.home)).toBe(0);
  });
});

describe('while the command makes a copy', () => {
  const ends = {
    'turning it off': (kartei, id) => kartei.directories.copyOf(id).keep('opened'),
    'wiping the cache': (kartei, id) => kartei.wipe(id),
    'turning it off and on': async (kartei, id) => {
      await kartei.directories.copyOf(id).keep('opened');
      await kartei.accounts.get(id).change({ fullCopy: true });
    },
  };
  const moments = { people: /=1980/, institutes: /\/memberships/ };

  test.each(Object.keys(ends).flatMap((end) => Object.keys(moments).map((moment) => [end, moment])))(
    '%s during the %s leaves no copy that is called complete',
    async (end, moment) => {
      const studip = await startStudip({ size: 3000 });
      const relay = await startRelay(studip.site);
      const { kartei, account, directory } = await signedIn(relay.site);
      const command = commandIn(kartei.home);
      let ending;
      relay.fault = async ({ request, pass }) => {
        if (ending || moments[moment].test(request.url!)) await (ending ??= ends[end](kartei, account.id));
        await pass();
      };
      expect(await command(['sync'])).toMatchObject({ code: 1, err: expect.stringContaining('not complete') });
      expect(await directory.hasCopy()).toBe(false);
      if (!account.record.fullCopy) expect(await directory.storage()).toMatchObject({ people: 0 });
      expect(readdirSync(account.secrets.folder!).filter((name) => name.endsWith('.db'))).toHaveLength(1);
      expect([await codeOf(kartei.directories.copyOf(account.id).run()), (await usernames(kartei, '')).length]).toEqual(
        ['ok', 3000],
      );
    },
  );

  test('accounts list calls it unfinished', async () => {
    const studip = await startStudip({ size: 3000 });
    const command = commandIn();
    await command.add('Uni', studip.site);
    const listed = async () => {
      const [{ 'full-copy': full, 'copy-state': state }] = (await command(['accounts', 'list', '--json'])).json();
      return [full, state, (await command(['accounts', 'list'])).out.trim().split(/ +/).at(-2)];
    };
    expect(await listed()).toEqual([false, 'off', '-']);
    const sync = command(['sync']);
    studip.before = ({ url }) => url!.includes('=2970') && sync.child.kill('SIGKILL');
    await sync;
    studip.before = undefined;
    expect(await listed()).toEqual([false, 'unfinished', 'unfinished']);
    await command(['sync']);
    expect(await listed()).toEqual([true, 'complete', 'yes']);
  });
});
