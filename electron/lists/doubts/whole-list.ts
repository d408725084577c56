import { causeOf, type Cause, type CauseKind } from '../../contract/causes';
import { isIdentifying } from '../../contract/lists';
import { fold } from '../../contract/spelling';
import { contentOf } from '../contents';
import type { List } from '../list';
import { asksToWait, namesStayers, saysStay, sparesSeveral, speaksOfLeaving } from '../staying-words';
import type { Row, Table } from '../table';
import { hasDateToCome } from './dates';
import type { NamedElsewhere } from './named-elsewhere';
import { filledCells, isNameLike, isSentence, textOf } from './parts';
import type { Reading } from './reading';

// What a file says against all of its rows.

/** Such a text is about the whole list, and whoever it names may be its author. */
const ABOUT_ALL =
  /\b(diese (konten|personen|liste|accounts)|alle|liste|entwurf|freigabe|ruckfragen?|kontakt|ansprech\w+|gruss\w*|erstellt|gez|these|all|list|draft|approval|contact|qustions|regards|prepared)\b/;
/** "Frau Meier und die Hilfskräfte". */
const AND_OTHERS =
  /\b(und|sowie|ebenso|auch|and|plus) (\w+ ){0,2}(beschaftigt|mitarbeit|studi|kolleg|\w*krafte|\w*beauftragte|\w*gruppe|team|staff|students|colleagus|group)/;
const ONLY = /\b(nur|lediglich|ausschliesslich|only)\b/;
const NOBODY = /\b(niemand|nobody|anyone|anybody|no one)/i;
/** "Nr. 3 entfällt" is about someone, though it does not say whom. */
const ABOUT_A_ROW = /^\W*(zu |ad )?(zeilen?|rows?|lines?|nr\.?|no\.|pos\.?) ?\d+ +\p{L}/iu;
const UNTIL = '(bis( zum| spatestens)?|by) \\d';
/** "Bitte bis 15.01.2027 löschen" gives no reason to wait, but "Austritte bis 31.03.2027" does. */
const DEADLINE = new RegExp(
  `(?<!(nicht|not) .{0,30})\\b(${UNTIL}\\S* (\\w+ ){0,4}(ge)?(losch|entfern)|(losch|entfern|delet|remov)\\w* (\\w+ ){0,3}${UNTIL})`,
);
const REMARKS: CauseKind[] = ['cell', 'margin', 'note', 'remark'];

function speaksOfLater(text: string): boolean {
  return hasDateToCome(text) && !DEADLINE.test(fold(text));
}

/** Names and headings that speak of those who stay, and names with a date to come. */
export function doubtsInNames({ name, sheet = '' }: List, { header, layout }: Reading): Cause[] {
  const headings = header?.cells.filter((_, column) => isIdentifying(layout.roles[column])) ?? [];
  const names: [CauseKind, string][] = [
    ['file-name', name],
    ['sheet-name', sheet],
    ...headings.map((heading): [CauseKind, string] => ['title', heading]),
  ];
  return names.flatMap(([kind, text]) => {
    const bare = text.replace(/\.[a-z]{2,4}$/i, '');
    if (saysStay(text) || namesStayers(bare)) return causeOf('doubtful-list', kind, text);
    // In a name, "26-11-30" is more likely a day of 2026 than of 2030.
    const isLater = /(?<!\d)20\d\d(?!\d)/.test(bare) && speaksOfLater(bare.replaceAll('_', ' '));
    return isLater ? causeOf('future-date', kind, text) : [];
  });
}

/**
 * A text is about everyone, unless it is about no more than the people `ids` whom it names, or explains a mark that
 * some rows have. `objects` says that it raises a doubt whatever its words are.
 */
function doubtsInText(text: string, ids: string[], reading: Reading, named: NamedElsewhere, objects = false): Cause[] {
  const folded = fold(text);
  const isPartial = ONLY.test(folded) && speaksOfLeaving(text);
  const isObjection = objects || saysStay(text) || asksToWait(text) || sparesSeveral(text);
  if (!isObjection && !isPartial && !speaksOfLater(text)) return [];
  const namesGroup = named.namesGroup(text, ids);
  if (!namesGroup && reading.isExplainedBy(text)) return [];
  // "Nur Meier löschen" spares all the others.
  if (isPartial && (namesGroup || ids.length)) return [causeOf('doubtful-list', 'title', text)];
  if (ids.length && !namesGroup && !ABOUT_ALL.test(folded) && !AND_OTHERS.test(folded) && !sparesSeveral(text))
    return [];
  if (isObjection) return [causeOf('doubtful-list', 'title', text)];
  return speaksOfLater(text) ? [causeOf('future-date', 'title', text)] : [];
}

/** Searches the loose text for people, and returns what it says about all. A label holds the rows below it anyway. */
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
  const ids = texts.map(({ text, row }) => named.addText(text, row));
  return texts.flatMap(({ text, row, kind }, at) => {
    if (kind === 'label')
      return /\b(oben|obig|bis hier|above)/i.test(text) && sparesSeveral(text)
        ? causeOf('doubtful-list', 'title', text)
        : [];
    const isOfStayers = kind === 'title' && namesStayers(text);
    if (isOfStayers && row && !reading.isExplainedBy(text)) return causeOf('doubtful-list', 'title', text);
    // "Nicht löschen:" may be followed by a line that says whom.
    if (text.endsWith(':') && ids[at + 1]?.length) return [];
    return doubtsInText(text, ids[at]!, reading, named, isOfStayers || (kind === 'footnote' && ABOUT_A_ROW.test(text)));
  });
}

/** What stands in one row may be about more, as "ab hier nicht löschen" is. */
export function doubtsInRemarks(ofRows: Cause[]): Cause[] {
  const remarks = new Set(ofRows.filter(({ kind }) => REMARKS.includes(kind)).map(({ text }) => text));
  return [...remarks].filter(sparesSeveral).map((text) => causeOf('doubtful-list', 'title', text));
}

/** Whether most rows below the first are those of a table, or begin with a name, a key or a number. */
function isListing(rows: Row[]): boolean {
  const isListed = (row: Row): boolean => {
    const first = row.cells.find(Boolean) ?? '';
    return filledCells(row) > 2 || isNameLike(first) || /^(id|email|number|date)$/.test(contentOf(first));
  };
  const sample = rows.slice(1, 200);
  return sample.length > 0 && sample.filter(isListed).length * 2 >= sample.length;
}

/**
 * The sentences on a sheet of instructions are read like footnotes, whereas a listing's texts are about its own rows.
 * A sheet that cannot be read may hold anything.
 */
export function doubtsInSheet(name: string, table: Table | null, reading: Reading, named: NamedElsewhere): Cause[] {
  if (!table) return [causeOf('doubtful-list', 'unread-sheet', '', name)];
  const isOfOthers = isListing(table.rows);
  const counts = (row: Row): boolean =>
    isOfOthers
      ? filledCells(row) === 1 && NOBODY.test(textOf(row))
      : filledCells(row) <= 2 && row.cells.some(isSentence);
  const texts = table.rows.filter(counts).map(textOf);
  const causes = texts.flatMap((text) => doubtsInText(text, named.inText(text), reading, named));
  // Such a sheet may have any date, such as the end of the semester.
  return causes.filter(({ hold, text }) => hold !== 'future-date' || speaksOfLeaving(text));
}
