/** Consonants in groups that sound alike, as in the Daitch-Mokotoff code. The first group stands for all vowels. */
const GROUPS = ['', 'pb', 'td', 'kgX', 'fv', 'sSZC', 'l', 'mn', 'r'];
const groupOf = Uint8Array.from({ length: 256 }, (_, code) =>
  Math.max(
    0,
    GROUPS.findIndex((group) => group.includes(String.fromCharCode(code))),
  ),
);
export const OUTLINE_BITS = GROUPS.length * 2;

/**
 * A number that readings share if they have the same consonants, in any order: a bit for each group, and one more if it
 * occurs twice. Above those bits stands the group of the first sound.
 */
export function outlineOf(reading: string): number {
  let bits = 0;
  for (let at = 0; at < reading.length; at++) {
    const group = groupOf[reading.charCodeAt(at)]!;
    if (group) bits |= (bits & (1 << group) ? 1 << GROUPS.length : 1) << group;
  }
  return (groupOf[reading.charCodeAt(0)]! << OUTLINE_BITS) | bits;
}
