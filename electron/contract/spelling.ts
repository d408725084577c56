const STROKED: Record<string, string> = {
  ß: 'ss',
  ł: 'l',
  ı: 'i',
  đ: 'd',
  ð: 'd',
  ø: 'o',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ħ: 'h',
  ς: 'σ',
};
const STROKED_LETTERS = new RegExp(`[${Object.keys(STROKED).join('')}]`, 'g');
const ASCII = /^[ -~]*$/;
/** Latin letters that Unicode's normal forms leave as they are, with ASCII but for the backtick. */
const LATIN = /^[ -_a-~À-įıĴ-ľŁ-ňŊ-ž]*$/;

export const APOSTROPHES = /['’‘ʼʻ`´′]/g;
export const CJK = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/u;

/** Whether a text has the form of a Stud.IP id. */
export function isId(text: string): boolean {
  return /^[0-9a-f]{32}$/i.test(text);
}

/** Lower case in one Unicode form, without invisible characters. Accents stay. */
export function lower(text: string): string {
  if (LATIN.test(text) || ASCII.test(text)) return text.toLowerCase();
  // The acute accent is typed for an apostrophe, and NFKC would turn it into a space.
  return text
    .replace(APOSTROPHES, "'")
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replaceAll('İ', 'i')
    .toLowerCase();
}

function withoutAccents(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(STROKED_LETTERS, (letter) => STROKED[letter]!)
    .normalize('NFC');
}

const plainLetters: Record<string, string> = {};

/** `lower` without accents: ü is u, ß is ss. */
export function plain(text: string): string {
  if (ASCII.test(text)) return text.toLowerCase();
  if (!LATIN.test(text)) return withoutAccents(lower(text));
  return text.toLowerCase().replace(/[^ -~]/g, (letter) => (plainLetters[letter] ??= withoutAccents(letter)));
}

/** `plain` with ae, oe and ue cut to their vowel, so that Müller, Mueller and Muller are one word. */
export function fold(text: string): string {
  return plain(text).replace(/([aou])e+/g, '$1');
}

/** The `plain` form, and the folded one if the text spells an umlaut out. */
export function plainSpellings(text: string): string[] {
  return [...new Set([plain(text), fold(text)])];
}

/** For a pattern that is written for `plain`: whether it fits the text, also where ü is spelled ue. */
export function fitsPlainly(pattern: RegExp, text: string): boolean {
  return plainSpellings(text).some((spelling) => pattern.test(spelling));
}

/** With single spaces, and without invisible characters. */
export function oneLine(text: string): string {
  return text
    .normalize('NFC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** The words of a text, in `lower` form. `_` and `%` are letters here, which keeps them literal in a search. */
export function wordsOf(text: string): string[] {
  if (/^[\w .À-ÖØ-öø-ÿ-]*$/.test(text)) return text.toLowerCase().match(/[^ .-]+/g) ?? [];
  return (
    lower(text)
      .replace(APOSTROPHES, '')
      .match(/[\p{L}\p{N}_%][\p{L}\p{M}\p{N}_%]*/gu) ?? []
  );
}

/** The folded words of a filter box, all of which must occur. */
export function filterWords(text: string): string[] {
  return fold(text)
    .split(/[\s,]+/)
    .filter(Boolean);
}

/** The words of a username or address: those before the `@`, and the domain as one. */
export function addressWords(text: string): string[] {
  const at = text.indexOf('@');
  if (at < 0) return wordsOf(text);
  return [...wordsOf(text.slice(0, at)), lower(text.slice(at)).replace(/\s/g, '')];
}
