import { createHash } from 'node:crypto';
import type { Person } from '../contract/people';

/** A digest of an installation and of exactly who would be deleted there, in whatever order. */
export function planCode(site: string, people: readonly Person[]): string {
  const lines = people.map(({ id, username }) => `${id} ${username}`).sort();
  return createHash('sha256')
    .update([site, ...lines].join('\n'))
    .digest('hex')
    .slice(0, 16);
}
