import { causeOf, type Cause } from '../../contract/causes';
import { isIdentifying } from '../../contract/lists';
import { fold } from '../../contract/spelling';
import type { List } from '../list';
import { asksToWait, isLegend, namesStayers, saysStay, speaksOfLeaving } from '../staying-words';
import type { Table } from '../table';
import { hasDateToCome } from './dates';
import type { NamedElsewhere } from './named-elsewhere';
import { filledCells, textOf } from './parts';
import type { Reading } from './reading';

// What a file says against all of its rows.

/** Such a text is about the whole list, and whoever it names may be its author. */
const ABOUT_ALL =
  /\b(diese (konten|personen|liste|accounts)|alle|liste|ruckfragen?|kontakt|ansprech\w+|gruss\w*|erstellt|gez|these|all|list|contact|qustions|regards|prepared)\b/;
/** "Nr. 3 entfällt" is about someone, though it does not say whom. */
const ABOUT_A_ROW = /^\W*(zu |ad )?(zeilen?|rows?|lines?|nr\.?|no\.|pos\.?) ?\d+ +\p{L}/iu;
/** "Bitte bis 15.01.2027 löschen" gives no reason to wait. */
const DEADLINE = /(?<!(nicht|not) .{0,30})\b(bis( zum| spatestens)?|by) \d/;

/** Names and headings that speak of those who stay. */
export function doubtsInNames({ name, sheet = '' }: List, { header, layout }: Reading): Cause[] {
  const headings = header?.cells.filter((_, column) => isIdentifying(layout.roles[column])) ?? [];
  return [
    causeOf('doubtful-list', 'file-name', name),
    causeOf('doubtful-list', 'sheet-name', sheet),
    ...headings.map((heading) => causeOf('doubtful-list', 'title', heading)),
  ].filter(({ text }) => saysStay(text) || namesStayers(text.replace(/\.\w{2,4}$/, '')));
}

/**
 * Searches the loose text for people. Text that names none of them is about all, unless it is a label, which holds its
 * own rows, or a legend such as "gelb = bleibt" in a list where some row is marked.
 */
export function doubtsInTexts(list: List, reading: Reading, named: NamedElsewhere): Cause[] {
  const { parts, header } = reading;
  // A signature can look like a person, but does not fill a row of the table.
  const cells = Math.min(2, ...parts.people.slice(0, 1).map(filledCells));
  const lastPerson = parts.people.findLast((row) => filledCells(row) >= cells)?.number ?? 0;
  const notes = [...parts.titles, header ?? [], ...parts.texts].flat().flatMap((row) => row.cellNotes ?? []);
  const texts = [
    ...parts.titles.map((row) => ({ text: textOf(row), row: row.number, kind: 'title' })),
    ...parts.texts.map((row) => ({
      text: textOf(row),
      row: row.number,
      kind: row.number < lastPerson ? 'label' : 'footnote',
    })),
    // Outside the rows, a page header or a text box may be the list's title.
    ...[...(list.looseTexts ?? []), ...notes].map((text) => ({ text, row: 0, kind: 'title' })),
  ];
  const namesSomeone = texts.map(({ text, row }) => named.addText(text, row));
  const isMarked = texts.some(({ text }) => isLegend(text)) && reading.hasMarkedRow();
  return texts.flatMap(({ text, row, kind }, at) => {
    if (kind === 'label' || (isMarked && isLegend(text))) return [];
    if (kind === 'title' && row && namesStayers(text)) return causeOf('doubtful-list', 'title', text);
    // "Nicht löschen:" may be followed by a line that says whom.
    if (text.endsWith(':') && namesSomeone[at + 1]) return [];
    if (namesSomeone[at] && !ABOUT_ALL.test(fold(text))) return [];
    if (
      saysStay(text) ||
      asksToWait(text) ||
      (kind === 'footnote' && ABOUT_A_ROW.test(text)) ||
      (kind === 'title' && namesStayers(text))
    )
      return causeOf('doubtful-list', 'title', text);
    const isDeadline = speaksOfLeaving(text) && DEADLINE.test(fold(text));
    return !isDeadline && hasDateToCome(text) ? causeOf('future-date', 'title', text) : [];
  });
}

/** A sheet of instructions may ask to wait. One that cannot be read may hold anything. */
export function doubtsInSheet(name: string, table: Table | null): Cause[] {
  if (!table) return [causeOf('doubtful-list', 'unread-sheet', '', name)];
  const lines = table.rows.filter((row) => filledCells(row) === 1).map(textOf);
  const forEveryone = /\b(niemand|nobody|anyone|anybody|no one)/i;
  return lines
    .filter((text) => forEveryone.test(text) && (asksToWait(text) || saysStay(text)))
    .map((text) => causeOf('doubtful-list', 'title', text));
}
