import type { ComparedField, Person } from '../contract/people';
import { lower } from '../contract/spelling';

function isOtherText(a: string, b: string): boolean {
  return a !== b && a.normalize('NFC') !== b.normalize('NFC');
}

/** Stud.IP ignores the case of usernames and addresses. */
function isOtherKey(a: string, b: string): boolean {
  return a !== b && lower(a) !== lower(b);
}

const DIFFERS: Record<ComparedField, (a: Person, b: Person) => boolean> = {
  name: (a, b) => isOtherText(`${a.givenName} ${a.familyName}`, `${b.givenName} ${b.familyName}`),
  username: (a, b) => isOtherKey(a.username, b.username),
  email: (a, b) => !!a.email && !!b.email && isOtherKey(a.email, b.email),
  permission: (a, b) => a.permission !== b.permission,
  locked: (a, b) => a.locked !== undefined && b.locked !== undefined && a.locked !== b.locked,
};

/** Those of `fields` in which two people differ. A title is no difference, nor is what one side hides or does not tell. */
export function differencesIn<Field extends ComparedField>(fields: readonly Field[], a: Person, b: Person): Field[] {
  return fields.filter((field) => DIFFERS[field](a, b));
}
