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
  /\b(diese (konten|personen|liste|accounts)|alle|(?<!(von|aus) der )liste|entwurf|freigabe (durch|von|steht)|ruckfragen?|kontakt|ansprech\w+|gruss\w*|erstellt|gez|these|all|(?<!(from|off) the )list|draft|approval|contact|qustions|regards|prepared)\b/;
const ARTICLE = '(?:(?:die|der|das|ihre?|seine?|the|her|his) )?';
const AFTER_AND = new RegExp(`\\b(?:und|sowie|ebenso|and|plus) ${ARTICLE}(?=(.{1,80}))`, 'gi');
const AFTER_ONLY = new RegExp(`\\b(?:nur|lediglich|ausschließlich|only) ${ARTICLE}((?:\\S+ ?){1,3})`, 'i');
const PEOPLE =
  /^(\w+ )?(beschaftigte|mitarbeite|kolleg|\w*krafte|\w*beauftragte|\w*gruppe|team|staff|colleagus|group)|^(studi|students)/;
const NOBODY = /\b(niemand|nobody|anyone|anybody|no one)/i;
/** "Nr. 3 entfällt" is about someone, though it does not say whom. */
const ABOUT_A_ROW = /^\W*(zu |ad )?(zeilen?|rows?|lines?|nr\.?|no\.|pos\.?) ?\d+ +\p{L}/iu;
const UNTIL = /(?<!(nicht|not) .{0,30})\b(bis( zum| spatestens)?|by|frist:?|deadline:?) \d/;
const DELETING = /losch|entfern|delet|remov/;
const PERIOD = /(^|: )(austritte|abgange|leavers) (bis|by)\b/;
/** "Bitte die Spalten nicht löschen" spares nobody. */
const ABOUT_THINGS =
  /spalte|uberschrift|formel|vorlage|blatt|datei|daten\b|akten|beitrage|\b(columns?|headers?|formulas?|template|sheets?|files?|data|records|posts)\b/;
const INTRODUCES = /\b(folgende\w*|diese|following|these)\b|:$/i;
const REMARKS: CauseKind[] = ['cell', 'margin', 'note', 'remark'];

function hasEndDates({ columns }: Reading): boolean {
  return columns.some(({ kind }) => kind === 'end');
}

/** "Bitte bis 15.01.2027 löschen" gives no reason to wait. "Austritte bis 31.03.2027" does, unless each row says when. */
function speaksOfLater(text: string, reading: Reading): boolean {
  if (!hasDateToCome(text)) return false;
  const folded = fold(text);
  if (PERIOD.test(folded)) return !hasEndDates(reading);
  const asks = DELETING.test(folded) || (speaksOfLeaving(text) && /erledig|ruckmeld|action/.test(folded));
  return !(asks && UNTIL.test(folded));
}

/** Names and headings that speak of those who stay, and names with a date to come. */
export function doubtsInNames({ name, sheet = '' }: List, reading: Reading): Cause[] {
  const { header, layout } = reading;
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
    const isLater =
      /(?<!\d)20\d\d(?!\d)/.test(bare) && !hasEndDates(reading) && speaksOfLater(bare.replaceAll('_', ' '), reading);
    return isLater ? causeOf('future-date', kind, text) : [];
  });
}

/** "Nur Meier löschen" spares all the others. */
function picksSome(text: string, named: NamedElsewhere): boolean {
  const picked = AFTER_ONLY.exec(text)?.[1];
  if (!picked || !speaksOfLeaving(text) || !(DELETING.test(fold(text)) || /\bleft\b/.test(text))) return false;
  return named.inText(picked).length > 0 || named.beginsWithGroup(picked);
}

/** Whether a text is about more than the people whom it names, as "Frau Meier und die Hilfskräfte" is. */
function reachesFurther(text: string, named: NamedElsewhere): boolean {
  const joined = [...text.slice(0, 2000).matchAll(AFTER_AND)].map(([, after]) => after!);
  const isGroup = (words: string): boolean => PEOPLE.test(fold(words)) || named.beginsWithGroup(words);
  return (
    ABOUT_ALL.test(fold(text)) ||
    sparesSeveral(text) ||
    joined.some(isGroup) ||
    (joined.length > 0 && ABOUT_A_ROW.test(text))
  );
}

/**
 * What a text says about everyone. That is all of it, apart from a legend, unless it is about no more than the people
 * whom it names. `objects` says that it raises a doubt whatever its words are.
 */
function doubtsInText(whole: string, reading: Reading, named: NamedElsewhere, objects = false): Cause[] {
  const text = reading.withoutLegend(whole);
  if (picksSome(text, named)) return [causeOf('doubtful-list', 'title', whole)];
  const isObjection = objects || saysStay(text) || asksToWait(text) || sparesSeveral(text);
  if (!isObjection && !speaksOfLater(text, reading)) return [];
  if (named.inText(whole).length && !reachesFurther(text, named)) return [];
  return [causeOf(isObjection ? 'doubtful-list' : 'future-date', 'title', whole)];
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
  const namesSomeone = texts.map(({ text, row }) => named.addText(text, row));
  return texts.flatMap(({ text, row, kind }, at) => {
    if (kind === 'label')
      return /\b(oben|obig|bis hier|above)/i.test(text) && sparesSeveral(text)
        ? causeOf('doubtful-list', 'title', text)
        : [];
    const isOfStayers = kind === 'title' && namesStayers(reading.withoutLegend(text));
    if (isOfStayers && row) return causeOf('doubtful-list', 'title', text);
    // "Nicht löschen:" may be followed by a line that says whom.
    if (text.endsWith(':') && namesSomeone[at + 1]) return [];
    return doubtsInText(text, reading, named, isOfStayers || (kind === 'footnote' && ABOUT_A_ROW.test(text)));
  });
}

/** What stands in one row may be about more, as "ab hier nicht löschen" is. */
export function doubtsInRemarks(ofRows: Cause[]): Cause[] {
  const remarks = new Set(ofRows.filter(({ kind }) => REMARKS.includes(kind)).map(({ text }) => text));
  return [...remarks].filter(sparesSeveral).map((text) => causeOf('doubtful-list', 'title', text));
}

function beginsWithPerson({ cells }: Row): boolean {
  const first = cells.find(Boolean) ?? '';
  return isNameLike(first) || /^(id|email)$/.test(contentOf(first)) || /^\d{4,}$/.test(first);
}

/** A long request to wait is more than the title of a few exceptions, or a remark in a table. */
function isNotice(sentence: string): boolean {
  return (
    NOBODY.test(sentence) || (sentence.split(' ').length > 6 && asksToWait(sentence) && !INTRODUCES.test(sentence))
  );
}

/**
 * The sentences on a sheet of instructions are read like footnotes. On one that has people of its own, and in a table,
 * only a notice is. A sheet that cannot be read may hold anything.
 */
export function doubtsInSheet(name: string, table: Table | null, reading: Reading, named: NamedElsewhere): Cause[] {
  if (!table) return [causeOf('doubtful-list', 'unread-sheet', '', name)];
  const hasPeople = table.rows.slice(1).some(beginsWithPerson);
  return table.rows.flatMap((row) => {
    const isProse = !hasPeople && filledCells(row) <= 2;
    const counts = (cell: string): boolean =>
      isSentence(cell) && (isNotice(cell) || (isProse && !ABOUT_THINGS.test(fold(cell))));
    // "Niemanden löschen" is no sentence by its length, and is shaped like a name.
    const isAboutAll = filledCells(row) === 1 && NOBODY.test(textOf(row));
    if (!isAboutAll && (filledCells(row) > 3 || !row.cells.some(counts) || beginsWithPerson(row))) return [];
    // Such a sheet may have any date, such as the end of the semester.
    return doubtsInText(textOf(row), reading, named).filter(
      ({ hold, text }) => hold !== 'future-date' || DELETING.test(fold(text)),
    );
  });
}
