import { canTeach } from '../contract/people';
import { DIFFERENCES } from '../contract/review';
import { lower } from '../contract/spelling';
import { differencesIn } from '../people/differences';
import { unpackPerson } from '../people/record';
import { batches, pace } from '../tasks/slices';
import type { CopyReader } from './copy-reader';
import type { Finding, Findings } from './findings';

/** By username, in which Stud.IP ignores case. Those who differ come first, then those on one side only. */
export async function compare(first: CopyReader, second: CopyReader): Promise<Findings> {
  const unpaired = new Map<string, string>();
  const inFirst = await first.each({}, ({ username }, packed) => unpaired.set(lower(username), packed));
  const found: Finding[] = [];
  const onlySecond: Finding[] = [];
  let mayBeInstitutes = false;
  await second.each({}, (person, packed) => {
    const key = lower(person.username);
    const counterpart = unpaired.get(key);
    if (counterpart === undefined) return void onlySecond.push({ packed, reason: 'only-second' });
    unpaired.delete(key);
    const other = unpackPerson(counterpart);
    const differences = differencesIn(DIFFERENCES, other, person);
    mayBeInstitutes ||= differences.includes('email') && (canTeach(other) || canTeach(person));
    if (differences.length) found.push({ packed: counterpart, reason: 'differs', second: packed, differences });
  });
  for (const batch of batches(unpaired.values(), 5000)) {
    for (const packed of batch) found.push({ packed, reason: 'only-first' });
    await pace();
  }
  const notes = [...first.notesOn(), ...second.notesOn()];
  if (mayBeInstitutes) notes.push({ code: 'review-lecturer-addresses' });
  return { found: found.concat(onlySecond), inScope: inFirst + onlySecond.length, notes };
}
