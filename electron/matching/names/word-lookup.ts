import type { Segment } from '../../search/segment';

function add<K>(map: Map<K, number[]>, key: K, value: number): void {
  const values = map.get(key);
  if (!values) map.set(key, [value]);
  else if (values.at(-1) !== value) values.push(value);
}

const SMALL_INTEGER = 0x3fffffff;
const FILTER_BITS = 2 ** 20;

function extended(hash: number, code: number): number {
  return (Math.imul(hash, 131) + code) & SMALL_INTEGER;
}

/** Hashes of a word, and of the word without each of its letters. Two words that are one typo apart share one. */
function shortenedHashes(word: string): number[] {
  const heads = [0];
  for (let at = 0; at < word.length; at++) heads.push(extended(heads[at]!, word.charCodeAt(at)));
  const whole = heads[word.length]!;
  const hashes = [whole];
  // Leaving a letter out replaces the head that ends with it by the head before it.
  for (let at = word.length - 1, weight = 1; at >= 0; at--, weight = extended(weight, 0))
    hashes.push((whole + Math.imul(heads[at]! - heads[at + 1]!, weight)) & SMALL_INTEGER);
  return hashes;
}

/**
 * Tables that lead straight to the words a term can match. A single search is quicker without them, by scanning the
 * vocabulary. They pay for themselves over the thousands of names in a list.
 */
export class WordLookup {
  private readonly byShortened = new Map<number, number[]>();
  /** A bit per key of `byShortened`. Most forms of an unknown word end here, which is quicker than the map. */
  private readonly filter = new Uint8Array(FILTER_BITS / 8);
  private readonly bySound = new Map<number, number[]>();

  constructor({ data, names }: Segment) {
    const { nameStarts, nameSounds } = data;
    for (const [name, sound] of nameSounds.entries()) {
      add(this.bySound, sound, name);
      for (const form of shortenedHashes(names.slice(nameStarts[name], nameStarts[name + 1]))) {
        add(this.byShortened, form, name);
        this.filter[(form % FILTER_BITS) >> 3]! |= 1 << (form & 7);
      }
    }
  }

  /** The names that may be one typo away or sound the same. */
  namesNear(folded: string, sound: number): number[] {
    const names = [...(this.bySound.get(sound) ?? [])];
    for (const form of shortenedHashes(folded)) {
      if (!(this.filter[(form % FILTER_BITS) >> 3]! & (1 << (form & 7)))) continue;
      for (const name of this.byShortened.get(form) ?? []) if (!names.includes(name)) names.push(name);
    }
    return names;
  }
}
