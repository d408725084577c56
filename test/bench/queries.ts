import type { Person } from '../../electron/contract/people';
import { Random } from '../../electron/demo/random';

/** What is in the box after each key, while people are searched the ways users do. */
export function keystrokes(people: Person[], count: number) {
  const random = new Random('queries');
  const ways = [
    (each: Person) => each.familyName,
    (each: Person) => `${each.givenName} ${each.familyName}`,
    (each: Person) => `${each.familyName} ${each.givenName.slice(0, 3)}`,
    (each: Person) => each.username,
    (each: Person) => each.email.slice(0, each.email.indexOf('@') + 4),
  ];
  const texts = Array.from({ length: count }, (_, index) =>
    ways[index % ways.length](random.pick(people)).toLowerCase(),
  );
  return texts.flatMap((text) => [...text].map((_, index) => text.slice(0, index + 1)));
}
