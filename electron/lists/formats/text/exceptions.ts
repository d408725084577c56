import { PARTICLES } from '../../../people/name-words';

const EXCEPTING =
  /(?<![^\s(])(au(ß|ss)er|ausgenommen|ausnahmen?|bis auf|abgesehen|exkl\.?|excl\.?|ohne|nicht|aber|behalten|bleib(t|en)|except|excluding|without|not|but|keep)(?![^\s:,)])/iu;
/** Quoted names, and remarks in brackets, which are about one recipient. */
const OWN_TEXT = /"[^"]{0,200}"|(?<=\S\s?)\([^()]{0,200}\)/g;

/** Such a remark is about recipients who may stand anywhere in the line. */
const EXCEPTING_REMARK = /\(\s*(au(ß|ss)er|ausgenommen|bis auf|abgesehen von|exkl|except|excl|apart from)\S*\s[^)]/iu;

/** Words in lower case before a name, or a single word before a bare address, are no part of the recipient. */
function beginsWithOtherWord(recipient: string): boolean {
  const [first = '', ...others] = recipient.split(/\s+/, 5);
  if (!/^\p{L}+[:.]?$/u.test(first) || PARTICLES.has(first.toLowerCase())) return false;
  const next = /^\p{Ll}/u.test(first) ? others.find((word) => !/^\p{Ll}+$/u.test(word)) : others[0];
  return /^[^<(]+@/.test(next ?? '') || (/^\p{Ll}/u.test(first) && /^["\p{Lu}]/u.test(next ?? ''));
}

/** Where words in a line of recipients may start to name exceptions. The number of recipients if there are none. */
export function firstException(recipients: string[]): number {
  if (recipients.some((recipient) => EXCEPTING_REMARK.test(recipient))) return 0;
  const haveOtherWord = recipients.map(beginsWithOtherWord);
  const isUsual = haveOtherWord.filter(Boolean).length * 2 > recipients.length;
  // Before the first recipient, unknown words introduce the list.
  const index = recipients.findIndex(
    (recipient, at) => (at > 0 && haveOtherWord[at] && !isUsual) || EXCEPTING.test(recipient.replace(OWN_TEXT, '')),
  );
  return index < 0 ? recipients.length : index;
}
