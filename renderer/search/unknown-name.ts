import { fold, wordsOf } from '../../electron/contract/spelling';
import type { SearchResult } from '../../electron/contract/views';

/**
 * For a search without an exact hit: whether its text is a name that nobody has. It is not if the best hit is called so
 * for short, or if the rest of the text may say where they work, as in "Meier Sekretariat" or "Verwaltung Jost Meier".
 */
export function isUnknownName({ hits: [best], terms }: Pick<SearchResult, 'hits' | 'terms'>): boolean {
  if (!best || best.isByInstitute || best.match === 'short-form' || terms.some((term) => /[\d@]/.test(term)))
    return false;
  const isTyped = (name: string): boolean => wordsOf(name).some((word) => terms.map(fold).includes(fold(word)));
  if (!best.leftOut?.length || !isTyped(best.person.familyName)) return true;
  return !best.leftOut.includes(terms.at(-1)!) && !isTyped(best.person.givenName);
}
