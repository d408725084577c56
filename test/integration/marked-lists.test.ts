import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../../build/places';
import { going, office } from '../support/office-command';

const FOLDER = join(ROOT, 'test', 'decisions');
const EXPECTED = JSON.parse(readFileSync(join(FOLDER, 'expected.json'), 'utf8'));
let kartei;

beforeAll(async () => {
  const { studip, ...rest } = await office();
  ({ kartei } = rest);
  // The exports among the files know this person by her id.
  const user = studip.user('khoeff');
  studip.university.remove(user);
  studip.university.add({ ...user, id: createHash('md5').update('khoeff').digest('hex') });
});

test('every file has its right result', () => {
  const files = readdirSync(FOLDER).filter((file) => !/\.(json|md)$/.test(file));
  expect(files.sort()).toEqual(Object.keys(EXPECTED).sort());
});

test.each(Object.keys(EXPECTED).map((file) => [file, EXPECTED[file].why]))('%s: %s', async (file) => {
  const { stays, goes } = EXPECTED[file];
  const preview = await kartei(['delete', '--list', join(FOLDER, file), '--json']);
  expect(preview.code, preview.err).toBe(0);
  expect(going(preview).filter((username) => stays.includes(username))).toEqual([]);
  expect(going(preview)).toEqual(expect.arrayContaining(goes));
  // Those who stay are seen and held, not overlooked.
  const seen = preview.json().flatMap(({ person, candidates = [] }) => [person ?? [], candidates].flat());
  expect(seen.map(({ username }) => username)).toEqual(expect.arrayContaining(stays));
});
