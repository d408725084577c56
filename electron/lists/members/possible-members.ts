import { isIdentifying, type ListLayout, type RowResult } from '../../contract/lists';
import type { Person } from '../../contract/people';
import type { ListCounts } from '../../contract/review';
import type { OnProgress } from '../../contract/views';
import { addressesIn } from '../../matching/clues';
import { Mentions } from '../../matching/mentions';
import type { MatriculationNumbers } from '../../matching/numbers';
import { withoutRemarks } from '../../people/written-name';
import { findPeople } from '../../search/find';
import { parseSearch } from '../../search/query';
import type { Segment } from '../../search/segment';
import { hasFutureDate } from '../doubts/dates';
import { asksToSpare, suggestsStaying, surelyStays } from '../doubts/staying-words';
import type { List } from '../list';
import { dataRows, rowsLeftOut } from '../rows';
import type { Row, Table } from '../table';

// For "who is not on this list". A look-up errs on the side of finding nobody; here that would make a member a leaver.
// So this errs the other way, and collects everyone whom any part of the file may mean.

/** `named` by a row for certain, a `candidate` of an uncertain row, or `mentioned` in a cell that is not looked up. */
export type Certainty = 'named' | 'candidate' | 'mentioned';

const EXAMPLES = 10;
const MAX_TEXT = 300;

/** A row that was not ticked may still say that its person stays, or leaves only later. */
function speaksForStaying({ cells, cellNotes }: Row, { roles, where = {} }: ListLayout): boolean {
  // The user has seen the values of a ticked column, so there it takes plainer words.
  const speaks = (cell: string, column: number): boolean =>
    hasFutureDate(cell) || (where[column]?.length ? asksToSpare(cell) || surelyStays(cell) : suggestsStaying(cell));
  return !!cellNotes || cells.some((cell, column) => !isIdentifying(roles[column]) && speaks(cell, column));
}

/** Collects everyone whom a list of members may mean, by id. */
export class PossibleMembers {
  readonly people = new Map<string, Certainty>();
  private readonly searched = new Set<string>();
  private readonly addedHolders = new Set<string[]>();
  private unnamed?: Mentions;

  constructor(
    private readonly segments: readonly Segment[],
    private readonly numbers: MatriculationNumbers,
  ) {}

  /** The first certainty stays, so the surest must be added first. */
  private addIds(ids: Iterable<string>, certainty: Certainty): void {
    for (const id of ids) if (!this.people.has(id)) this.people.set(id, certainty);
  }

  private add(people: readonly { id: string }[], certainty: Certainty): void {
    this.addIds(
      people.map(({ id }) => id),
      certainty,
    );
  }

  /** All whose name fits however loosely, also as a short form or beside a further name. A look-up shows only a few. */
  private addSimilar(cell: string): void {
    // A letter that an encoding lost is then one typo.
    const text = withoutRemarks(cell.slice(0, MAX_TEXT)).text.replace(/[?\uFFFD]/g, 'x');
    if (!/\p{L}{2}|[^ -~]/u.test(text) || text.includes('@') || this.searched.has(text)) return;
    this.searched.add(text);
    const source = { account: '', segments: this.segments, isStrict: true };
    const { hits } = findPeople([source], parseSearch(text), { offset: 0, limit: Infinity, reach: 'far' });
    this.add(
      hits.map(({ person }) => person),
      'candidate',
    );
  }

  /** All whose matriculation number is in the cell, also without its zeros, rounded, or among other text. */
  private addHolders(cell: string, certainty: Certainty): void {
    if (!/\d/.test(cell)) return;
    const parts = cell.match(/\d([.,]\d+)?E\+?\d+|\d{1,3}([.,' ]\d{3})+/gi) ?? [];
    for (const number of new Set([cell, ...parts, ...(cell.match(/\d{4,}/g) ?? []), ...cell.split(/[\s;,'"()]+/)])) {
      const ids = this.numbers.possibleHoldersOf(number);
      // Thousands of rows may have been rounded to the same number.
      if (this.addedHolders.has(ids)) continue;
      if (ids.length > 1) this.addedHolders.add(ids);
      this.addIds(ids, certainty);
    }
  }

  private *others(): Generator<Person> {
    for (const segment of this.segments) {
      for (let number = 0; number < segment.size; number++) {
        const person = segment.person(number);
        if (!segment.struck[number] && !this.people.has(person.id)) yield person;
      }
    }
  }

  private get mentions(): Mentions {
    return (this.unnamed ??= new Mentions(this.others()));
  }

  addTable({ rows, looseTexts = [] }: Table): void {
    for (const row of rows) this.addMentions(row);
    for (const text of looseTexts) this.addMentions({ cells: [text] });
  }

  private addMentions(
    { cells, cellNotes = [] }: Pick<Row, 'cells' | 'cellNotes'>,
    certainty: Certainty = 'mentioned',
  ): void {
    this.addIds(this.mentions.in([...cells, ...cellNotes]), certainty);
    for (const cell of cells) if (cell.length <= MAX_TEXT) this.addHolders(cell, certainty);
  }

  /** `results` are those of looking up all of the list's rows, hidden ones too. */
  addList(list: List, layout: ListLayout, results: RowResult[], onProgress: OnProgress): ListCounts {
    const rows = dataRows(list, layout);
    const uncertain = [...results.entries()].filter(([, { person }]) => !person);
    for (const { person } of results) this.add(person ? [person] : [], 'named');
    let hasBareAddress = false;
    for (const [index, { candidates, problem }] of uncertain) {
      const cellsIn = (test: (role: string) => boolean): string[] =>
        rows[index]!.cells.filter((_, column) => isIdentifying(layout.roles[column]) && test(layout.roles[column]!));
      const isPart = (role: string): boolean => role === 'givenName' || role === 'familyName';
      this.add(candidates, 'candidate');
      for (const text of [cellsIn(isPart).join(' '), ...cellsIn((role) => !isPart(role))]) this.addSimilar(text);
      this.addMentions(rows[index]!, 'candidate');
      // Without candidates, a matriculation number is nobody's and says no more.
      const input = cellsIn((role) => role !== 'matriculationNumber')
        .filter(Boolean)
        .join(' ');
      const hasNoOwner = !candidates.length || problem?.code === 'row-principal';
      hasBareAddress ||= hasNoOwner && addressesIn(input).length > 0 && !input.includes(' ');
      onProgress({ done: index, total: results.length });
    }
    // A row with nothing but an address that nobody shows may mean anyone who hides theirs.
    if (hasBareAddress) this.addIds(this.mentions.withoutAddress, 'candidate');
    const certain = new Set(rows.filter((_, index) => results[index]!.person));
    const leftOut = rowsLeftOut(list, layout);
    const isRelevant = (row: Row): boolean => !leftOut.has(row.number) || speaksForStaying(row, layout);
    for (const row of [...list.titles, ...list.rows].filter(isRelevant)) {
      // In a row that names its person, a namesake of theirs is not meant.
      const unused = (cell: string, column: number): string => (isIdentifying(layout.roles[column]) ? '' : cell);
      this.addMentions(certain.has(row) ? { ...row, cells: row.cells.map(unused) } : row);
    }
    this.addTable({ ...list, rows: [] });
    const open = results.filter(({ status }) => status !== 'found' && status !== 'duplicate');
    const unreadable = open.filter(({ status }) => status === 'error').length;
    const examples = open.slice(0, EXAMPLES).map(({ row }) => row);
    return {
      rows: results.length,
      unreadable,
      unmatched: open.length - unreadable,
      examples,
      ...(leftOut.size > 0 && { leftOut: leftOut.size }),
    };
  }
}
