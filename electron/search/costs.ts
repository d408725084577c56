// What it costs to get a letter or a sound wrong. An unrelated one costs 10.

/** The tables hold Latin-1. Other letters share its upper half, below ö and ü. */
export const CODES = 256;

export function codeAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code < CODES ? code : 128 + (code % 112);
}

export interface Costs {
  /** For taking one for another, at the one's code times `CODES` plus the other's. */
  swaps: Uint8Array;
  /** For adding or dropping one. */
  gaps: Uint8Array;
  /** For two neighbours in the wrong order. */
  transposition: number;
  /** In percent, how much a mistake counts at the first place of a word and at the last. */
  weights: [first: number, last: number];
  /** For each, those that it is confused with, and itself. */
  confused: number[][];
}

type Table = [cost: number, members: string][];

/** `confusions` has groups whose members are taken for each other. Later lines win. */
function tables(confusions: Table, gap: number, faint: Table): Pick<Costs, 'swaps' | 'gaps' | 'confused'> {
  const swaps = new Uint8Array(CODES * CODES).fill(10);
  const gaps = new Uint8Array(CODES).fill(gap);
  const confused = Array.from({ length: CODES }, (_, code) => [code]);
  const codesOf = (letters: string): number[] => [...letters].map((letter) => codeAt(letter, 0));
  for (const [cost, groups] of confusions) {
    for (const group of groups.split(' ').map(codesOf)) {
      for (const code of group) {
        confused[code]!.push(...group);
        for (const other of group) swaps[code * CODES + other] = cost;
      }
    }
  }
  for (let code = 0; code < CODES; code++) swaps[code * CODES + code] = 0;
  for (const [cost, letters] of faint) for (const code of codesOf(letters)) gaps[code] = cost;
  return { swaps, gaps, confused };
}

/** For folded words. People spell the beginning of a name right far more often than its end. */
export const LETTERS: Costs = {
  ...tables(
    [
      [7, 'mn lr nr nu uv uw bv fp gj cg ch cs'],
      [6, 'aeiouy'],
      [4, 'bp dt gk ck kq sz cz fv vw ij jy'],
      [2, 'iy'],
    ],
    8,
    [
      [7, 'cnrstwdgj'],
      [6, 'aiouy'],
      [4, 'eh'],
    ],
  ),
  transposition: 4,
  weights: [130, 70],
};

/** For readings, as they are confused on the phone. */
export const SOUNDS: Costs = {
  ...tables(
    [
      [7, 'aeiouöü'],
      [5, 'mn SZ fp vb lr jü vu Xg sC'],
      [4, 'sS ZC Xk XS ao eu jS jC'],
      [3, 'pb td kg SC Xh ei ou öo ae öü'],
      [2, 'sZ öe üi üu'],
      [1, 'fv ji'],
    ],
    9,
    [
      [7, 'tgrv'],
      [6, 'aoöü'],
      [5, 'iu'],
      [4, 'je'],
      [2, 'h'],
    ],
  ),
  transposition: 12,
  weights: [100, 100],
};
