import { CJK, fold, plain } from '../contract/spelling';
import { LETTERS } from './costs';
import { Comparer } from './distance';
import { nearGrade } from './grades';
import type { Segment } from './segment';
import { bitCount, countTypos, hasMoreBitsThan, letterMask } from './typos';
import { soundOf, type WordSound } from './word-sound';

const MAX_LETTERS = 60;
/** The closeness of a name that is not the typed one and yet at no distance from it. */
const CLOSEST = 95;
/** Being close in either spelling or sound counts for more than being far in the other. */
const SHARE_OF_FARTHER = 0.4;
const MOST_FOR_FARTHER = 5;
/** A finger can hit any key, so a typo costs little more than this, whatever it does to the name. */
const TYPO_COST = 6;
/** The distance at which nothing is left of the closeness is this plus so much per letter. */
const FARTHEST = 12;
const FARTHEST_PER_LETTER = 3.6;
/** The least likeness at which a name is looked for, and at which that of someone who fits another word is measured. */
const WORTH_FINDING = 76;
const WORTH_MEASURING = 55;
/** Shorter words have too many neighbours for a typo or a like sound to mean much. */
const MIN_FOR_SOUND = 3;
const LETTERS_PER_TYPO = 4;
const MIN_FOR_UNFINISHED = 6;

export function canBeNear(folded: string): boolean {
  return folded.length > 1 && folded.length <= MAX_LETTERS && /^\p{L}+$/u.test(folded) && !CJK.test(folded);
}

/** How close a typed word is to the names of a segment, by spelling and by sound. Names go by their number. */
export class Closeness {
  private readonly folded: string;
  /** Folding takes the e out of "Rsoen" too, which would make two typos of one. */
  private readonly unfolded?: string;
  private readonly mask: number;
  private readonly maxTypos: number;
  private readonly mayBeUnfinished: boolean;
  private readonly spellings: Comparer[];
  private readonly sound: WordSound;
  /** The names that may sound like the word. */
  private readonly heard: Set<number>;
  /** By name, one more than its grade once that is known. */
  private readonly known: Uint16Array;

  /** `isUnknown`: no word of anyone begins with this one. */
  constructor(
    private readonly segment: Segment,
    private readonly text: string,
    isUnknown: boolean,
  ) {
    const folded = (this.folded = fold(text));
    if (plain(text).length === folded.length + 1) this.unfolded = plain(text);
    this.mask = letterMask(folded);
    this.maxTypos = Math.min(2, Math.floor(folded.length / LETTERS_PER_TYPO));
    this.mayBeUnfinished = isUnknown && folded.length >= MIN_FOR_UNFINISHED;
    this.spellings = [folded, ...(this.unfolded ? [this.unfolded] : [])].map((each) => new Comparer(each, LETTERS));
    this.sound = soundOf(text);
    this.heard = text.length < MIN_FOR_SOUND ? new Set() : this.sound.neighbours(segment);
    this.known = new Uint16Array(segment.data.nameWords.length);
  }

  /** Infinite if there are more than a word of this length may have. A missing ending counts as half of one. */
  private typosTo(name: number): number {
    const { folded, unfolded, maxTypos: max } = this;
    const { names, data } = this.segment;
    const start = data.nameStarts[name]!;
    const end = data.nameStarts[name + 1]!;
    if (!max || hasMoreBitsThan(this.mask & ~data.nameMasks[name]!, max)) return Infinity;
    if (Math.abs(end - start - folded.length) <= max && !hasMoreBitsThan(data.nameMasks[name]! & ~this.mask, max)) {
      const typos = countTypos(folded, names, start, end, max);
      if (typos > 1 && unfolded && countTypos(unfolded, names, start, end, 1) <= 1) return 1;
      if (typos <= max) return typos;
    }
    const mayGoOn = this.mayBeUnfinished && end - start > folded.length && names.startsWith(folded[0]!, start);
    return mayGoOn && countTypos(folded, names, start, end, 1, true) <= 1 ? 1.5 : Infinity;
  }

  private likeness(name: number): number {
    const { names, data } = this.segment;
    return this.spellings[0]!.likenessTo(names, data.nameStarts[name]!, data.nameStarts[name + 1]!);
  }

  private measure(name: number): number {
    const { names, data } = this.segment;
    const start = data.nameStarts[name]!;
    const end = data.nameStarts[name + 1]!;
    let written = Infinity;
    for (const each of this.spellings) written = Math.min(written, each.distanceTo(names, start, end));
    const heard = this.sound.against(this.segment, name);
    // An institute's word has no reading, and neither has a name in another script.
    const spoken = heard.distance < Infinity ? heard.distance : written;
    const typos = this.typosTo(name);
    const mixed = Math.min(written, spoken) + Math.min(MOST_FOR_FARTHER, Math.abs(written - spoken) * SHARE_OF_FARTHER);
    const distance = Math.min(mixed, typos * TYPO_COST + mixed / 10);
    const letters = (this.folded.length * 2 + end - start) / 3;
    const closeness = CLOSEST * Math.max(0, 1 - distance / (FARTHEST + FARTHEST_PER_LETTER * letters));
    const isAlike = heard.alike < Infinity && this.heard.has(name);
    return nearGrade(typos < Infinity ? 'typo' : isAlike ? 'sound' : 'similar', closeness);
  }

  /** 0 for a name that is nothing like the word. */
  gradeOf(name: number): number {
    if (!this.known[name])
      this.known[name] = 1 + (this.likeness(name) >= WORTH_MEASURING || this.heard.has(name) ? this.measure(name) : 0);
    return this.known[name] - 1;
  }

  /** The names that are written or spoken much like the word. */
  neighbours(): Set<number> {
    const found = new Set(this.heard);
    if (this.text.length < MIN_FOR_SOUND) return found;
    const { nameMasks } = this.segment.data;
    const { mask, mayBeUnfinished } = this;
    const maxBits = this.maxTypos > 1 ? 4 : 2;
    for (let name = 0; name < nameMasks.length; name++) {
      const other = nameMasks[name]!;
      if (bitCount(mask ^ other) > maxBits && (!mayBeUnfinished || hasMoreBitsThan(mask & ~other, 1))) continue;
      const likeness = this.likeness(name);
      if (likeness >= WORTH_FINDING || (likeness >= WORTH_MEASURING && this.typosTo(name) < Infinity)) found.add(name);
    }
    return found;
  }
}
