import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/places';

/** Exchanges with real Stud.IP servers. They are not part of the repository; without them these tests are skipped. */
const FOLDER = process.env.KARTEI_RECORDINGS ?? join(ROOT, '..', 'shared', 'recordings');

export const HAS_RECORDINGS = existsSync(FOLDER);
export const VERSIONS = { '5.5': '5.5.8', '6.1': '6.1', '6.3-alpha': '6.3.alpha' };

export function recordingsOf(version: string) {
  return (HAS_RECORDINGS ? readdirSync(join(FOLDER, version)) : [])
    .filter((file) => file.endsWith('.json'))
    .map((file) => ({ name: file.slice(0, -5), ...JSON.parse(readFileSync(join(FOLDER, version, file), 'utf8')) }));
}

/** The route below the API's base, without its query. */
export function routeOf({ request }) {
  return /^(?:\/studip)?\/jsonapi\.php\/v1(\/[^?]*)/.exec(request.path)?.[1] ?? '';
}
