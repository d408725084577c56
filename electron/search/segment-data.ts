/** Flat arrays only: they cost the garbage collector nothing, and load from a file without parsing. */
export interface SegmentData {
  /** Sort key, packed person and posts, in name order. A person's place in this order is their number. */
  records: Buffer;
  recordStarts: Uint32Array;
  /** The permission's code, plus `HAS_POST`. */
  traits: Uint8Array;
  /** A chained hash table over `KEYS`. An entry is the person's number times the number of keys, plus the key's. */
  keyHeads: Uint32Array;
  keyNext: Uint32Array;
  keyHashes: Uint32Array;
  /** See `Vocabulary`. */
  wordText: Buffer;
  wordStarts: Uint32Array;
  /** Per slot of `trigramAt`, the words that have such three bytes after their first. */
  trigramWords: Uint32Array;
  trigramStarts: Uint32Array;
  /** The hash of each word before folding. */
  spellings: Uint32Array;
  /** Per word, who has it: the person's number times `PLACES`, plus where the word stands. */
  postings: Uint32Array;
  postingStarts: Uint32Array;
  /** The words of names and institutes, for typos: their text in UTF-16, word numbers, `letterMask`s and hashed `soundKey`s. */
  nameText: Buffer;
  nameStarts: Uint32Array;
  nameWords: Uint32Array;
  nameMasks: Uint32Array;
  nameSounds: Uint32Array;
  /** The names' readings in Latin-1, grouped by first sound and sorted by their `consonantMask`s. */
  sounds: Uint8Array;
  soundStarts: Uint32Array;
  soundMasks: Uint32Array;
  soundGroupStarts: Uint32Array;
  /** Twice the word's number, plus one unless it is the German reading. */
  soundWords: Uint32Array;
}
