import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/places';
import { startStudip } from './studip';

export const LISTS = join(ROOT, 'test', 'lists');
export const OFFICE_PEOPLE = JSON.parse(readFileSync(join(LISTS, 'people.json'), 'utf8'));

/** An installation that allows deleting, with the invented people of `test/lists` and a root account. */
export async function startOffice(version = '6.1') {
  const studip = await startStudip({ size: 14, version });
  for (const user of [...studip.university.users.values()])
    if (user.username !== 'root') studip.university.remove(user);
  for (const { given, family, ...traits } of OFFICE_PEOPLE) studip.add(given, family, traits);
  studip.university.deletingAllowed = true;
  return studip;
}
