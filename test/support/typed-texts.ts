import fc from 'fast-check';

/** Up to two words of these people: whole, mangled, cut short, or noise. */
export function typedTexts(people) {
  const word = fc.constantFrom(
    ...people.flatMap((each) => [each.givenName, each.familyName, each.username, each.email]),
  );
  const mangled = fc
    .tuple(word, fc.nat(8), fc.nat(3), fc.constantFrom('', 'e', 'y', 'ß', '_', ' '))
    .map(([text, at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut));
  const term = fc.oneof(
    word,
    mangled,
    fc.tuple(word, fc.nat(2), fc.nat(7)).map(([text, from, length]) => text.slice(from, from + length)),
    fc.string({ unit: 'grapheme', maxLength: 4 }),
  );
  return fc.array(term, { maxLength: 2 }).map((terms) => terms.join(' '));
}
