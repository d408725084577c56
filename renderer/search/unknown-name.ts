import { fold, wordsOf } from '../../electron/contract/spelling';
import type { SearchResult } from '../../electron/contract/views';

/**
 * For a search without an exact hit: whether its text is a name that nobody has. It is not if the best hit is called so
 * for short, or if the text may go on to say where they work, as in "Meier Sekretariat".
 */
export function isUnknownName({ hits: [best], terms }: Pick<SearchResult, 'hits' | 'terms'>): boolean {
  if (!best || best.isByInstitute || best.match === 'short-form' || terms.some((term) => /[\d@]/.test(term)))
    return false;
  const family = wordsOf(best.person.familyName).map(fold);
  return !best.leftOut?.includes(terms.at(-1)!) || !terms.some((term) => family.includes(fold(term)));
}
