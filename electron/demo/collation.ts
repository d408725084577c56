import type { DemoUser } from './users';

/** As the database compares: blind to case and accents, but ß, ł, ı and đ are letters of their own. */
export function collate(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .replace(/\P{M}/gu, (letter) => (/\p{sc=Latin}/u.test(letter) ? letter.normalize('NFD')[0]! : letter))
    .toLowerCase();
}

/** SQL's LIKE with a `%` on both sides. */
function like(pattern: string): (text: string) => boolean {
  const literal = (char: string): string => `\\u{${char.codePointAt(0)!.toString(16)}}`;
  const pieces = [''];
  for (const token of collate(pattern).match(/\\.|./gsu) ?? []) {
    if (token === '%') pieces.push('');
    else pieces[pieces.length - 1] += token === '_' ? '.' : literal([...token].at(-1)!);
  }
  const expressions = pieces.filter(Boolean).map((piece) => new RegExp(piece, 'gsu'));
  return (text) => {
    let at = 0;
    return expressions.every((expression) => {
      expression.lastIndex = at;
      return expression.test(text) && (at = expression.lastIndex) >= 0;
    });
  };
}

/** `filter[fields]=lecturer` of the course search. */
export function lecturerSearch(text: string): (user: DemoUser) => boolean {
  const matches = like(text.trim());
  return ({ family, given, username }) =>
    [`${family}, ${given}`, `${given} ${family}`, username].map(collate).some(matches);
}

/** `filter[q]` of the course search, as far as titles go. */
export function titleSearch(text: string): (title: string) => boolean {
  const matches = like(text.trim());
  return (title) => matches(collate(title));
}

const searched = new WeakMap<DemoUser, { source: string; fields: string[] }>();

/** `filter[search]`: names in either order and the username, never the e-mail address. */
export function userSearch(text: string): (user: DemoUser) => boolean {
  const matches = like(text.replaceAll(' ', '% '));
  return (user) => {
    const source = `${user.family}\n${user.given}\n${user.username}`;
    if (searched.get(user)?.source !== source) {
      const [family, given, username] = collate(source).split('\n');
      searched.set(user, { source, fields: [`${family}, ${given}`, `${family} ${given} ${family}`, username!] });
    }
    return searched.get(user)!.fields.some(matches);
  };
}
