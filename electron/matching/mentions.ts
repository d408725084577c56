import type { Person } from '../contract/people';
import { CJK, fold, lower, wordsOf } from '../contract/spelling';
import { appendTo } from '../maps/append-to';
import { memo } from '../maps/memo';
import { familyStems } from '../people/name-words';
import { addressesIn } from './clues';

/** How many words a given name may stand from its family name, as in "Oltmanns | Dr. | Anna". */
const MAX_DISTANCE = 4;
const BETWEEN_KEYS = /[\s,;:/\\|<>()[\]"]+/;
const INITIAL = /(?<![\p{L}.])(\p{L})\./gu;

const folded = memo(fold);

/** Finds people in free text of any length, by id, username or address, or by a family name near a given name. */
export class Mentions {
  readonly withoutAddress: string[] = [];
  private readonly byKey = new Map<string, string[]>();
  /** By a word of the family name, then by a word of the given name or by an initial with its dot. */
  private readonly byName = new Map<string, Map<string, string[]>>();

  constructor(people: Iterable<Person>) {
    for (const { id, username, email, givenName, familyName } of people) {
      if (!email.trim()) this.withoutAddress.push(id);
      const joined = CJK.test(familyName) ? [familyName + givenName] : [];
      for (const key of [id, username, email, ...joined]) this.addKey(key, id);
      const given = wordsOf(givenName).map(folded);
      for (const word of familyStems(familyName).map(folded)) {
        if (!this.byName.has(word)) this.byName.set(word, new Map());
        for (const other of given.length ? given.flatMap((each) => [each, `${each[0]}.`]) : [''])
          appendTo(this.byName.get(word)!, other, id);
      }
    }
  }

  addKey(key: string, id: string): void {
    if (key.trim()) appendTo(this.byKey, lower(key).trim(), id);
  }

  /**
   * The ids of those whose family name stands in the text, unless it follows the given name of one of them.
   * A word in lower case among others is no name.
   */
  *byFamilyName(text: string): Generator<string> {
    const names = /\p{Lu}/u.test(text) ? text.replace(/(?<![\p{L}'’])\p{Ll}+/gu, '_') : text;
    const words = wordsOf(names.replace(/\d+/g, ' ')).map(folded);
    for (const [at, word] of words.entries()) {
      // "Meiers Vertrag"
      const bearers = this.byName.get(word) ?? this.byName.get(word.replace(/s$/, ''));
      if (bearers && !bearers.has(words[at - 1] ?? '_')) for (const ids of bearers.values()) yield* ids;
    }
  }

  /** The ids of those whom a row's cells may mean. */
  *in(cells: readonly string[]): Generator<string> {
    const words: string[] = [];
    for (const cell of cells.filter(Boolean)) {
      const text = lower(cell);
      const addresses = addressesIn(text);
      const mailboxes = addresses.map((address) => address.slice(0, address.indexOf('@')));
      const parts = text.split(BETWEEN_KEYS).map((part) => part.replace(/^'|[.']$/g, ''));
      for (const key of new Set([text, ...parts, ...addresses, ...mailboxes])) yield* this.byKey.get(key) ?? [];
      const bare = text.replace(/@\S+/g, ' ').replaceAll('_', ' ');
      const initials = new Set([...bare.matchAll(INITIAL)].map(([, letter]) => letter));
      for (const word of wordsOf(bare)) words.push(initials.has(word) ? `${folded(word)}.` : folded(word));
    }
    for (const [at, word] of words.entries()) {
      const bearers = this.byName.get(word);
      if (!bearers) continue;
      const near = [...words.slice(Math.max(0, at - MAX_DISTANCE), at), ...words.slice(at + 1, at + MAX_DISTANCE + 1)];
      for (const other of ['', ...near]) yield* bearers.get(other) ?? [];
    }
  }
}
