import type { ListLayout, RowResult } from '../../contract/lists';
import { disagreement, namesPerson } from '../../matching/agreement';
import { MAX_CANDIDATES } from '../../matching/candidates';
import { cluesOrNone } from '../doubts/classify-rows';
import type { List } from '../list';
import { dataRows } from '../rows';

/**
 * A list of lecturers means lecturers. Of several people with a row's name, it thus names the only one in the scope.
 * A name that only someone outside has may be misspelt, so that row loses its person and is searched more loosely.
 */
export function withinScope(list: List, layout: ListLayout, results: RowResult[], scope: Set<string>): RowResult[] {
  if (!scope.size) return results;
  const rows = dataRows(list, layout);
  return results.map((result, index) => {
    const { person, matchedBy, status, problem, candidates } = result;
    if (person) return matchedBy === 'name' && !scope.has(person.id) ? { ...result, person: null } : result;
    const offersAll = status === 'ambiguous' && !problem && candidates.length < MAX_CANDIDATES;
    const [only, another] = offersAll ? candidates.filter(({ id }) => scope.has(id)) : [];
    const clues = only && !another ? cluesOrNone(rows[index]!, layout.roles) : 'empty';
    if (typeof clues === 'string' || !namesPerson(clues, only!) || disagreement(clues, only!)) return result;
    return { ...result, status: 'found', person: only!, matchedBy: 'name' };
  });
}
