/** Shorter words have too many neighbours for a near match to mean anything. */
export const MIN_NEAR_LENGTH = 4;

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
 * How a folded word sounds in German: Meier, Mayer, Maier and Mayr share a key. Unlike the Cologne phonetics it keeps
 * the vowels, without which Meier would also sound like Moor, Mauer and Marie.
 */
export function soundKey(word: string): string {
  return SOUNDS.reduce((key, [pattern, sound]) => key.replace(pattern, sound), word);
}

/** Whether one letter added, dropped, replaced or swapped with its neighbour turns `term` into `text[start..end)`. */
export function isOneTypoAway(term: string, text: string, start: number, end: number): boolean {
  let head = 0;
  let termEnd = term.length;
  while (head < termEnd && start + head < end && term.charCodeAt(head) === text.charCodeAt(start + head)) head++;
  while (termEnd > head && end > start + head && term.charCodeAt(termEnd - 1) === text.charCodeAt(end - 1)) {
    termEnd--;
    end--;
  }
  const termRest = termEnd - head;
  const textRest = end - start - head;
  if (termRest <= 1 && textRest <= 1) return true;
  return termRest === 2 && textRest === 2 && term[head] === text[end - 1] && term[head + 1] === text[end - 2];
}
