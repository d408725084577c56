import { lower, parseQuery, plain, withoutTitles, wordsOf } from '../contract/spelling';
import type { Person } from '../contract/people';
import type { ColumnRole } from '../contract/views';
import { isId } from '../directory/identify';

/** What one row says about whom it means. */
export interface Clues {
  id: string;
  username: string;
  email: string;
  /** In any order of its parts. */
  name: string;
  givenName: string;
  familyName: string;
  /** A single word or address that may be a username or something else. */
  unlabelled: string;
}

export function cluesOf(cells: string[], roles: ColumnRole[]): Clues {
  const clues: Clues = { id: '', username: '', email: '', name: '', givenName: '', familyName: '', unlabelled: '' };
  for (const [column, role] of roles.entries()) {
    const cell = cells[column];
    if (!cell || role === 'ignore') continue;
    if (role === 'email') clues.email = parseQuery(cell).exact;
    else if (role === 'name') clues.name = `${clues.name} ${cell}`.trim();
    else if (role !== 'mixed') clues[role] = cell;
    else if (isId(cell)) clues.id = cell;
    else if (/<.*@.*>|^mailto:/i.test(cell)) clues.email = parseQuery(cell).exact;
    else if (/[\s,]/.test(cell.replace(/[,;]$/, ''))) clues.name = cell;
    else clues.unlabelled = cell.replace(/[,;]$/, '');
  }
  return { ...clues, id: lower(clues.id), username: lower(clues.username), unlabelled: lower(clues.unlabelled) };
}

export function fullName({ name, givenName, familyName }: Clues): string {
  return givenName || familyName ? `${givenName} ${familyName}`.trim() : name;
}

/**
 * Stricter than the search: ü equals ue, and ü equals u, but ue does not equal u.
 * Michael and Michal, or Bauer and Baur, are different people.
 */
function isSameName(a: string, b: string): boolean {
  const forms = [plain, (word: string) => plain(word.replace(/[äöü]/g, '$&e').replaceAll('ø', 'oe'))];
  if (a === b) return true;
  const [left, right] = [wordsOf(a), wordsOf(b)];
  return forms.some((form) => left.map(form).sort().join(' ') === right.map(form).sort().join(' '));
}

/** Whether the row gives this person's whole name. */
export function namesPerson(clues: Clues, { givenName, familyName }: Person): boolean {
  const fits = (written: string, real: string): boolean =>
    isSameName(written, real) || isSameName(withoutTitles(written), real);
  if (clues.givenName || clues.familyName)
    return fits(clues.givenName, givenName) && fits(clues.familyName, familyName);
  const joined = lower(clues.name || clues.unlabelled);
  return (
    fits(joined, `${givenName} ${familyName}`) || (/[^ -~]/.test(joined) && joined === lower(familyName + givenName))
  );
}
