import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cleanup';
import { commandIn } from '../support/command';
import { startStudip } from '../support/studip';

test('the command loads the HTTP client only if it sends a request', async () => {
  const preload = join(scratchFolder(), 'list-modules.cjs');
  writeFileSync(preload, `process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));`);
  const kartei = commandIn();
  await kartei.add('Uni', (await startStudip()).site);
  const loadsClient = async (...args: string[]) => {
    const { code, err } = await kartei(args, '', { NODE_OPTIONS: `--require ${JSON.stringify(preload)}` });
    expect(code).toBe(0);
    return /dispatcher-.*\.cjs/.test(err);
  };
  expect(await loadsClient('accounts', 'list')).toBe(false);
  expect(await loadsClient('search', 'lindholm', '--offline')).toBe(false);
  expect(await loadsClient('search', 'lindholm')).toBe(true);
});
