// A plain scan with the Jaro-Winkler similarity, as record linkage uses it. Like the libraries among the rivals it gets
// folded words, and it compares each distinct word only once per typed one.

const MAX_LENGTH = 31;
const PREFIX_WEIGHT = 0.1;

function jaroWinkler(a: string, b: string) {
  const [own, other] = [Math.min(a.length, MAX_LENGTH), Math.min(b.length, MAX_LENGTH)];
  const reach = Math.max(0, (Math.max(own, other) >> 1) - 1);
  let ownBits = 0;
  let otherBits = 0;
  let common = 0;
  for (let at = 0; at < own; at++) {
    for (let there = Math.max(0, at - reach); there <= at + reach && there < other; there++) {
      if (otherBits & (1 << there) || a.charCodeAt(at) !== b.charCodeAt(there)) continue;
      ownBits |= 1 << at;
      otherBits |= 1 << there;
      common++;
      break;
    }
  }
  if (!common) return 0;
  let swapped = 0;
  for (; ownBits; ownBits &= ownBits - 1, otherBits &= otherBits - 1)
    if (a[31 - Math.clz32(ownBits & -ownBits)] !== b[31 - Math.clz32(otherBits & -otherBits)]) swapped++;
  const jaro = (common / own + common / other + (common - (swapped >> 1)) / common) / 3;
  let prefix = 0;
  while (prefix < 4 && prefix < own && a[prefix] === b[prefix]) prefix++;
  return jaro > 0.7 ? jaro + prefix * PREFIX_WEIGHT * (1 - jaro) : jaro;
}

/** Ranks by the sum, over the typed words, of the similarity of a person's closest word. Gives the best 50. */
export function jaroWinklerScan(wordsOfPeople: string[][]) {
  const words = [...new Set(wordsOfPeople.flat())];
  const numbers = new Map(words.map((word, number) => [word, number]));
  const people = wordsOfPeople.map((own) => own.map((word) => numbers.get(word)!));
  const similarities = new Float32Array(words.length);
  return (typed: string[]) => {
    const sums = new Float32Array(people.length);
    for (const word of typed) {
      for (let at = 0; at < words.length; at++) similarities[at] = jaroWinkler(word, words[at]);
      for (let id = 0; id < people.length; id++) {
        let best = 0;
        for (const number of people[id]) if (similarities[number] > best) best = similarities[number];
        sums[id] += best;
      }
    }
    const best: number[] = [];
    for (let id = 0; id < people.length; id++) {
      if (best.length === 50 && sums[id] <= sums[best[49]]) continue;
      best.splice(best.findLastIndex((each) => sums[each] >= sums[id]) + 1, 0, id);
      best.length = Math.min(50, best.length);
    }
    return best;
  };
}
