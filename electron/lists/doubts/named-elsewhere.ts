import { causeOf, type Cause } from '../../contract/causes';
import { isIdentifying } from '../../contract/lists';
import type { Person } from '../../contract/people';
import { lower, wordsOf } from '../../contract/spelling';
import { appendTo } from '../../maps/append-to';
import { memo } from '../../maps/memo';
import { Mentions } from '../../matching/mentions';
import { KEEP_WORDS } from '../../matching/objection';
import { SALUTATIONS } from '../../people/name-words';
import { distinctPeople } from '../../people/record';
import { nameParts } from '../../people/written-name';
import type { Row, Table } from '../table';
import type { ListAnalysis } from './analysis';
import { cluesOrNone, filledCount, isNameLike, rowText } from './classify-rows';
import { clip } from './clip';
import type { ColumnKind } from './column-kinds';
import { cellAt, columnName, type ClassifiedColumn } from './columns';
import { asksToSpare, namesStayers, saysStay } from './staying-words';
import { NEARLY_ALL } from './trait';

/**
 * The columns that are searched for people. A descriptive one may hold a town called Weber, or a postcode that is a
 * username.
 */
const MAY_NAME: ColumnKind[] = ['deciding', 'remark', 'margin', 'unknown'];

const NUMBERING = /n(umme)?r\b|number|\b(no|id)\b/i;
/** Long enough to be no count, and no year. */
const PERSONAL_NUMBER = /^(?!(19|20)\d\d$)[a-z]{0,3}\d{4,}$/i;

const EXCEPTIONS = new RegExp(KEEP_WORDS, 'i');
const GROUP_WORDS = 6;

/** "Frau Meier". */
function addressesSomeone(cell: string): boolean {
  return SALUTATIONS.has(lower(/^\p{Lu}\p{L}+/u.exec(cell)?.[0] ?? ''));
}

/** Finds the people of a list in the rest of its file. */
export class NamedElsewhere {
  /** By person. */
  readonly doubts = new Map<string, Cause[]>();
  private readonly mentions: Mentions;
  private readonly familyNames: Set<string>;
  /** By the words of a descriptive value, who has it. */
  private groups?: Map<string, Set<string>>;
  private readonly inCell = memo((cell) => [...this.mentions.in([cell])], 5000);

  /** `found` holds each row that names someone for certain. `others` are looked for too. */
  constructor(
    private readonly analysis: ListAnalysis,
    private readonly found: Map<Row, Person>,
    others: Person[],
  ) {
    const people = distinctPeople([...found.values(), ...others]);
    this.mentions = new Mentions(people);
    this.familyNames = new Set(people.map(({ familyName }) => lower(familyName)));
    // The file may know a person by a number or an address that Stud.IP does not show.
    for (const [row, { id }] of found) for (const key of this.keysIn(row)) this.mentions.addKey(key, id);
    for (const column of analysis.columns) this.addNumbersIn(column);
  }

  /** A staff number tells Stud.IP nothing, but the rest of the file may go by it. */
  private addNumbersIn({ index, heading }: ClassifiedColumn): void {
    if (!NUMBERING.test(heading)) return;
    const numbered = [...this.found].filter(([row]) => PERSONAL_NUMBER.test(cellAt(row, index)));
    if (new Set(numbered.map(([row]) => cellAt(row, index))).size < numbered.length * NEARLY_ALL) return;
    for (const [row, { id }] of numbered) this.mentions.addKey(cellAt(row, index), id);
  }

  /** A row's ids, usernames, addresses and number. */
  private keysIn(row: Row): string[] {
    const clues = cluesOrNone(row, this.analysis.layout.roles);
    return typeof clues === 'string' ? [] : [...clues.keys, clues.number ?? []].flat().map(({ value }) => value);
  }

  addDoubt(ids: Iterable<string>, cause: Cause, row = 0): void {
    for (const id of new Set(ids)) appendTo(this.doubts, id, row ? { ...cause, row } : cause);
  }

  /** In a sentence, a family name is enough. A whole name with another given name is someone else. */
  idsIn(text: string): string[] {
    const isWholeName = isNameLike(text) && nameParts(text).join(' ').includes(' ');
    const isOther = isWholeName && !this.familyNames.has(lower(text));
    return [...this.mentions.in([text]), ...(isOther ? [] : this.mentions.byFamilyName(text))];
  }

  /** The members of each department or the like that these words begin with, if only some rows have it. */
  private groupsAtStart(words: string[]): Set<string>[] {
    const groups = (this.groups ??= this.findGroups());
    return words
      .slice(0, GROUP_WORDS)
      .flatMap((_, last) => groups.get(words.slice(0, last + 1).join(' ')) ?? [])
      .filter((members) => members.size < this.found.size);
  }

  beginsWithGroup(text: string): boolean {
    return this.groupsAtStart(wordsOf(text.slice(0, 200))).length > 0;
  }

  /** The groups that stand anywhere in the text. */
  groupsIn(text: string): Set<string>[] {
    const words = wordsOf(clip(text));
    return words.flatMap((_, first) => this.groupsAtStart(words.slice(first, first + GROUP_WORDS)));
  }

  private findGroups(): Map<string, Set<string>> {
    const groups = new Map<string, Set<string>>();
    const keyOf = memo((cell) => (/\p{L}{5}/u.test(cell) ? wordsOf(cell).join(' ') : ''), 5000);
    for (const { index } of this.analysis.columns.filter(({ kind }) => kind === 'descriptive')) {
      for (const [row, { id }] of this.found) {
        const key = keyOf(cellAt(row, index));
        if (key) groups.set(key, (groups.get(key) ?? new Set<string>()).add(id));
      }
    }
    return groups;
  }

  /** Adds a doubt for everyone whom the text names, and returns whether it names anyone. */
  addText(text: string, row = 0, except?: string): boolean {
    const ids = this.idsIn(text).filter((id) => id !== except);
    this.addDoubt(ids, causeOf('marked', 'mention', text), row);
    return ids.length > 0;
  }

  /** Whom a row of the list may mean that was not looked up. With a key, it does not mean a namesake. */
  possibleIdsOf(row: Row): string[] {
    const { roles } = this.analysis.layout;
    const keys = this.keysIn(row);
    const cells = keys.length ? keys : row.cells.filter((_, at) => isIdentifying(roles[at]));
    return [...this.mentions.in(cells)];
  }

  /** Adds a doubt for the other people who are named in a row's remarks, notes and unknown columns. */
  addCellsOf(row: Row): void {
    const own = this.found.get(row)?.id;
    for (const note of row.cellNotes ?? []) this.addText(note, row.number, own);
    for (const column of this.analysis.columns) {
      const { index, kind } = column;
      const cell = cellAt(row, index);
      if (!MAY_NAME.includes(kind) || !/\p{L}{2}/u.test(cell)) continue;
      if (kind === 'remark' || kind === 'margin') this.addText(cell, row.number, own);
      else {
        const ids = this.inCell(cell);
        // A column that repeats the row's own name would name each namesake too.
        if (ids.length && (own === undefined || !ids.includes(own)))
          this.addDoubt(ids, causeOf('marked', 'other-column', '', columnName(column)), row.number);
      }
    }
  }

  /** Adds a doubt for everyone whom another sheet names, and returns whether it names anyone. */
  addSheet(name: string, { rows, looseTexts = [] }: Table): boolean {
    const listsExceptions = [name, ...rows.slice(0, 2).map(rowText)].some(
      (text) => namesStayers(text) || saysStay(text),
    );
    const named = new Set(looseTexts.flatMap((text) => this.idsIn(text)));
    const groups = new Set<Set<string>>();
    for (const row of rows) {
      const ids = [...this.mentions.in(row.cells)];
      // In a table of other people, a family name alone is mostly a namesake's.
      const isText = filledCount(row) === 1 || (!ids.length && (listsExceptions || asksToSpare(rowText(row))));
      const texts = row.cells.filter((cell) => cell && (isText || addressesSomeone(cell)));
      const found = [...ids, ...[...texts, ...(row.cellNotes ?? [])].flatMap((text) => this.idsIn(text))];
      for (const id of found) named.add(id);
      // Among the exceptions, "alle aus der Bibliothek" is one more entry.
      const first = listsExceptions && filledCount(row) <= 2 && !found.length ? row.cells.find(Boolean) : undefined;
      if (first && (/^(alle|all|everyone)\b/i.test(first) || (EXCEPTIONS.test(name) && this.beginsWithGroup(first))))
        for (const group of this.groupsIn(first)) groups.add(group);
    }
    for (const ids of [named, ...groups]) this.addDoubt(ids, causeOf('marked', 'other-sheet', '', name));
    return named.size > 0;
  }
}
