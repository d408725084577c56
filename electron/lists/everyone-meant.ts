import { isIdentifying, type ListLayout, type RowResult } from '../contract/lists';
import type { ListCounts } from '../contract/review';
import { lower, withoutTitles } from '../contract/spelling';
import { findPeople } from '../search/find';
import { parseSearch } from '../search/query';
import { findIn, type Segment } from '../search/segment';
import { nameKey } from '../search/words';
import { addressesIn } from './clues';
import { dataRows, type List } from './list';
import type { MatriculationNumbers } from './numbers';
import type { Row } from './table';
import { withoutRemarks } from './written-name';

// For "who is not on this list". A look-up errs on the side of finding nobody; here that would make a member a leaver.
// So this errs the other way, and collects everyone whom any part of the file may mean.

/** `named` by a row for certain, a `candidate` of an uncertain row, or `mentioned` in a cell that is not looked up. */
export type Meaning = 'named' | 'candidate' | 'mentioned';

const EXAMPLES = 10;
const MAX_TEXT = 300;

export class PeopleMeant {
  readonly people = new Map<string, Meaning>();
  private readonly searched = new Set<string>();
  private readonly addedHolders = new Set<string[]>();

  constructor(
    private readonly segments: readonly Segment[],
    private readonly numbers: MatriculationNumbers,
  ) {}

  /** The first meaning stays, so the surest must be added first. */
  private add(people: readonly { id: string }[], meaning: Meaning): void {
    for (const { id } of people) if (!this.people.has(id)) this.people.set(id, meaning);
  }

  /** All whose name fits however loosely, also as a short form or beside a further name. A look-up shows only a few. */
  private addSimilar(cell: string): void {
    // A letter that an encoding lost is then one typo.
    const text = withoutRemarks(cell.slice(0, MAX_TEXT)).text.replace(/[?\uFFFD]/g, 'x');
    if (!/\p{L}{2}|[^ -~]/u.test(text) || text.includes('@') || this.searched.has(text)) return;
    this.searched.add(text);
    const query = parseSearch(text);
    const words = query.words.filter(({ isOptional }) => !isOptional).length;
    const source = { account: '', segments: this.segments, ignoresInstitutes: true };
    const { hits } = findPeople([source], query, { offset: 0, limit: Infinity });
    const fitting = hits.filter(({ leftOut }) => !leftOut || words - leftOut.length >= 2);
    this.add(
      fitting.map(({ person }) => person),
      'candidate',
    );
  }

  /** All whose matriculation number is in the cell, also without its zeros, rounded, or among other text. */
  private addHolders(cell: string, meaning: Meaning): void {
    if (!/\d/.test(cell)) return;
    const parts = cell.match(/\d([.,]\d+)?E\+?\d+|\d{1,3}([.,' ]\d{3})+/gi) ?? [];
    for (const number of new Set([cell, ...parts, ...(cell.match(/\d{4,}/g) ?? []), ...cell.split(/[\s;,'"()]+/)])) {
      const ids = this.numbers.possibleHoldersOf(number);
      // Thousands of rows may have been rounded to the same number.
      if (this.addedHolders.has(ids)) continue;
      if (ids.length > 1) this.addedHolders.add(ids);
      this.add(
        ids.map((id) => ({ id })),
        meaning,
      );
    }
  }

  /** Whoever is in a row by id, username, number, address or full name, the last also across two neighbouring cells. */
  addMentions({ cells }: Row, meaning: Meaning = 'mentioned'): void {
    const find = (key: 'id' | 'username' | 'email' | 'name', value: string): void =>
      this.add(value ? findIn(this.segments, key, value) : [], meaning);
    const short = cells.map((cell) => (cell.length > MAX_TEXT ? '' : cell));
    const names = short.map((cell) => (/[\d@]/.test(cell) ? '' : withoutTitles(withoutRemarks(cell).text)));
    for (const [column, cell] of short.entries()) {
      for (const address of addressesIn(cells[column]!)) find('email', address);
      for (const key of ['id', 'username'] as const) find(key, lower(cell));
      this.addHolders(cell, meaning);
      if (!names[column]) continue;
      find('name', nameKey(names[column]));
      if (names[column + 1]) find('name', nameKey(`${names[column]} ${names[column + 1]}`));
    }
  }

  /** `results` are those of looking up all of the list's rows, hidden ones too. */
  addList(list: List, layout: ListLayout, results: RowResult[], onProgress: (done: number) => void): ListCounts {
    const rows = dataRows(list, layout);
    const uncertain = [...results.entries()].filter(([, { person }]) => !person);
    for (const { person } of results) this.add(person ? [person] : [], 'named');
    for (const [index, { candidates }] of uncertain) {
      const cellsIn = (test: (role: string) => boolean): string[] =>
        rows[index]!.cells.filter((_, column) => isIdentifying(layout.roles[column]) && test(layout.roles[column]!));
      const isPart = (role: string): boolean => role === 'givenName' || role === 'familyName';
      this.add(candidates, 'candidate');
      for (const text of [cellsIn(isPart).join(' '), ...cellsIn((role) => !isPart(role))]) this.addSimilar(text);
      this.addMentions(rows[index]!, 'candidate');
      onProgress(index);
    }
    const certain = new Set(rows.filter((_, index) => results[index]!.person));
    for (const row of [...list.titles, ...list.rows]) {
      // In a row that names its person, a namesake of theirs is not meant.
      const unused = (cell: string, column: number): string => (isIdentifying(layout.roles[column]) ? '' : cell);
      this.addMentions(certain.has(row) ? { ...row, cells: row.cells.map(unused) } : row);
    }
    const unreadable = uncertain.filter(([, { status }]) => status === 'error').length;
    const examples = uncertain.slice(0, EXAMPLES).map(([, { row }]) => row);
    return { rows: results.length, unreadable, unmatched: uncertain.length - unreadable, examples };
  }
}
