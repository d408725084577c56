import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../test/support/cleanup';
import { commandIn, startProcess } from '../../test/support/command';
import { startStudip } from '../../test/support/studip';

/** glibc then gives freed memory back to the system at once, so touching it crashes every time, not once in a while. */
const NO_FREED_MEMORY = {
  GLIBC_TUNABLES: 'glibc.malloc.mmap_threshold=0:glibc.malloc.tcache_count=0:glibc.malloc.mmap_max=10000000',
};

const PRELUDE = `
  const { setTimeout: sleep } = require('node:timers/promises');
  const { Database } = require(${JSON.stringify(join(import.meta.dirname, 'database.ts'))});
  const { Locks } = require(${JSON.stringify(join(import.meta.dirname, 'locks.ts'))});
  const folder = process.argv[1];
  const lock = (work) => new Locks(folder).with('a', 0, work);
  const open = () => new Database({ file: { path: folder + '/a.db', key: 'k' }, migrations: ['CREATE TABLE store.a (x)'] });
  const collect = async () => { for (let round = 0; round < 3; round++) { gc(); await sleep(10); } };`;

describe.runIf(process.platform === 'linux')('no freed connection is touched', () => {
  test.each([
    ['when a lock is refused and released', 'await lock(() => lock(collect).catch(collect))'],
    ['when a database is forgotten', 'open()'],
    ['when the process ends with a database open', 'globalThis.db = open()'],
    ['when the process ends with a lock held', 'void lock(() => (globalThis.never = new Promise(() => {})))'],
  ])('%s', async (_, steps) => {
    const script = `${PRELUDE} (async () => { ${steps}; await collect(); console.log('done'); })()`;
    const args = ['--expose-gc', '--require', 'tsx/cjs', '--eval', script, scratchFolder()];
    const { code, out, err } = await startProcess(process.execPath, args, { env: NO_FREED_MEMORY });
    expect({ code, out, err }).toEqual({ code: 0, out: 'done\n', err: '' });
  });

  test('when the command deletes someone', async () => {
    const studip = await startStudip({ size: 60 });
    studip.university.deletingAllowed = true;
    const leaver = studip.add('Jürgen', 'Fortgänger', { username: 'leaver' });
    const kartei = commandIn();
    await kartei.add('Uni', studip.site);
    await kartei(['accounts', 'set', 'Uni', '--allow-delete']);
    expect(await kartei(['delete', 'leaver', '--yes'], '', NO_FREED_MEMORY)).toMatchObject({ code: 0 });
    expect(studip.deletes()).toEqual([leaver.id]);
  });
});
