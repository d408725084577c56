import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startStudip } from './studip';

const read = (name: string) => JSON.parse(readFileSync(join(import.meta.dirname, '..', 'search', name), 'utf8'));

export interface HardQuery {
  kind: string;
  query: string;
  username: string;
}

/** The two sets of test/search. The second one's people join those of the first. */
export const HALF_HEARD = {
  first: { people: read('people.json'), queries: read('queries.json') as HardQuery[] },
  second: {
    people: [...read('people.json'), ...read('more-people.json')],
    queries: read('more-queries.json') as HardQuery[],
  },
};

/** A demo installation that holds these people, with their posts. */
export async function studipWith(people) {
  const studip = await startStudip({ size: 30 });
  const { campus } = studip.university;
  const institutes = new Map();
  for (const { given, family, institute: name, room, phone, ...rest } of people) {
    const user = studip.add(given, family, rest);
    if (!name) continue;
    if (!institutes.has(name)) {
      institutes.set(name, { ...campus.institutes[1], id: String(institutes.size).padStart(32, 'b'), name });
      campus.institutes.push(institutes.get(name));
    }
    const id = String(campus.positions.length + 1);
    campus.positions.push({ id, user, institute: institutes.get(name), role: 'autor', room, phone, hours: null });
  }
  return studip;
}
