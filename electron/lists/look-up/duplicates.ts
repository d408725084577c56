import type { RowResult } from '../../contract/lists';

/** The first row that means a person counts; later ones point to it. */
export function markDuplicates(results: RowResult[]): void {
  const firstRows = new Map<string, number>();
  for (const result of results) {
    if (!result.person) continue;
    result.duplicateOf = firstRows.get(result.person.id) ?? null;
    result.status = result.duplicateOf === null ? 'found' : 'duplicate';
    if (result.duplicateOf === null) firstRows.set(result.person.id, result.row);
  }
}
