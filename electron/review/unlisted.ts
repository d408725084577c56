import { KarteiError } from '../contract/errors';
import type { Question } from '../contract/review';
import type { Progress } from '../contract/views';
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
  const segments = await copy.cache.index.current();
  const { people, counts, unreadSheets } = await list.everyoneMeant(segments, layout, otherSheets, onProgress, signal);
  if (counts.unreadable + counts.unmatched === counts.rows && !people.size) throw new KarteiError('list-names-nobody');
  const [found, apart]: [Finding[], Finding[]] = [[], []];
  const inScope = await copy.each(scope, ({ id }, packed) => {
    const how = people.get(id);
    if (!how) found.push({ packed, reason: 'unlisted' });
    else if (how !== 'named') apart.push({ packed, reason: how });
  });
  const notes = copy.notesOn(scope);
  if (unreadSheets.length) notes.push({ code: 'review-sheets-unread', detail: unreadSheets.join(', ') });
  return { found, apart, inScope, notes, list: counts };
}
