import { KarteiError, type Problem } from '../../contract/errors';
import type { ListLayout, RowResult } from '../../contract/lists';
import { listFields } from '../../people/record';
import { markDuplicates } from './duplicates';
import { ResultPages } from './result-pages';

/** What one account found for a list, with the user's picks. */
export class ListOutcome {
  readonly pages = new ResultPages();

  /** `layout` holds the columns that were used there, and `numberProblem` says why those of numbers were not. */
  constructor(
    readonly account: string,
    readonly accountName: string,
    readonly layout: ListLayout,
    readonly numberProblem: Problem | null,
  ) {}

  /** Settles a row on one of its own candidates. An empty id takes the choice back. Returns the rows that changed. */
  pick(row: number, id: string): RowResult[] {
    const before = this.pages.ofRow(row);
    const picked = before?.candidates.find((each) => each.id === id);
    if (!before?.candidates.length || before.gone || (id && !picked)) throw new KarteiError('bad-input', 'candidate');
    const ids = [id, before.person?.id ?? ''].filter(Boolean);
    return this.pages.changeSome(row, ids, (results) => {
      const result = results.find((each) => each.row === row)!;
      Object.assign(result, {
        person: picked ? listFields(picked) : null,
        matchedBy: picked ? 'choice' : null,
        status: 'ambiguous',
        duplicateOf: null,
      });
      const affected = results.filter((each) => each === result || (each.person && ids.includes(each.person.id)));
      markDuplicates(affected);
      return affected;
    });
  }

  /** Notes who has been deleted since the look-up. Returns the rows that changed. */
  markGone(ids: string[]): Promise<RowResult[]> {
    const gone = new Set(ids);
    return this.pages.changeAll((results) => {
      const affected = results.filter(
        ({ person, candidates }) => gone.has(person?.id ?? '') || candidates.some(({ id }) => gone.has(id)),
      );
      for (const result of affected) {
        result.gone ||= gone.has(result.person?.id ?? '');
        result.candidates = result.candidates.filter(({ id }) => !gone.has(id));
      }
      return affected;
    });
  }
}
