import type { RowOutcome, Signed } from '../contract/cleanup';
import type { JournalEntry, RemovalResult } from '../contract/removal';
import type { StoredRow } from '../decisions/cleanup-table';
import type { Journal } from '../journal/journal';
import { pace } from '../tasks/slices';
import { withComeback, withFinding } from './checking';
import type { Cleanup } from './cleanup';

// What became of a clean-up's people. The journal decides, since it is written before each deletion and outlasts a crash.

export async function takeOutcomesFrom(journal: Pick<Journal, 'stamp' | 'read'>, cleanup: Cleanup): Promise<void> {
  const { journalStamp, created } = await cleanup.info();
  // A journal that cannot be read stops every run, and must not also hide the clean-up.
  const read = async (): Promise<{ stamp: string; entries: JournalEntry[] } | null> => {
    const stamp = journal.stamp();
    return stamp === (journalStamp ?? '') ? null : { stamp, entries: (await journal.read()).entries };
  };
  const news = await read().catch(() => null);
  if (!news) return;
  const latest = new Map<string, RowOutcome>();
  for (const { site, flaw, person, outcome, problem, pictureRemoved, at, actor, run, cleanup: label } of news.entries) {
    const isOwn = label?.id === cleanup.id;
    if (site !== cleanup.site || flaw || !(isOwn || (outcome === 'deleted' && at >= created.at))) continue;
    if (outcome === 'deleted' || !latest.has(person.id))
      latest.set(person.id, {
        outcome,
        problem,
        pictureRemoved,
        at,
        by: actor.username,
        ...(isOwn ? { run } : { isElsewhere: true, cleanup: label?.name }),
      });
    await pace();
  }
  await cleanup.updatePeople(latest, (row, result) =>
    result.outcome === 'deleted' || result.at >= (row.result?.at ?? 0) ? { ...row, result } : row,
  );
  await cleanup.change({ journalStamp: news.stamp });
}

function withSkip(row: StoredRow, { outcome, problem, causes }: RemovalResult, signed: Signed): StoredRow {
  const next = { ...row, result: { ...signed, outcome: outcome as RowOutcome['outcome'], problem } };
  if (problem!.code === 'person-back')
    return withComeback(next, [row.reviews.length ? 'reason-gone' : 'came-back'], signed);
  const chats = causes.filter(({ hold }) => hold === 'chat-owner');
  return problem!.code === 'chat-owner' ? withFinding(next, chats, signed) : next;
}

/** Notes why a run left people out, of which the journal knows nothing if no request was sent. */
export function saveSkips(cleanup: Cleanup, results: RemovalResult[], by: string): Promise<void> {
  const signed = { at: cleanup.clock.now(), by };
  const skipped = results.filter(({ outcome, problem }) => problem && (outcome === 'held' || outcome === 'kept'));
  return cleanup.updatePeople(new Map(skipped.map((each) => [each.person.id, each])), (row, result) =>
    row.result?.outcome === 'deleted' ? row : withSkip(row, result, signed),
  );
}
