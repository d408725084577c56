import type { Person } from '../../electron/contract/people';

/** By family name, then given name. As one text, "Müller-Lüdenscheid, Anna" would come before "Müller, Zoe". */
export function inNameOrder<T>(items: readonly T[], personOf: (item: T) => Person, language: string): T[] {
  const { compare } = new Intl.Collator(language, { numeric: true });
  const firstKey = ({ familyName, givenName, username }: Person): string => familyName || givenName || username;
  return items.toSorted((one, other) => {
    const a = personOf(one);
    const b = personOf(other);
    return compare(firstKey(a), firstKey(b)) || compare(a.givenName, b.givenName);
  });
}
