import type { DeletedPerson, ListLayout, RowResult } from '../../contract/lists';
import type { Person } from '../../contract/people';
import { dayOf } from '../../contract/time';
import { disagreement, hasKey, namesPerson } from '../../matching/agreement';
import { numberIn, type Clues } from '../../matching/clues';
import { matchRow, peopleIn } from '../../matching/match-row';
import { copySource } from '../../matching/sources';
import { buildSmallSegments } from '../../search/segment-builder';
import { cluesOrNone } from '../doubts/classify-rows';
import type { List } from '../list';
import { dataRows } from '../rows';

function isWhollyNamed(clues: Clues, person: Person): boolean {
  return !disagreement(clues, person) && (clues.keys.some((key) => hasKey(person, key)) || namesPerson(clues, person));
}

/**
 * Marks the rows that name someone whom Kartei has deleted, and takes their candidates away, who would be namesakes.
 * A row that someone living fits as well is left as it is. `load` gives the newest first.
 */
export async function markDeleted(
  list: List,
  layout: ListLayout,
  results: RowResult[],
  load: () => Promise<DeletedPerson[]>,
): Promise<void> {
  const isUnresolved = ({ status }: RowResult): boolean => status === 'not-found' || status === 'ambiguous';
  const deleted = results.some(isUnresolved) ? (await load()).reverse() : [];
  if (!deleted.length) return;
  const byId = new Map(deleted.map((each) => [each.person.id, each]));
  const byNumber = new Map(deleted.map((each) => [numberIn(each.number ?? '')?.value, each.person]));
  const source = copySource(await buildSmallSegments([...byId.values()].map(({ person }) => person)));
  const personNamedBy = async (clues: Clues): Promise<Person | undefined> => {
    const holder = clues.number && byNumber.get(clues.number.value);
    if (holder) return disagreement(clues, holder) ? undefined : holder;
    if (!clues.keys.length && !clues.names.length) return undefined;
    const verdict = await matchRow({ ...clues, checks: [] }, source).catch(() => null);
    return verdict ? peopleIn(verdict).find((person) => isWhollyNamed(clues, person)) : undefined;
  };
  for (const [index, row] of dataRows(list, layout).entries()) {
    const result = results[index]!;
    const clues = isUnresolved(result) ? cluesOrNone(row, layout.roles) : '';
    if (typeof clues === 'string' || result.candidates.some((each) => isWhollyNamed(clues, each))) continue;
    const found = byId.get((await personNamedBy(clues))?.id ?? '');
    if (!found) continue;
    const problem = { code: 'row-deleted', detail: dayOf(found.at) } as const;
    results[index] = { ...result, status: 'not-found', candidates: [], problem, deleted: found };
  }
}
