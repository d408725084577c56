import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { scratchFolder } from '../../test/support/cleanup';
import { TokenFile } from '../accounts/token-file';
import { replaceFile } from './files';
import { erase } from './in-use';
import { newKey } from './seal';

// Only Windows refuses these calls for a file that is open. `npm test -- windows` meets the real refusal.
vi.mock('node:fs/promises', { spy: true });
afterEach(() => vi.resetAllMocks());

const refusal = (code: string, path = '') => Object.assign(new Error(code), { code, path });

test('a file is replaced once the program that reads it has let go', async () => {
  const path = join(scratchFolder(), 'a');
  vi.mocked(rename).mockRejectedValueOnce(refusal('EPERM')).mockRejectedValueOnce(refusal('EBUSY'));
  await replaceFile(path, 'new');
  expect(readFileSync(path, 'utf8')).toBe('new');
});

test('new tokens are kept even if their file cannot be replaced at all', async () => {
  const folder = scratchFolder();
  const key = newKey();
  const tokens = (expiresAt: number) => ({ access: `a${expiresAt}`, refresh: `r${expiresAt}`, expiresAt });
  await new TokenFile(folder).write(key, tokens(1));
  vi.mocked(rename).mockRejectedValue(refusal('EPERM'));
  await new TokenFile(folder).write(key, tokens(2));
  expect(await new TokenFile(folder).read(key)).toEqual(tokens(2));
  vi.resetAllMocks();
  await new TokenFile(folder).write(key, tokens(3));
  expect([await new TokenFile(folder).read(key), readdirSync(folder)]).toEqual([tokens(3), ['tokens']]);
});

test('erasing removes what it can, and fails for a file that stays', async () => {
  const folder = scratchFolder();
  const paths = ['a', 'b'].map((name) => join(folder, name));
  for (const path of paths) writeFileSync(path, '');
  vi.mocked(rm).mockRejectedValueOnce(refusal('EBUSY', paths[0]));
  await expect(erase(paths, 0)).rejects.toMatchObject({ code: 'files-stay', detail: folder });
  expect(readdirSync(folder)).toEqual(['a']);
});
