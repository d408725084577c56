const MAX_LENGTH = 60;
let [above, twoAbove, row] = [0, 1, 2].map(() => new Uint8Array(MAX_LENGTH + 1)) as [
  Uint8Array,
  Uint8Array,
  Uint8Array,
];

/** A bit per letter. Each typo changes at most one bit of either word. */
export function letterMask(word: string): number {
  let mask = 0;
  for (let at = 0; at < word.length; at++) mask |= 1 << word.charCodeAt(at);
  return mask >>> 0;
}

export function bitCount(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function hasMoreBitsThan(bits: number, max: number): boolean {
  bits &= bits - 1;
  return (max > 1 ? bits & (bits - 1) : bits) !== 0;
}

/**
 * How many letters have to be added, dropped, replaced or swapped with their neighbour to turn `term` into
 * `text[start..end)`, or with `toPrefix` into a beginning of it. Anything above `max` is reported as `max + 1`.
 */
export function countTypos(
  term: string,
  text: string,
  start: number,
  end: number,
  max: number,
  toPrefix = false,
): number {
  const { length } = term;
  if (length > MAX_LENGTH) return max + 1;
  for (let at = 0; at <= length; at++) row[at] = at;
  let best = length;
  for (let other = start; other < end; other++) {
    const free = twoAbove;
    twoAbove = above;
    above = row;
    row = free;
    const letter = text.charCodeAt(other);
    let least = (row[0] = other - start + 1);
    for (let at = 1; at <= length; at++) {
      const own = term.charCodeAt(at - 1);
      let count = Math.min(above[at - 1]! + (own === letter ? 0 : 1), above[at]! + 1, row[at - 1]! + 1);
      if (at > 1 && other > start && own === text.charCodeAt(other - 1) && term.charCodeAt(at - 2) === letter)
        count = Math.min(count, twoAbove[at - 2]! + 1);
      row[at] = count;
      if (count < least) least = count;
    }
    best = toPrefix ? Math.min(best, row[length]!) : row[length]!;
    if (least > max) return toPrefix ? Math.min(best, max + 1) : max + 1;
  }
  return Math.min(best, max + 1);
}
