import { hasCode, KarteiError } from '../contract/errors';
import type { Page } from '../contract/people';
import type { Progress } from '../contract/views';
import { route, type Connection } from './connection';
import { inPairs } from './paging';

const FIELD = 'matriculation-number';
const PAGE = 1000;
const SMALLEST_PAGE = 125;
/** Pages overlap, so that a person who is removed meanwhile makes no other slip between two pages. */
const OVERLAP = 10;
const MAX_PASSES = 3;
const MAX_PEOPLE = 2_000_000;

export type NumberEntry = [id: string, number: string];

async function fetchPage(
  api: Connection,
  offset: number,
  limit: number,
  signal?: AbortSignal,
): Promise<Page<NumberEntry>> {
  const query = { 'page[offset]': offset, 'page[limit]': limit };
  const document = await api.get(route`/users`, { query, optional: { 'fields[users]': FIELD }, signal, slow: true });
  if (document.total === null || document.total > MAX_PEOPLE) throw new KarteiError('bad-answer');
  // A person without a number has null here. The attribute is missing where the server does not tell.
  const users = document.list();
  if (users.some((user) => user.at('attributes', FIELD) === undefined)) throw new KarteiError('numbers-withheld');
  return { items: users.map((user) => [user.id, user.text(FIELD).slice(0, 255)]), total: document.total };
}

/** Null if people were added or removed meanwhile, since someone may then have been missed. */
async function readPass(
  api: Connection,
  limit: number,
  onProgress: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<Map<string, string> | null> {
  const { total } = await fetchPage(api, 0, 2, signal);
  const step = limit - OVERLAP;
  const offsets = Array.from({ length: Math.max(1, Math.ceil((total - OVERLAP) / step)) }, (_, page) => page * step);
  const numbers = new Map<string, string>();
  let isSteady = true;
  await inPairs(offsets, async (offset) => {
    if (!isSteady) return;
    const page = await fetchPage(api, offset, limit, signal);
    for (const [id, number] of page.items) numbers.set(id, number);
    isSteady &&= page.total === total;
    onProgress({ done: Math.min(total, numbers.size), total });
  });
  return isSteady && numbers.size === total ? numbers : null;
}

/**
 * Everyone's matriculation number by id, empty for those who have none. Stud.IP cannot search by it, and only all of
 * them show whether one is shared. So this throws rather than return a part.
 */
export async function fetchMatriculationNumbers(
  api: Connection,
  onProgress: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<Map<string, string>> {
  for (let pass = 0, limit = PAGE; pass < MAX_PASSES;) {
    try {
      const numbers = await readPass(api, limit, onProgress, signal);
      if (numbers) return numbers;
      pass++;
    } catch (error) {
      if (!hasCode(error, 'out-of-memory', 'too-large') || limit <= SMALLEST_PAGE) throw error;
      limit /= 2;
    }
  }
  throw new KarteiError('numbers-unsteady');
}
