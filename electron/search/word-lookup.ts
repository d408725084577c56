import type { Segment } from './segment';

const PREFIX_BYTES = 3;

function add<K>(map: Map<K, number[]>, key: K, value: number): void {
  const values = map.get(key);
  if (!values) map.set(key, [value]);
  else if (values.at(-1) !== value) values.push(value);
}

const SMALL_INTEGER = 0x3fffffff;

/** Hashes of a word, and of the word without each of its letters. Two words that are one typo apart share one. */
function shortenedHashes(word: string): number[] {
  const hashes: number[] = [];
  for (let skipped = -1; skipped < word.length; skipped++) {
    let value = 0;
    for (let at = 0; at < word.length; at++)
      if (at !== skipped) value = (Math.imul(value, 131) + word.charCodeAt(at)) & SMALL_INTEGER;
    hashes.push(value);
  }
  return hashes;
}

/**
 * Tables that lead straight to the words a term can match. A single search is quicker without them, by scanning the
 * vocabulary. They pay for themselves over the thousands of names in a list.
 */
export class WordLookup {
  private readonly byPrefix = new Map<number, number[]>();
  private readonly byShortened = new Map<number, number[]>();
  private readonly bySound = new Map<number, number[]>();

  constructor({ data, names }: Segment) {
    const { vocabulary, wordStarts, nameStarts, nameSounds } = data;
    for (let word = 0; word < wordStarts.length - 1; word++) {
      const start = wordStarts[word]!;
      if (wordStarts[word + 1]! - start > PREFIX_BYTES)
        add(this.byPrefix, vocabulary.readUIntBE(start, PREFIX_BYTES), word);
    }
    for (const [name, sound] of nameSounds.entries()) {
      add(this.bySound, sound, name);
      for (const form of shortenedHashes(names.slice(nameStarts[name], nameStarts[name + 1])))
        add(this.byShortened, form, name);
    }
  }

  /** The words that may start with these bytes. Null if they are too few to tell. */
  wordsStarting(bytes: Buffer): number[] | null {
    return bytes.length < PREFIX_BYTES ? null : (this.byPrefix.get(bytes.readUIntBE(0, PREFIX_BYTES)) ?? []);
  }

  /** The names that may be one typo away or sound the same. */
  namesNear(folded: string, sound: number): number[] {
    const names = [...(this.bySound.get(sound) ?? [])];
    for (const form of shortenedHashes(folded))
      for (const name of this.byShortened.get(form) ?? []) if (!names.includes(name)) names.push(name);
    return names;
  }
}
