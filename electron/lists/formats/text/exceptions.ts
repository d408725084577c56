import { PARTICLES } from '../../../people/name-words';

const EXCEPTING =
  /(?<![^\s(])(au(ß|ss)er|ausgenommen|ausnahmen?|ohne|nicht|aber|behalten|bleib(t|en)|except|excluding|without|not|but|keep)(?![^\s:,)])/iu;
/** Quoted names, and remarks in brackets, which are about one recipient. */
const OWN_TEXT = /"[^"]{0,200}"|(?<=\S\s?)\([^()]{0,200}\)/g;

/** A word in lower case before a name, or a single word before a bare address, is no part of the recipient. */
function beginsWithOtherWord(recipient: string): boolean {
  const [first = '', second = ''] = recipient.split(/\s+/, 2);
  if (!/^\p{L}+:?$/u.test(first) || PARTICLES.has(first.toLowerCase())) return false;
  return /^[^<(]+@/.test(second) || (/^\p{Ll}/u.test(first) && /^["\p{Lu}]/u.test(second));
}

/** Where words in a line of recipients may start to name exceptions. The number of recipients if there are none. */
export function firstException(recipients: string[]): number {
  const haveOtherWord = recipients.map(beginsWithOtherWord);
  const isUsual = haveOtherWord.filter(Boolean).length * 2 > recipients.length;
  // Before the first recipient, unknown words introduce the list.
  const index = recipients.findIndex(
    (recipient, at) => (at > 0 && haveOtherWord[at] && !isUsual) || EXCEPTING.test(recipient.replace(OWN_TEXT, '')),
  );
  return index < 0 ? recipients.length : index;
}
