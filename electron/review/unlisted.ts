import { KarteiError } from '../contract/errors';
import type { Question } from '../contract/review';
import type { Progress } from '../contract/views';
import { numbersFor } from '../lists/number-access';
import type { OpenList } from '../lists/open-list';
import type { CopyReader } from './copy-reader';
import type { Finding, Findings } from './findings';

/** Everyone in a scope whom a list of current members does not name. Whomever it may mean is set apart. */
export async function unlisted(
  copy: CopyReader,
  list: OpenList,
  { scope, layout, otherSheets }: Question & { kind: 'unlisted' },
  onProgress: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<Findings> {
  const numbers = await numbersFor(copy.directory.account, layout, onProgress, signal);
  const segments = await copy.cache.index.current();
  const { people, counts, unreadSheets } = await list.everyoneMeant(
    segments,
    numbers,
    layout,
    otherSheets,
    onProgress,
    signal,
  );
  if (counts.unreadable + counts.unmatched === counts.rows && !people.size) throw new KarteiError('list-names-nobody');
  const [found, apart]: [Finding[], Finding[]] = [[], []];
  let unnumbered = 0;
  const inScope = await copy.each(scope, ({ id }, packed) => {
    const how = people.get(id);
    if (!how) found.push({ packed, reason: 'unlisted' });
    else if (how !== 'named') apart.push({ packed, reason: how });
    if (!how && numbers.numbers.size && !numbers.numbers.has(id)) unnumbered++;
  });
  const notes = copy.notesOn(scope);
  if (unreadSheets.length) notes.push({ code: 'review-sheets-unread', detail: unreadSheets.join(', ') });
  if (numbers.problem) notes.push({ code: 'numbers-unused' }, numbers.problem);
  if (unnumbered) notes.push({ code: 'numbers-lacking', detail: String(unnumbered) });
  return { found, apart, inScope, notes, list: counts };
}
