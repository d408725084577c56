import { KarteiError } from '../contract/errors';
import type { Connection, ReadOptions, Route } from './connection';
import type { Document, Resource } from './document';

const PAGE = 500;
const MAX_PAGES = 200;

/**
 * Reads all rows of a relation. It goes by offset and total, because `links.last` is a page short,
 * and drops repeated rows, because 6.1 lists a course once per semester. A chat's comments come without a total
 * until their last page, so a full page without one is followed by another.
 */
export async function readAll<T>(
  api: Connection,
  target: Route,
  options: ReadOptions,
  read: (resource: Resource, document: Document) => T,
  keyOf: (resource: Resource) => string = (resource) => resource.id,
): Promise<T[]> {
  const rows = new Map<string, T>();
  for (let offset = 0, pages = 1; ; pages++) {
    const optional = { ...options.optional, 'page[offset]': offset, 'page[limit]': PAGE };
    const document = await api.get(target, { ...options, optional });
    const before = rows.size;
    for (const resource of document.list()) rows.set(keyOf(resource), read(resource, document));
    offset += document.resources.length;
    const { total } = document;
    const isStuck = rows.size === before;
    if (total === null ? document.resources.length !== PAGE || isStuck : offset >= total) return [...rows.values()];
    if (isStuck || (total ?? 0) > MAX_PAGES * PAGE || pages === MAX_PAGES) throw new KarteiError('endless-paging');
  }
}

/** Works through items two at a time, which is all that Kartei asks of a server at once. Stops at the first error. */
export async function inPairs<T>(items: Iterable<T>, work: (item: T) => Promise<void>): Promise<void> {
  const queue = items[Symbol.iterator]();
  const errors: unknown[] = [];
  const worker = async (): Promise<void> => {
    for (let next = queue.next(); !next.done && !errors.length; next = queue.next()) {
      await work(next.value).catch((error: unknown) => errors.push(error));
    }
  };
  await Promise.all([worker(), worker()]);
  if (errors.length) throw errors[0];
}
