import type { Person } from '../../electron/contract/people';
import { formatDate, t } from '../platform/language';
import { keyOf, navigation, type Listed } from '../platform/navigation.svelte';
import { isNarrow } from '../platform/panes';
import { showPersonMenu } from './actions';

// What the tables of people share.

export function nameKey(person: Person | null | undefined): string {
  return person ? `${person.familyName || person.formattedName}\t${person.givenName}` : '';
}

export function personText(person: Person | null | undefined): string {
  return person ? `${person.formattedName} ${person.username} ${person.email} ${person.permission}` : '';
}

/** 0 is never. Anything else that is no time is unknown. */
export function dayCell(at: number | null | undefined): string {
  return at ? formatDate(at, { dateStyle: 'medium' }) : at === 0 ? t('never', 'nie') : '–';
}

interface CardProps<T> {
  isCurrent(row: T): boolean;
  onopen(row: T): void;
  onstep(row: T): void;
  onmenu(event: Event, row: T): void;
}

/** For a table whose rows open a card beside it. `entryOf` gives null for a row that has none. */
export function openingCards<T>(entryOf: (row: T) => Listed | null): CardProps<T> {
  const withEntry = (row: T, use: (entry: Listed) => unknown): void => {
    const entry = entryOf(row);
    if (entry) use(entry);
  };
  return {
    isCurrent: (row) => !!navigation.detail && keyOf(entryOf(row)) === keyOf(navigation.detail),
    onopen: (row) => withEntry(row, (entry) => navigation.openPerson(entry)),
    // An open card follows the keys. A closed one stays closed, so that the table keeps its width.
    onstep: (row) =>
      withEntry(row, (entry) => navigation.detail && !isNarrow.current && navigation.glanceAt(entry, 'stepping')),
    onmenu: (event, row) => withEntry(row, (entry) => showPersonMenu(event, entry)),
  };
}
