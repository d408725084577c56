const SOUNDS: [RegExp, string][] = [
  [/[ae][iyj]/g, 'E'],
  [/[aeo]u(?<!ou)|o[iy]/g, 'O'],
  [/t?sch/g, 'S'],
  [/chs|cks|ks/g, 'x'],
  [/^ch(?=[rl])|ck|c(?![heiy])|q/g, 'k'],
  [/ch/g, 'C'],
  [/ph|pf|[vw]/g, 'f'],
  [/t?[zc]|ts/g, 's'],
  [/ie|[yj]/g, 'i'],
  [/(?<=.)h/g, ''],
  [/d/g, 't'],
  [/b/g, 'p'],
  [/g/g, 'k'],
  [/(.)\1+/g, '$1'],
  [/(?<=E)e(?=r)/g, ''],
];

/**
 * For lists, which are stricter than the search box. How a folded word sounds in German:
 * Meier, Mayer, Maier and Mayr share a key. Unlike the Cologne phonetics it keeps
 * the vowels, without which Meier would also sound like Moor, Mauer and Marie.
 */
export function soundKey(word: string): string {
  return SOUNDS.reduce((key, [pattern, sound]) => key.replace(pattern, sound), word);
}
