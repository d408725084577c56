import { existsSync, readdirSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describe } from '../../electron/contract/errors';
import { later } from '../support/cleanup';
import { cacheFilesIn, PAGE_OF_PEOPLE, windowsCommand, withAccount } from './command';
import { credentials, holdOpen, INSTALLATION, linuxPath, windowsNode, windowsPath, windowsProgram } from './wine';

/** A process that keeps running after a wipe may create a new cache. */
const firstCacheIn = (folder: string) => cacheFilesIn(folder).filter((name) => name.startsWith('cache-1.'));

async function withCopy() {
  const context = await withAccount();
  await context.kartei.json('sync');
  expect(cacheFilesIn(context.folder)).toContain('cache-1.db');
  return context;
}

async function startApp(program: string, home: string) {
  const paths = [home, join(INSTALLATION, 'cli', 'worker.cjs')].map(windowsPath);
  const app = windowsNode([program, ...paths]);
  await app.until((output) => output.includes('60 people'));
  return { kill: app.kill };
}

test('wiping erases the cache’s files and keeps the account', async () => {
  const { kartei, folder } = await withCopy();
  expect(await kartei(['accounts', 'wipe', 'Uni'])).toMatchObject({ code: 0 });
  expect(cacheFilesIn(folder)).toEqual([]);
  expect(await kartei.json('search', 'lindholm', '--offline')).toEqual([]);
  expect(await kartei.json('search', 'lindholm')).toMatchObject([{ username: 'dozent' }]);
});

test('while another program holds a cache, wiping and removing fail and name the folder, and the next command finishes', async () => {
  const [wiped, removed] = await Promise.all([withCopy(), withCopy()]);
  // Side by side, since each waits a while before it gives up.
  await Promise.all(
    Object.entries({ wipe: wiped, remove: removed }).map(async ([action, { kartei, folder }]) => {
      const holder = await holdOpen(join(folder, 'cache-1.db'), { exclusive: true });
      expect([action, await kartei(['accounts', action, 'Uni'])]).toMatchObject([
        action,
        { code: 1, err: expect.stringContaining(windowsPath(folder)) },
      ]);
      expect(cacheFilesIn(folder)).toEqual(['cache-1.db']);
      await holder.release();
      expect(await kartei(['accounts', 'list'])).toMatchObject({ code: 0 });
    }),
  );
  expect([cacheFilesIn(wiped.folder), existsSync(removed.folder)]).toEqual([[], false]);
  expect(await credentials(`${removed.id}/`)).toEqual({});
});

test('favourites that another program holds do not stop a wipe, and the next command erases them', async () => {
  const { kartei, folder } = await withCopy();
  const favourites = join(folder, 'favourites');
  writeFileSync(favourites, 'sealed ids');
  const holder = await holdOpen(favourites, { exclusive: true });
  expect(await kartei(['accounts', 'wipe', 'Uni'])).toMatchObject({ code: 1 });
  expect([cacheFilesIn(folder), existsSync(favourites)]).toEqual([[], true]);
  await holder.release();
  await kartei(['accounts', 'list']);
  expect(readdirSync(folder)).toEqual(['erased-1']);
});

test('a running app lets go of a cache that the command wipes, and of an account that it removes', async () => {
  const program = await windowsProgram('app');
  const [wiped, removed] = await Promise.all([withCopy(), withCopy()]);
  await Promise.all(
    Object.entries({ wipe: wiped, remove: removed }).map(async ([action, { kartei }]) => {
      const app = await startApp(program, kartei.home);
      expect([action, await kartei(['accounts', action, 'Uni'])]).toMatchObject([action, { code: 0 }]);
      // It is still running, so it freed the files by closing them and not by crashing.
      expect(await app.kill()).toMatchObject({ code: null, err: '' });
    }),
  );
  expect([firstCacheIn(wiped.folder), existsSync(removed.folder)]).toEqual([[], false]);
});

test('wiping during a sync ends the sync, and leaves nobody behind', async () => {
  const { kartei, folder, pausedAt } = await withAccount();
  const sync = await pausedAt(PAGE_OF_PEOPLE, ['sync']);
  const wipe = kartei(['accounts', 'wipe', 'Uni']);
  await wipe.until(() => existsSync(join(folder, 'erased-1')));
  await sync.goOn();
  expect(await sync.command).toMatchObject({
    code: 1,
    err: expect.stringContaining(describe({ code: 'copy-interrupted' }, 'en')),
  });
  expect(await wipe).toMatchObject({ code: 0 });
  expect(firstCacheIn(folder)).toEqual([]);
  expect(await kartei.json('search', 'lindholm', '--offline')).toEqual([]);
});

test('the demo works in TEMP and leaves nothing there', async () => {
  const temp = linuxPath((await windowsNode(['-p', 'os.tmpdir()'])).out.trim());
  const made: string[] = [];
  const watcher = watch(temp, (_, name) => made.push(name!));
  later(() => watcher.close());
  const kartei = windowsCommand();
  for (const flags of [[], ['--offline']])
    expect((await kartei.json('--demo', 'search', 'lindholm', ...flags))[0]).toMatchObject({ username: 'dozent' });
  expect(made).toContainEqual(expect.stringMatching(/^kartei-demo-/));
  expect([readdirSync(temp), readdirSync(kartei.home)]).toEqual([[], []]);
});
