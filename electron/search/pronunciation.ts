import { plain } from '../contract/spelling';

// How a name may sound, by rules. As in Beider-Morse matching, its letters suggest the languages it may come from, and
// each of those gives a reading. In a reading S is sch, C is tsch, Z is ts, X is ch, v is the German w and j the German
// j. Other letters have their German sound.

type Rule = [letters: string, sound: string];

interface LanguageRules {
  /** Letters that suggest it. */
  cue: RegExp;
  /** At each place the first rule that fits wins. The German rules follow them. */
  rules: Rule[];
}

const V = '[aeiouyäöü]';

const GERMAN: Rule[] = [
  ['t?zsch|[td]sch', 'C'],
  ['sch|^s(?=[pt])', 'S'],
  [`^ch(?=[rl])|ck|cc(?![ei])|q(?!u)`, 'k'],
  ['chs|x', 'ks'],
  ['ch', 'X'],
  ['qu', 'kv'],
  ['ph|^pf|v$', 'f'],
  [`[td]z|ts|z|c(?=[eiyä])`, 'Z'],
  ['c', 'k'],
  ['[ae][iy]|[ae]j(?![aeiou])', 'ai'],
  ['eu|äu|aeu|oy', 'oi'],
  ['ieh?', 'i'],
  ['ae|ä', 'e'],
  ['oe', 'ö'],
  ['ue', 'ü'],
  [`^y(?=${V})`, 'j'],
  ['y', 'i'],
  ['w', 'v'],
  ['dt', 't'],
  ['ng(?![aeiouy])', 'n'],
  [`(?<=.)h(?!${V})|(?<=[^aeiouäöü])h`, ''],
];

/** Letters whose sound their mark settles, in whatever language. */
const MARKED: Rule[] = [
  ['[šśşșžżźř]', 'S'],
  ['[čć]', 'C'],
  ['ñ', 'nj'],
  ['[øœ]', 'ö'],
  ['æ', 'e'],
  ['å', 'o'],
  ['ß', 's'],
];

const LANGUAGES: Record<string, LanguageRules> = {
  polish: {
    cue: /sz|cz|rz|dz|[ąęłńśźżć]|[sc]k[iay]$|ci[aeou]|[ao]wi|[iyae][ck]$|[sz]i[aeou]/,
    rules: [
      ['cz|d[żź]|ci(?=[aeouąę])|dzi(?=[aeouąę])|c(?=i)|dz(?=i)', 'C'],
      ['sz|rz|[sz]i(?=[aeouąę])|[sz](?=i)', 'S'],
      ['ch', 'X'],
      ['c|dz', 'Z'],
      ['z', 's'],
      ['ą(?=[bp])', 'om'],
      ['ę(?=[bp])', 'em'],
      ['ą', 'on'],
      ['ę(?!$)', 'en'],
      ['ó', 'u'],
      ['ie', 'je'],
      ['ł', 'v'],
    ],
  },
  // Also as a directory without Polish letters spells it, and as a German reads the ł.
  polishPlain: {
    cue: /ł|[aeó].*(sk[ia]|cz|sz)|c$|ck[ia]$/,
    rules: [
      ['cz|c$|ci(?=[aeouąę])', 'C'],
      ['sz|rz', 'S'],
      ['ch', 'X'],
      ['c', 'Z'],
      ['z', 's'],
      ['ą|a(?=[bd][re])', 'on'],
      ['ę', 'en'],
    ],
  },
  turkish: {
    cue: /[çğşı]|(?<!s)c(?![hkz])|[aeiouöü]g([aeiouöü]|lu)|^y/,
    rules: [
      ['[cç]', 'C'],
      [`ğ|(?<=${V})g(?=${V}|l)`, ''],
      ['z', 's'],
      ['j', 'S'],
      [`y(?=${V})`, 'j'],
      ['ey', 'ei'],
    ],
  },
  // Arabic, Persian, Russian and Ukrainian names mostly come in English spelling.
  english: {
    cue: /sh|kh|ah[dmr]|zh|gh|dh|ee|oo|[aeo]y|y[aeou]|^j|dj|q(?!u)|^ch|[eo]va?$|enko|i[nc]h?a?$|[aeiou]z|^z[aeiu]|^w[a]/,
    rules: [
      ['shch|sch|sh|zh', 'S'],
      ['t?ch|d?j', 'C'],
      ['kh', 'X'],
      ['gh', 'g'],
      ['(?<=a)h(?=[dmr])', 'h'],
      ['ee|ea|iy$|yi$', 'i'],
      ['oo|ou', 'u'],
      ['^ye|^e(?=[vfgl])', 'je'],
      ['ey', 'ei'],
      ['y(?=[aeou])', 'j'],
      ['z', 's'],
    ],
  },
  french: {
    cue: /au[xltd]|eau|ou|oi|[éèêëç]|qu|gn|[ei]r?[tsdxz]$|[oa]n[tdc]?$|[ae]in$|ard$|ier$|^ch|^j|g[ei]|ll?e$|^l[ae]|^d[eu]/,
    rules: [
      ['e?au(x|l?[td])?$|e?au', 'o'],
      ['o[iy][sx]?$|o[iy]', 'ua'],
      ['ou[xs]?$|ou', 'u'],
      ['o?eux?', 'ö'],
      ['i(er|ez|é)$', 'je'],
      ['[ae]n[tdcs]$|on[tdcs]$', 'on'],
      ['[ae]?in$', 'en'],
      ['[ae][iy]s?$|[ae]i|e[tz]$|[éèê]e?', 'e'],
      ['(?<=r)[dts]$|(?<=[io])[ts]$|(?<=...)es?$|^h', ''],
      ['(?<!s)ch|j|ge(?=[ao])|g(?=[eiyéè])', 'S'],
      ['c?qu', 'k'],
      ['gu(?=[eiyé])', 'g'],
      ['gn', 'nj'],
      ['(?<=i)ll', 'j'],
      ['ç|c(?=[eiyéè])|z', 's'],
      ['u', 'ü'],
    ],
  },
  // Pinyin: one or two syllables.
  chinese: {
    cue: /^(([zcs]h|[b-df-hj-np-tw-z])?[aeiouü]{1,3}(ng?)?){1,2}$/,
    rules: [
      ['[xq]u', 'Sü'],
      ['ju', 'Cü'],
      ['yu', 'jü'],
      ['zh|ch|[jq]', 'C'],
      ['sh|x|^r', 'S'],
      ['c', 'Z'],
      ['h', 'X'],
      ['ian(?!g)', 'ien'],
      ['ong', 'un'],
      ['ao', 'au'],
      ['ei|ey', 'ei'],
      ['ui', 'uei'],
      ['y', 'j'],
    ],
  },
  vietnamese: {
    cue: /^ng|[đơưă\u1ea0-\u1ef9]|nh$|^(tr|th|kh|ph|ch|gi|nh|[dx])[aeiouy]{1,3}(ng?|[cmt])?$/,
    rules: [
      ['^ngh?', 'n'],
      ['^tr|^ch', 'C'],
      ['^kh', 'X'],
      ['^nh', 'nj'],
      ['^gi|^d|^x', 's'],
      ['c$|ch$', 'k'],
      ['uy', 'uj'],
    ],
  },
  // Italian and Spanish, as far as they differ from the above.
  italian: {
    cue: /(c[ei]|g[ei]|g[ln]|[cg]h[ei]).*[aeio]$|cc|gg|chi$/,
    rules: [
      ['sci(?=[aou])|sc(?=[ei])', 'S'],
      ['s?c?ch', 'k'],
      ['(cc?|gg?)i(?=[aou])|(cc?|gg?)(?=[ei])', 'C'],
      ['gli', 'lj'],
      ['gn', 'nj'],
    ],
  },
  spanish: {
    cue: /[eai]z$|[áíúñ]|j[aeiou].|ll[aeo]|[gq]u[ei]/,
    rules: [
      ['j|g(?=[ei])', 'X'],
      ['ch', 'C'],
      ['ll', 'j'],
      ['qu', 'k'],
      ['gu(?=[ei])', 'g'],
      ['z|c(?=[ei])', 's'],
      ['^h', ''],
    ],
  },
};

/** No other language is tried for a name with one of these. */
const PLAINLY_GERMAN = /mann|berg|burg|dorf|feld|kamp|brink|haus|hof|m[ae][iy]er|bach|stein|schm|schn|wald|ß|ä/;

function reader(rules: Rule[]): (word: string) => string {
  const pattern = new RegExp(rules.map(([letters]) => `(${letters})`).join('|'), 'g');
  // The rules' own groups count too.
  const sounds = rules.flatMap(([letters, sound]) => new RegExp(`${letters}|`).exec('')!.map(() => sound));
  return (word) =>
    word.replace(pattern, (_, ...groups: unknown[]) => sounds[groups.findIndex((group) => group !== undefined)]!);
}

const readGerman = reader([...MARKED, ...GERMAN]);
const FOREIGN = Object.values(LANGUAGES).map(({ cue, rules }) => ({
  cue,
  read: reader([...rules, ...MARKED, ...GERMAN]),
}));

/** Drops what nobody hears: accents that no rule used, doubled sounds, the e in -er, and voice at the end. */
function simplified(reading: string): string {
  return reading
    .replace(/[^a-zSCZXöü]/g, (letter) => plain(letter).replace(/[^a-z]/g, ''))
    .replace(/ij|ji(?=[aeou])/g, 'i')
    .replace(/(?<=i)e(?=r$)/, '')
    .replace(/[bdgv]$/, (letter) => 'ptkf'['bdgv'.indexOf(letter)]!)
    .replace(/(.)\1+/g, '$1');
}

/** Marks for tone and length, which would keep a rule from seeing the letter. */
const UNHEARD_MARKS = /[\u1ea0-\u1ef9àáâãăāìíîïīòôõōơùúûūưýÿ]/g;

/** The ways to say a word in `lower` form, the German one first. None for another script. */
export function readingsOf(word: string): string[] {
  const letters = word.replace(UNHEARD_MARKS, plain);
  const languages = PLAINLY_GERMAN.test(word) ? [] : FOREIGN.filter(({ cue }) => cue.test(word) || cue.test(letters));
  const readings = [readGerman(letters), ...languages.map(({ read }) => read(letters))].map(simplified);
  return [...new Set(readings)].filter(Boolean);
}
