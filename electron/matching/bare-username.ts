import type { Clues } from './clues';

/** The username of a row that says nothing else about its person. */
export function bareUsername({ keys, names, number }: Clues): string | null {
  const [key] = keys;
  const isUsername = key?.kind === 'username' || (key?.kind === 'word' && !key.value.includes('@'));
  return isUsername && !names.length && !number && keys.every(({ value }) => value === key.value) ? key.value : null;
}
