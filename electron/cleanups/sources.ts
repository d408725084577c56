import type { CleanupSource } from '../contract/cleanup';
import { joinedOrigin } from '../contract/lists';
import type { Person } from '../contract/people';
import type { Evidence } from '../contract/reasons';
import type { Target } from '../contract/removal';
import type { StoredRow } from '../decisions/cleanup-table';
import type { Directory } from '../directory/directory';
import type { Journal } from '../journal/journal';
import type { OpenList } from '../lists/open-list';
import { unpackPerson } from '../people/record';
import { deletedUsernames, listedPeople } from '../removal/listed-people';
import type { Review } from '../review/review';
import { pace } from '../tasks/slices';

// The rows that a clean-up starts with.

export interface Draft {
  source: CleanupSource;
  rows: StoredRow[];
}

function rowFor(number: number, person: Person | null, facts: Partial<StoredRow>): StoredRow {
  const own = { person: person && { ...person, avatar: '' }, username: person?.username ?? '' };
  return { number, ...own, reviews: [], doubts: [], note: '', steps: [], ...facts };
}

/** Every row that was looked up, with or without a person. `found` is the list's `listedPeople`, if they are at hand. */
export async function draftOfList(
  list: OpenList,
  { account }: Directory,
  journal: Journal,
  signal?: AbortSignal,
  found?: Target[],
): Promise<Draft> {
  const targets = found ?? (await listedPeople(list, account, journal, signal));
  const origins = new Map(targets.map(({ origin }) => [origin!.row, origin]));
  const others = await list.otherRows(
    account.id,
    () => deletedUsernames(account, journal),
    signal,
    account.clock.now(),
  );
  const unsettled = new Map(others.map((each) => [each.origin.row, each]));
  const { pages, layout } = list.outcomeOf(account.id);
  const rows: StoredRow[] = [];
  for (const { row, input, status, candidates, duplicateOf, problem, person, deleted } of pages) {
    const offered = candidates.map((each) => ({ ...each, avatar: '' }));
    const line = { row, input, status, candidates: offered, duplicateOf, problem };
    const result =
      deleted && ({ at: deleted.at, by: deleted.by, outcome: 'deleted', problem: null, isElsewhere: true } as const);
    const facts = { line, origin: origins.get(row), ...unsettled.get(row), result };
    rows.push(rowFor(rows.length + 1, person ?? deleted?.person ?? null, facts));
    await pace();
  }
  const { name, sheet, withHeader, withoutHeader } = list.view;
  const leftOut = (layout.hasHeader ? withHeader : withoutHeader).all - rows.length;
  return { source: { kind: 'list', file: sheet ? `${name} › ${sheet}` : name, leftOut }, rows };
}

/** Those whom a review has found on one account, without those it set apart. */
export async function draftOfReview(review: Review, account: string, only?: string[]): Promise<Draft> {
  const rows = new Map<string, StoredRow>();
  let reason: Evidence | undefined;
  for (const { person, evidence, account: on } of await review.rows(false, 0, Infinity, only)) {
    if (on !== account) continue;
    if (!rows.has(person.id)) rows.set(person.id, rowFor(rows.size + 1, person, {}));
    rows.get(person.id)!.reviews.push(evidence);
    if (!reason || evidence.reason === review.question.kind) reason = evidence;
    await pace();
  }
  return { source: { kind: 'review', reason }, rows: [...rows.values()] };
}

export async function draftOfSelection(targets: Target[], directory: Directory): Promise<Draft> {
  const rows = new Map<string, StoredRow>();
  for (const { id, username, origin, review, doubts = [] } of targets) {
    if (!rows.has(id)) {
      const known = (await directory.person(id)) ?? { ...unpackPerson(''), id, username, formattedName: username };
      rows.set(id, rowFor(rows.size + 1, known, { username }));
    }
    const row = rows.get(id)!;
    row.origin = joinedOrigin(row.origin, origin);
    row.doubts.push(...doubts);
    if (review) row.reviews.push(review);
    await pace();
  }
  return { source: { kind: 'selection' }, rows: [...rows.values()] };
}
