import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/support/cleanup';
import { KarteiError } from '../contract/errors';
import { Log } from './log';

test('the log stays within two files of about half a megabyte', () => {
  const folder = scratchFolder();
  const log = new Log(folder);
  for (let line = 0; line < 2000; line++) log.write('x'.repeat(1000));
  expect(readdirSync(folder).map((name) => statSync(join(folder, name)).size < 530_000)).toEqual([true, true]);
});

test('of an error only the code is logged', () => {
  const log = new Log(scratchFolder());
  log.failure('a', new KarteiError('no-person', 'amueller'));
  log.failure('b', new TypeError('amueller is not a function'));
  expect(log.tail(5).replace(/^\S+ /gm, '')).toBe('a failed no-person \nb failed unexpected TypeError\n');
});
