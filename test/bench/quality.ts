import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Reach } from '../../electron/contract/views';
import { findPeople } from '../../electron/search/find';
import { parseSearch } from '../../electron/search/query';
import type { Segment } from '../../electron/search/segment';
import type { HardQuery } from '../support/half-heard';
import { inNameOrder, person, segmentOf } from '../support/people';
import { report } from './report';
import { tolerantRivals, type Searcher } from './rivals';

/** People in the form of test/search, with the username as their id. */
export function indexed(people) {
  return people.map(({ given, family, username, email, prefix, institute, room, phone }) => ({
    ...person(given, family, { id: username, username: `${username}.x`, email, namePrefix: prefix ?? '' }),
    posts: institute ? [{ institute, room, phone }] : [],
  }));
}

export function kartei(segments: readonly Segment[], reach: Reach): Searcher {
  return (text) => {
    const { hits, total } = findPeople([{ account: '', segments }], parseSearch(text), { offset: 0, limit: 50, reach });
    return [hits.map((hit) => hit.person), total];
  };
}

/** How often the person meant comes first, and in the top ten. Kartei has to be ahead of every rival in both. */
export function reportQuality(queries: HardQuery[], own: Searcher, rivals: [string, Searcher][]) {
  const places = [['Kartei', own] as const, ...rivals].map(([name, search]) => ({
    name,
    found: queries.map(({ query, username }) => search(query)[0].findIndex(({ id }) => id === username)),
  }));
  for (const [what, count] of [
    ['First', 1],
    ['In the top ten', 10],
  ] as const) {
    const rights = places.map(({ found }) => found.filter((at) => at >= 0 && at < count).length);
    const detail = `of ${queries.length}: ${places.map(({ name }, index) => `${name} ${rights[index]}`).join(', ')}`;
    report(`${what}, the best rival against Kartei`, Math.max(...rights.slice(1)) / rights[0], '×', 0.999, detail);
  }
}

/** The folder has a `people.json` and a `queries.json` in the form of test/search. */
export function benchOwnQueries(folder: string) {
  const read = (name: string) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
  const people = inNameOrder(indexed(read('people.json')));
  reportQuality(read('queries.json'), kartei([segmentOf(people)], 'close'), tolerantRivals(people));
}
