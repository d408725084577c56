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
  /** Per person, their names: the name's number times `PLACES`, plus where it stands. */
  personNames: Uint32Array;
  personNameStarts: Uint32Array;
  /** The names' readings in Latin-1. Per name the first of its own, which is the German one, and per reading its name. */
  soundText: Buffer;
  soundStarts: Uint32Array;
  nameReadings: Uint32Array;
  readingNames: Uint32Array;
  /** The readings' outlines in rising order, and the reading of each. */
  outlines: Uint32Array;
  outlineReadings: Uint32Array;
}
