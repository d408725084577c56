import { wordsOf } from '../contract/spelling';

// The words that stand in or around a name. Search, lists and reviews all read them here. All are in `lower` form.

function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(' '));
}

/** The salutations that are family names too. A list takes one off only if a whole name follows. */
export const NAME_LIKE_SALUTATIONS = setOf('doktor fräulein kollege madame mister monsieur');

/** The salutations with which many names begin: Strauß, Ostrowski. Search passes one over only if a whole name follows. */
export const PREFIX_LIKE_SALUTATIONS = setOf('str ostr');

/** What people put before a name, with or without a dot. */
export const SALUTATIONS: ReadonlySet<string> = new Set([
  ...setOf('frau fr frl herr herrn hr hrn kollegin mr mrs ms mx miss mme'),
  ...setOf('dr doktorin prof professor professorin pd std ostd'),
  ...PREFIX_LIKE_SALUTATIONS,
  ...NAME_LIKE_SALUTATIONS,
]);

/** Those that a list takes off even if no space follows their dot. "Fr.Wilhelm" is how Friedrich Wilhelm is shortened. */
export const UNSPACED_SALUTATIONS = [...SALUTATIONS].filter((word) => word !== 'fr');

/** What stands between a name and a former one. */
export const BEFORE_FORMER_NAME = ['geb.', 'geboren', 'geborene', 'geborener', 'née', 'verh.', 'ehem.'];

/** The particles that also join a name to an institute, as in "Meier von der Physik". */
export const GERMAN_PARTICLES = setOf('von vom zu zum zur der den dem');

/** The particles that are given names too, as in "Luca Ben". */
const GIVEN_NAME_PARTICLES = setOf('ben bin');

/** The particles that are as often a part of a family name, as in "Do Nguyen". They stay among its stems. */
const FAMILY_NAME_PARTICLES = setOf('do te');

/** The particles that are nobody's username, unlike "das" or "ten". Among lower-case words, one shows that they are a name. */
export const UNMISTAKABLE_PARTICLES = setOf('von van de del den der zu la al el');

export const PARTICLES: ReadonlySet<string> = new Set([
  ...setOf('della di da das dos du le ter ten ibn'),
  ...UNMISTAKABLE_PARTICLES,
  ...FAMILY_NAME_PARTICLES,
  ...GERMAN_PARTICLES,
  ...GIVEN_NAME_PARTICLES,
]);

/** The fillers that occur among particles: "von und zu", "des Coudres". */
const FILLERS_AMONG_PARTICLES = setOf('und des');

/** They say nothing in the name of an institute or a family, or in a query such as "Meier aus der Physik". */
export const FILLERS: ReadonlySet<string> = new Set([
  ...setOf('für fuer aus im in am bei beim vom die of for and from the'),
  ...FILLERS_AMONG_PARTICLES,
]);

/** Whether a word after a given name can only belong to the family name, as in "Berg, Jan van der". */
export function leadsFamilyName(word: string): boolean {
  return FILLERS_AMONG_PARTICLES.has(word) || (PARTICLES.has(word) && !GIVEN_NAME_PARTICLES.has(word));
}

function isMinorWord(word: string): boolean {
  return FILLERS.has(word) || (PARTICLES.has(word) && !FAMILY_NAME_PARTICLES.has(word));
}

/** The words of a family name without its particles and fillers. A name that has no others keeps them all, as Le does. */
export function familyStems(familyName: string): string[] {
  const words = wordsOf(familyName);
  if (words.every(isMinorWord)) return words;
  // The Im of "Im-Sperling" is a name, unlike that of "Im Obersteg".
  const hyphenated = familyName.includes('-') ? wordsOf(familyName.match(/\S+-\S+/g)?.join(' ') ?? '') : [];
  return words.filter((word) => !isMinorWord(word) || (FILLERS.has(word) && hyphenated.includes(word)));
}

const DEGREES = setOf('phd mba msc bsc');
const DOTTED_TITLE =
  /^(dr|prof|pd|apl|jun|univ|priv|doz|em|med|dent|vet|rer|nat|pol|soc|oec|phil|jur|theol|habil|hc|mult|des|in|ing|mag|mrs?|ms|dipl\p{L}*|[bm](a|sc|ed|eng)|ll[bm]|phd)+$/u;

/** Whether a word is a degree, or a title written with dots. */
export function isTitle(word: string): boolean {
  return DEGREES.has(word) || (word.includes('.') && word.length < 30 && DOTTED_TITLE.test(word.replace(/[.-]/g, '')));
}
