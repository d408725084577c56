import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/places';

/** Exchanges with real Stud.IP servers. The README in that folder describes them. */
export const RECORDINGS = join(ROOT, 'test', 'recordings');

/** The name of each set of recordings, and the version that its server reports. */
export const VERSIONS = { '5.5': '5.5.8', '6.1': '6.1', '6.3-alpha': '6.3.alpha' };

/** All exchanges of a set, such as `6.1` or `more/5.2`. */
export function recordingsOf(set: string) {
  const lines = readFileSync(join(RECORDINGS, `${set}.jsonl`), 'utf8').split('\n');
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}

/** The route below the API's base, without its query. */
export function routeOf({ request }) {
  return /^(?:\/studip)?\/jsonapi\.php\/v1(\/[^?]*)/.exec(request.path)?.[1] ?? '';
}
