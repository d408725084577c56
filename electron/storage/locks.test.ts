import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/support/cleanup';
import { startProcess } from '../../test/support/command';
import { openFilesIn } from '../../test/support/data-folder';
import { SqliteConnection } from './connection';
import { Locks } from './locks';

/** Takes the lock as the first two releases do, and runs `then`. The app may be older than the command beside it. */
function earlierRelease(path: string, then = '') {
  const script = `const file = new (require('libsql'))(process.argv[1], { timeout: 0 });
    try { file.exec('PRAGMA journal_mode = MEMORY; BEGIN IMMEDIATE'); console.log('taken'); }
    catch (error) { console.log(error.code); }
    ${then}`;
  return startProcess(process.execPath, ['--eval', script, path]);
}

test('a lock keeps an earlier release out until it is released', async () => {
  const folder = scratchFolder();
  const attempt = async () => (await earlierRelease(join(folder, 'a'))).out;
  expect([await new Locks(folder).with('a', 0, attempt), await attempt()]).toEqual(['SQLITE_BUSY\n', 'taken\n']);
});

test('the lock of an earlier release is refused, and can be waited for', async () => {
  const folder = scratchFolder();
  const { child } = earlierRelease(join(folder, 'a'), 'setInterval(() => file, 1000)');
  await once(child.stdout, 'readable');
  const take = (waitMs: number) => new Locks(folder).with('a', waitMs, async () => 'mine');
  await expect(take(100)).rejects.toMatchObject({ code: 'in-use' });
  const waiting = take(60_000);
  child.kill();
  expect(await waiting).toBe('mine');
});

test.runIf(process.platform === 'linux')('work that fails leaves the file of its lock closed', async () => {
  const folder = scratchFolder();
  const work = () => Promise.reject(new Error(`${openFilesIn(folder).length} open`));
  await expect(new Locks(folder).with('a', 0, work)).rejects.toThrow('1 open');
  expect(openFilesIn(folder)).toEqual([]);
});

test('a lock whose file cannot be written is refused, since it would keep nobody out', async () => {
  const path = join(scratchFolder(), 'a');
  const connection = new SqliteConnection(0);
  connection.attach(path);
  connection.exec('PRAGMA store.user_version = 1');
  connection.close();
  // Permissions do not bind root. SQLite also takes a file for read-only if its header has a later write version.
  writeFileSync(path, readFileSync(path).fill(3, 18, 19));
  await expect(new Locks(dirname(path)).with('a', 0, async () => 'mine')).rejects.toMatchObject({
    code: 'lock-unwritable',
    detail: path,
  });
});

test('a lock whose file is damaged works again', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'a'), Buffer.alloc(4096));
  const other = () => new Locks(folder).with('a', 0, async () => 'mine').catch(({ code }) => code);
  expect(await new Locks(folder).with('a', 0, other)).toBe('in-use');
});
