// How far apart two readings are. An unrelated sound costs 10.

const VOWELS = 'aeiouöü';
const SIZE = 256;

/** Sounds that are taken for each other on the phone. Later lines win. */
const CONFUSED: [cost: number, groups: string][] = [
  [7, VOWELS],
  [5, 'mn SZ fp vb lr ji jü vu Xg sC'],
  [4, 'sS ZC Xk XS ao eu jS jC'],
  [3, 'pb td kg SC Xh ei ou öo ae öü'],
  [2, 'sZ öe üi üu'],
  [1, 'fv ji'],
];
/** What it costs to add or drop a sound, where that is not 9. */
const FAINT: Record<string, number> = { h: 2, j: 4, e: 4, i: 5, a: 6, o: 6, u: 5, ö: 6, ü: 6, t: 7, g: 7, r: 7, v: 7 };

const swaps = new Uint8Array(SIZE * SIZE).fill(10);
for (const [cost, groups] of CONFUSED)
  for (const group of groups.split(' '))
    for (const a of group) for (const b of group) swaps[a.charCodeAt(0) * SIZE + b.charCodeAt(0)] = cost;
for (let code = 0; code < SIZE; code++) swaps[code * SIZE + code] = 0;
const gaps = new Uint8Array(SIZE).map((_, code) => FAINT[String.fromCharCode(code)] ?? 9);

/** Consonants in groups that sound alike, as in the Daitch-Mokotoff code. The first group stands for all vowels. */
const GROUPS = [`${VOWELS}hj`, 'pb', 'td', 'kgX', 'fv', 'sSZC', 'l', 'mn', 'r'];
const groups = new Uint8Array(SIZE).map((_, code) =>
  Math.max(
    0,
    GROUPS.findIndex((group) => group.includes(String.fromCharCode(code))),
  ),
);
export const SOUND_GROUPS = GROUPS.length;

export function firstGroupOf(reading: string): number {
  return groups[reading.charCodeAt(0)]!;
}

/** A bit for each group of consonants in a reading, and one more if it occurs twice. */
export function consonantMask(reading: string): number {
  let mask = 0;
  for (let at = 0; at < reading.length; at++) {
    const group = groups[reading.charCodeAt(at)]!;
    if (group) mask |= (mask & (1 << group) ? 1 << SOUND_GROUPS : 1) << group;
  }
  return mask;
}

/** The greatest distance at which readings of this length still sound alike. */
export function toleranceFor(length: number): number {
  return [0, 0, 2, 3, 4, 6, 7, 9][length] ?? 11;
}

const MAX_LENGTH = 40;
const row = new Uint16Array(MAX_LENGTH + 1);

/** Between `reading` and `sounds[start..end)`. Anything above `max` is reported as `max + 1`. */
export function soundDistance(reading: string, sounds: Uint8Array, start: number, end: number, max: number): number {
  const { length } = reading;
  if (length > MAX_LENGTH) return max + 1;
  row[0] = 0;
  for (let at = 0; at < length; at++) row[at + 1] = row[at]! + gaps[reading.charCodeAt(at)]!;
  for (let other = start; other < end; other++) {
    const sound = sounds[other]!;
    let diagonal: number = row[0];
    let least: number = (row[0] += gaps[sound]!);
    for (let at = 0; at < length; at++) {
      const own = reading.charCodeAt(at);
      const cost = Math.min(diagonal + swaps[own * SIZE + sound]!, row[at + 1]! + gaps[sound]!, row[at]! + gaps[own]!);
      diagonal = row[at + 1]!;
      row[at + 1] = cost;
      if (cost < least) least = cost;
    }
    if (least > max) return max + 1;
  }
  return Math.min(row[length]!, max + 1);
}
