import { KarteiError } from '../contract/errors';
import type { Question } from '../contract/review';
import type { OnProgress } from '../contract/views';
import { numbersFor, numbersOrProblem } from '../directory/matriculation-numbers';
import type { OpenList } from '../lists/open-list';
import { findIn } from '../search/segment';
import type { CopyReader } from './copy-reader';
import type { Finding, Findings } from './findings';

/** Everyone in a scope whom a list of current members does not name. Whomever it may mean is set apart. */
export async function unlisted(
  copy: CopyReader,
  list: OpenList,
  { scope, layout, otherSheets }: Question & { kind: 'unlisted' },
  onProgress: OnProgress,
  signal?: AbortSignal,
): Promise<Findings> {
  const { account } = copy.directory;
  let numbers = await numbersFor(account, layout, onProgress, signal);
  const segments = await copy.cache.index.current();
  const isNarrowed = !!scope.permissions?.length || scope.institute !== undefined;
  const scoped: string[] = [];
  if (isNarrowed) await copy.each(scope, ({ id }) => scoped.push(id));
  const read = (): ReturnType<OpenList['possibleMembers']> =>
    list.possibleMembers(segments, scoped, numbers, layout, otherSheets, onProgress, signal);
  let members = await read();
  const { counts, unreadSheets } = members;
  if (counts.unreadable + counts.unmatched === counts.rows && !members.people.size)
    throw new KarteiError('list-names-nobody');
  let { problem } = numbers;
  if (members.needs.mayHaveOthers && !problem && !numbers.numbers.size) {
    const fetched = await numbersOrProblem(account, onProgress, signal);
    ({ problem } = fetched);
    if (!problem) {
      numbers = fetched;
      members = await read();
    }
  }
  if (problem && members.needs.areRequired) throw new KarteiError(problem.code, problem.detail);
  const { people, needs } = members;
  const found: Finding[] = [];
  const apart: Finding[] = [];
  let unnumbered = 0;
  const inScope = await copy.each(scope, ({ id }, packed) => {
    const lacksNumber = numbers.numbers.size > 0 && !numbers.numbers.has(id);
    // The list was not matched against someone whom a sync has brought or changed since.
    const isUnsure = (): boolean => (lacksNumber && needs.hasUnknown) || !findIn(segments, 'id', id).length;
    const certainty = people.get(id) ?? (isUnsure() ? 'candidate' : null);
    if (!certainty) found.push({ packed, reason: 'unlisted' });
    else if (certainty !== 'named') apart.push({ packed, reason: certainty });
    if (!certainty && lacksNumber) unnumbered++;
  });
  const notes = copy.notesOn(scope);
  if (unreadSheets.length) notes.push({ code: 'review-sheets-unread', detail: unreadSheets.join(', ') });
  if (problem) notes.push({ code: 'numbers-unused' }, problem);
  if (unnumbered) notes.push({ code: 'numbers-lacking', detail: String(unnumbered) });
  return { found, apart, inScope, notes, list: counts };
}
