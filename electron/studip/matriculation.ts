import { KarteiError, tolerate } from '../contract/errors';
import type { Page } from '../contract/people';
import type { OnProgress } from '../contract/views';
import { route, type Connection } from './connection';
import { UserPager, type Collector } from './user-pager';

const FIELD = 'matriculation-number';

export type NumberEntry = [id: string, number: string];

async function fetchPage(
  api: Connection,
  offset: number,
  limit: number,
  signal?: AbortSignal,
): Promise<Page<NumberEntry>> {
  const query = { 'page[offset]': offset, 'page[limit]': limit };
  const document = await api.get(route`/users`, { query, optional: { 'fields[users]': FIELD }, signal, slow: true });
  if (document.total === null) throw new KarteiError('bad-answer');
  // A person without a number has null here. The attribute is missing where the server does not tell.
  const users = document.list();
  if (users.some((user) => user.at('attributes', FIELD) === undefined)) throw new KarteiError('numbers-withheld');
  return { items: users.map((user) => [user.id, user.text(FIELD).slice(0, 255)]), total: document.total };
}

/**
 * Everyone's matriculation number by id, empty for those who have none. Stud.IP cannot search by it, and only all of
 * them show whether one is shared. So this throws rather than return a part.
 */
export async function fetchMatriculationNumbers(
  api: Connection,
  onProgress: OnProgress,
  signal?: AbortSignal,
): Promise<Map<string, string>> {
  // Most servers do not tell the numbers, which a small page shows at once.
  await fetchPage(api, 0, 2, signal);
  const numbers = new Map<string, string>();
  const collector: Collector<NumberEntry> = {
    fetch: (offset, limit) => fetchPage(api, offset, limit, signal),
    store: async (entries) => {
      const met = entries.filter(([id]) => numbers.has(id)).length;
      for (const [id, number] of entries) numbers.set(id, number);
      return met;
    },
    count: async () => numbers.size,
    beginPass: () => numbers.clear(),
  };
  const result = await new UserPager(api, collector, onProgress, signal).run().catch(tolerate('endless-paging'));
  if (!result?.isExact) throw new KarteiError('numbers-unsteady');
  return numbers;
}
