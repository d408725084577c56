import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import keytar from 'keytar';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { KarteiError } from '../../electron/contract/errors';
import { scratchFolder } from '../support/cleanup';
import { commandIn } from '../support/command';
import { filledHome, keychainEntries, openFilesIn, underPolicy, withoutKeychain } from '../support/data-folder';
import { openKartei, signedIn, usernames } from '../support/kartei';
import { startStudip } from '../support/studip';

afterEach(() => vi.useRealTimers());

describe.runIf(process.platform === 'linux')('on Linux', () => {
  test('without a keychain the account stays, unless it is removed by force, and then its secrets follow later', async () => {
    const { command, id, file } = await filledHome(100);
    expect(await command(['accounts', 'remove', 'Uni'], '', withoutKeychain())).toMatchObject({
      code: 1,
      err: expect.stringMatching(/“Uni” was not removed: the keychain cannot be reached.*--force/),
    });
    expect((await command(['search', 'lindholm', '--offline', '--json'])).json()).toHaveLength(1);

    const forced = await command(['accounts', 'remove', 'Uni', '--force'], '', withoutKeychain());
    expect(forced).toMatchObject({ code: 0, err: expect.stringContaining(`entries that begin with ${id}`) });
    expect(forced.err).not.toContain('with its secrets');
    await command(['accounts', 'list'], '', withoutKeychain());
    expect([existsSync(file('')), (await keychainEntries(id)).length]).toEqual([false, 3]);

    expect((await command(['accounts', 'list', '--json'])).json()).toEqual([]);
    expect([await keychainEntries(id), readdirSync(join(command.home, 'removed'))]).toEqual([[], []]);
  });

  test('wiping and removing let go of the files, also in the app when the command does it', async () => {
    const { kartei, account, copy } = await signedIn((await startStudip()).site);
    const command = commandIn(kartei.home);
    const ways = [
      () => kartei.wipe(account.id),
      () => command(['accounts', 'wipe', 'Uni']).then(() => kartei.retention.enforce()),
      () => command(['accounts', 'remove', 'Uni']).then(() => kartei.retention.enforce()),
    ];
    for (const erase of ways) {
      await copy.run();
      expect(openFilesIn(account.secrets.folder!)).not.toEqual([]);
      await erase();
      expect(openFilesIn(account.secrets.folder!)).toEqual([]);
    }
  });
});

describe('when the settings are moved away', () => {
  async function movedAway() {
    const filled = await filledHome(100);
    const [settings, aside] = ['settings.json', 'aside.json'].map((name) => join(filled.home, name));
    renameSync(settings, aside);
    const anHourAgo = new Date(Date.now() - 3_600_000);
    utimesSync(filled.file(''), anHourAgo, anHourAgo);
    return { ...filled, restore: () => renameSync(aside, settings) };
  }

  test('nothing is erased, and all is back with the file', async () => {
    const { command, home, restore } = await movedAway();
    await openKartei({ home }).background.runOnce();
    expect((await command(['accounts', 'list'])).err).toContain('data of 1 account missing from the settings');
    restore();
    expect((await command(['search', 'lindholm', '--offline', '--json'])).json()).toHaveLength(1);
  });

  test('the user can erase what is left, and only that', async () => {
    const { studip, command, id, file } = await movedAway();
    await command.add('New', studip.site);
    expect((await command(['accounts', 'prune'])).err).toContain('of 1 account.');
    expect([existsSync(file('')), await keychainEntries(id), (await command(['me'])).code]).toEqual([false, [], 0]);
  });

  test.runIf(process.platform === 'linux')(
    'without a keychain the caches go at once, and the secrets later',
    async () => {
      const { command, id, file } = await movedAway();
      expect(await command(['accounts', 'prune'], '', withoutKeychain())).toMatchObject({
        code: 1,
        err: expect.stringContaining(`entries that begin with ${id}`),
      });
      expect([existsSync(file('')), (await keychainEntries(id)).length]).toEqual([false, 3]);
      await command(['accounts', 'list']);
      expect(await keychainEntries(id)).toEqual([]);
    },
  );

  test('the cache still expires, after the time that was set for it', async () => {
    const { kartei, account, copy } = await signedIn((await startStudip()).site);
    await kartei.setPreferences({ retentionDays: 90 });
    await copy.run();
    await kartei.close();
    renameSync(join(kartei.home, 'settings.json'), join(kartei.home, 'aside.json'));
    const hasCacheAfter = async (days: number) => {
      vi.useFakeTimers({ toFake: ['Date'], now: vi.getRealSystemTime() + days * 86_400_000 });
      await openKartei({ home: kartei.home }).retention.enforce();
      return readdirSync(account.secrets.folder!).some((name) => name.startsWith('cache-'));
    };
    expect([await hasCacheAfter(89), await hasCacheAfter(91)]).toEqual([true, false]);
  });
});

test('while the settings are damaged, caches still expire and a forbidden copy is still erased', async () => {
  for (const how of ['policy', 'expiry']) {
    const { command, home, id, file, cacheFiles } = await filledHome(100);
    writeFileSync(join(home, 'settings.json'), '{');
    expect((await command(['accounts', 'prune'])).code).toBe(1);
    expect(cacheFiles()).toContain('cache-1.db');
    const longAgo = new Date(Date.now() - 31 * 86_400_000);
    if (how === 'expiry') utimesSync(file('cache-1.db'), longAgo, longAgo);
    await command(['accounts', 'list'], '', underPolicy({ allowFullCopy: how !== 'policy' }));
    expect([how, cacheFiles(), (await keychainEntries(id)).length]).toEqual([how, [], 3]);
  }
});

test('files of one removed account that stay do not keep those of the next from being erased', async () => {
  const kartei = openKartei();
  const ids = ['a', 'b'].map((letter) => letter.repeat(36));
  for (const id of ids) {
    mkdirSync(kartei.leftovers.folderOf(id), { recursive: true });
    await kartei.leftovers.markRemoved(id);
  }
  vi.spyOn(kartei.leftovers, 'eraseFiles').mockRejectedValueOnce(new KarteiError('files-stay', kartei.home));
  await kartei.retention.enforce();
  expect([readdirSync(join(kartei.home, 'accounts')).length, kartei.notices]).toMatchObject([
    1,
    [{ code: 'files-stay' }],
  ]);
});

test('the app finds nobody in a cache that the command has wiped', async () => {
  const { command, home } = await filledHome(100);
  const kartei = openKartei({ home });
  expect(await usernames(kartei, 'lindholm')).toEqual(['dozent']);
  expect((await command(['accounts', 'wipe', 'Uni'])).code).toBe(0);
  expect(await usernames(kartei, 'lindholm')).toEqual([]);
});

test('after the keyring is replaced, signing in again asks for --user and then works', async () => {
  const { command, id, file } = await filledHome(100);
  for (const { account } of await keychainEntries(id)) await keytar.deletePassword('Kartei', account);
  const set = ['accounts', 'set', 'Uni', '--password-stdin'];
  expect(await command(set, 'demo')).toMatchObject({ code: 1, err: expect.stringContaining('--user LOGIN') });
  expect((await command([...set, '--user', 'root'], 'demo')).code).toBe(0);
  expect([(await command(['me'])).code, existsSync(file(''))]).toEqual([0, false]);
});

describe('the demo', () => {
  const demoIn = (folder: string) => commandIn(undefined, { TMPDIR: folder, TEMP: folder });

  test('leaves no folder, and removes that of a demo that was killed', async () => {
    const folder = scratchFolder();
    const killed = demoIn(folder)(['--demo', 'sync']);
    await vi.waitUntil(() => readdirSync(folder).length, { timeout: 60_000 });
    killed.child.kill('SIGKILL');
    await killed;
    writeFileSync(join(folder, 'kartei-demo-notes'), 'mine');
    expect((await demoIn(folder)(['--demo', 'me'])).code).toBe(0);
    expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['mine']);
  });

  test('ends with the cause if it cannot open', async () => {
    const folder = scratchFolder();
    expect(await demoIn(join(folder, 'missing'))(['--demo', 'me'])).toMatchObject({
      code: 1,
      err: expect.stringContaining(join(folder, 'missing')),
    });
    const forbidden = await demoIn(folder)(['--demo', '--offline', 'me'], '', underPolicy({ allowFullCopy: false }));
    expect([forbidden.code, readdirSync(folder)]).toEqual([1, []]);
  });
});
