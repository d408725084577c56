import { causeOf, type Cause, type CauseKind } from '../../contract/causes';
import { isIdentifying } from '../../contract/lists';
import { fold } from '../../contract/spelling';
import { contentOf } from '../layout/contents';
import type { List } from '../list';
import type { Row, Table } from '../table';
import type { ListAnalysis } from './analysis';
import { filledCount, isNameLike, isSentence, rowText } from './classify-rows';
import { hasFutureDate } from './dates';
import type { NamedElsewhere } from './named-elsewhere';
import { asksToSpare, asksToWait, isDraft, namesStayers, saysStay, speaksOfLeaving } from './staying-words';
import {
  beginsWithRow,
  DELETING,
  isAboutOtherRows,
  isAboutWholeList,
  sparesRowsAbove,
  sparesUnnamed,
} from './text-scope';

// What a file says against all of its rows.

const NOBODY = /\b(niemand|nobody|anyone|anybody|no one)/i;
const UNTIL = /(?<!(nicht|not) .{0,30})\b(bis( zum| spatestens)?|by|frist:?|deadline:?) \d/;
const PERIOD = /(^|: )(austritte|abgange|leavers) (bis|by)\b/;
/** "Bitte die Spalten nicht löschen" spares nobody. */
const ABOUT_THINGS =
  /spalte|keine zeilen|uberschrift|formel|vorlage|blatt|datei|daten\b|akten|beitrage|leistungen bleiben|\b(columns?|headers?|formulas?|template|sheets?|files?|data|records|posts)\b/;
const CONDITION = /\b(?:bevor|bis|solange|ehe|until|before|unless)\b/;
const INTRODUCES = /\b(folgende\w*|diese(?! liste)|following|these)\b|:$/i;
const REMARKS: CauseKind[] = ['cell', 'margin', 'note', 'remark'];

function hasEndDates({ columns }: ListAnalysis): boolean {
  return columns.some(({ kind }) => kind === 'end');
}

/** "Bitte bis 15.01.2027 löschen" gives no reason to wait. "Austritte bis 31.03.2027" does, unless each row says when. */
function hasDateToWaitFor(text: string, analysis: ListAnalysis): boolean {
  if (!hasFutureDate(text)) return false;
  const folded = fold(text);
  if (PERIOD.test(folded)) return !hasEndDates(analysis);
  const asks = DELETING.test(folded) || (speaksOfLeaving(text) && /erledig|ruckmeld|action/.test(folded));
  return !(asks && UNTIL.test(folded));
}

/** Doubts from the file's name, the sheet's name and the people's headings: "Bleiben.xlsx", a draft, a future date. */
export function doubtsInNames({ name, sheet = '' }: List, analysis: ListAnalysis): Cause[] {
  const { header, layout } = analysis;
  const headings = header?.cells.filter((_, column) => isIdentifying(layout.roles[column])) ?? [];
  const names: [CauseKind, string][] = [
    ['file-name', name],
    ['sheet-name', sheet],
    ...headings.map((heading): [CauseKind, string] => ['title', heading]),
  ];
  return names.flatMap(([kind, text]) => {
    const bare = text.replace(/\.[a-z]{2,4}$/i, '');
    if (saysStay(text) || namesStayers(bare) || isDraft(bare)) return causeOf('doubtful-list', kind, text);
    // In a name, "26-11-30" is more likely a day of 2026 than of 2030.
    const isLater =
      /(?<!\d)20\d\d(?!\d)/.test(bare) &&
      !hasEndDates(analysis) &&
      hasDateToWaitFor(bare.replaceAll('_', ' '), analysis);
    return isLater ? causeOf('future-date', kind, text) : [];
  });
}

/**
 * The doubts that a text raises about the whole list. A legend raises none, nor does a text that is only about the
 * people whom it names. With `isKnownObjection`, it needs no words that ask to spare someone.
 */
function doubtsInText(whole: string, analysis: ListAnalysis, named: NamedElsewhere, isKnownObjection = false): Cause[] {
  const text = analysis.withoutLegend(whole);
  if (sparesUnnamed(whole, text, named)) return [causeOf('doubtful-list', 'title', whole)];
  const isObjection = isKnownObjection || asksToSpare(text);
  if (!isObjection && !hasDateToWaitFor(text, analysis)) return [];
  if (named.idsIn(whole).length && !isAboutWholeList(text, named)) return [];
  return [causeOf(isObjection ? 'doubtful-list' : 'future-date', 'title', whole)];
}

/** Searches the loose text for people, and returns what it says about all. A label holds the rows below it anyway. */
export function doubtsInTexts(list: List, analysis: ListAnalysis, named: NamedElsewhere): Cause[] {
  const { classified, header } = analysis;
  // A signature can look like a person, but does not fill a row of the table.
  const cells = Math.min(2, ...classified.people.slice(0, 1).map(filledCount));
  const lastPerson = classified.people.findLast((row) => filledCount(row) >= cells)?.number ?? 0;
  const notes = [...classified.titles, header ?? [], ...classified.texts].flat().flatMap((row) => row.cellNotes ?? []);
  const texts = [
    ...classified.titles.map((row) => ({ text: rowText(row), row: row.number, kind: 'title' })),
    ...classified.texts.map((row) => ({
      text: rowText(row),
      row: row.number,
      kind: row.number < lastPerson ? 'label' : 'footnote',
    })),
    // Outside the rows, a page header or a text box may be the list's title.
    ...[...(list.looseTexts ?? []), ...notes].map((text) => ({ text, row: 0, kind: 'title' })),
  ];
  const namesSomeone = texts.map(({ text, row }) => named.addText(text, row));
  return texts.flatMap(({ text, row, kind }, at) => {
    if (kind === 'label') return sparesRowsAbove(text) ? causeOf('doubtful-list', 'title', text) : [];
    const isAboutStayers = kind === 'title' && namesStayers(analysis.withoutLegend(text));
    if (isAboutStayers && row) return causeOf('doubtful-list', 'title', text);
    // "Nicht löschen:" may be followed by a line that says whom.
    if (text.endsWith(':') && namesSomeone[at + 1]) return [];
    return doubtsInText(
      text,
      analysis,
      named,
      isAboutStayers || isDraft(text) || (kind === 'footnote' && beginsWithRow(text)),
    );
  });
}

/** Doubts about the whole list from one row's remark, such as "ab hier nicht löschen". */
export function doubtsInRemarks(ofRows: Cause[], named: NamedElsewhere): Cause[] {
  const remarks = new Set(ofRows.filter(({ kind }) => REMARKS.includes(kind)).map(({ text }) => text));
  return [...remarks]
    .filter((text) => isAboutOtherRows(text, named))
    .map((text) => causeOf('doubtful-list', 'title', text));
}

function beginsWithPerson({ cells }: Row): boolean {
  const first = cells.find(Boolean) ?? '';
  return isNameLike(first) || /^(id|email)$/.test(contentOf(first)) || /^\d{4,}$/.test(first);
}

/**
 * Whether a sentence on another sheet addresses the whole list. A short request to wait may only be the title of a few
 * exceptions, so it must be long, mention the list, or be signed.
 */
function isNotice(sentence: string, isSigned: boolean): boolean {
  const isAboutMore = isSigned || sentence.split(' ').length > 6 || /\bliste?\b/i.test(sentence);
  return NOBODY.test(sentence) || (isAboutMore && asksToWait(sentence) && !INTRODUCES.test(sentence));
}

/** In "Do not delete until the files are saved", it is not the files that stay. */
function isAboutThings(sentence: string): boolean {
  return ABOUT_THINGS.test(fold(sentence).split(CONDITION, 1)[0]!);
}

/**
 * Searches another sheet for people, and returns what it says about all. The sentences on a sheet of instructions are
 * read like footnotes. On one that has people of its own, and in a table, only a notice is. A sheet that cannot be read
 * may hold anything.
 */
export function doubtsInSheet(
  name: string,
  table: Table | null,
  analysis: ListAnalysis,
  named: NamedElsewhere,
): Cause[] {
  if (!table) return [causeOf('doubtful-list', 'unread-sheet', '', name)];
  const namesSomeone = named.addSheet(name, table);
  const hasPeople = table.rows.slice(1).some(beginsWithPerson);
  const last = table.rows.at(-1);
  const endsWithStranger = !namesSomeone && !!last && filledCount(last) === 1 && isNameLike(rowText(last));
  const isRelevant = (row: Row): boolean => {
    if (filledCount(row) > 3) return false;
    const cells = row.cells.filter(Boolean);
    const [first = '', second = ''] = cells;
    // "Niemanden löschen" is no sentence by its length, and is shaped like a name.
    if (cells.length === 1 && NOBODY.test(first)) return true;
    // "Chemie | bitte nicht löschen" and "Status | Entwurf, noch nicht löschen" begin like a person.
    if (cells.length === 2 && isSentence(second) && asksToSpare(second))
      if (named.beginsWithGroup(first) || isDraft(second)) return true;
    const isSigned = endsWithStranger && row === table.rows.at(-2) && /\b(bitte|please)\b|!/i.test(first);
    const isProse = !hasPeople && cells.length <= 2;
    const mayConcernList = (cell: string): boolean => isNotice(cell, isSigned) || (isProse && !isAboutThings(cell));
    return cells.some((cell) => isSentence(cell) && mayConcernList(cell)) && !beginsWithPerson(row);
  };
  // Such a sheet may have any date, such as the end of the semester.
  return table.rows
    .filter(isRelevant)
    .flatMap((row) => doubtsInText(rowText(row), analysis, named))
    .filter(({ hold, text }) => hold !== 'future-date' || DELETING.test(fold(text)));
}
