import type { Segment } from './segment';

const PREFIX_BYTES = 3;

function add<K>(map: Map<K, number[]>, key: K, value: number): void {
  const values = map.get(key);
  if (!values) map.set(key, [value]);
  else if (values.at(-1) !== value) values.push(value);
}

/** A word, and the word without each of its letters. Two words that are one typo apart share one of these. */
function shortened(word: string): string[] {
  const forms = [word];
  for (let at = 0; at < word.length; at++) forms.push(word.slice(0, at) + word.slice(at + 1));
  return forms;
}

/**
 * Tables that lead straight to the words a term can match. A single search is quicker without them, by scanning the
 * vocabulary. They pay for themselves over the thousands of names in a list.
 */
export class WordLookup {
  private readonly byPrefix = new Map<number, number[]>();
  private readonly byShortened = new Map<string, number[]>();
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
      for (const form of shortened(names.slice(nameStarts[name], nameStarts[name + 1])))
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
    for (const form of shortened(folded)) for (const name of this.byShortened.get(form) ?? []) names.push(name);
    return names;
  }
}
