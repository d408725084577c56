import { causeOf, MAX_CAUSE_LENGTH, type Cause } from '../../contract/causes';
import { isIdentifying, type ListLayout } from '../../contract/lists';
import { lower } from '../../contract/spelling';
import { withMarks } from '../layout/marks';
import type { List } from '../list';
import { widthOf, type Row } from '../table';
import { kindOf, type ColumnKind } from './column-kinds';
import { cellAt, columnTrait, nameOf, type Column } from './columns';
import { lookTrait } from './looks';
import { groupLabels, remarksInHeader } from './odd-places';
import { OwnExport, type Exported } from './own-export';
import { partsOf, textOf, type Knowledge, type Parts } from './parts';
import { isLegend, signsIn, speaksOfLooks, withEqualsSign } from './staying-words';
import { comparable, type Trait } from './trait';

const MAY_DECIDE: ColumnKind[] = ['deciding', 'remark', 'end', 'margin'];

/** What sets rows apart: their looks, and the values that hold them, one on each line. */
interface Marks {
  hasLooks: boolean;
  values: string;
}

/** The form in which a value is ticked and compared. */
export function tickOf(value: string): string {
  return comparable(value.slice(0, MAX_CAUSE_LENGTH));
}

/** A list as someone would take it in at a glance: its parts, and what sets a row apart from the others. */
export class Reading {
  readonly header: Row | null;
  readonly parts: Parts;
  /** The rows of people that the user has not hidden, or has included. */
  readonly shown: Row[];
  /** The columns that name nobody. */
  readonly columns: Column[];
  readonly traits: Trait[];
  readonly exported = new Map<Row, Exported>();
  private marks?: Marks;
  private readonly ticks = new Map<Trait, Set<string>>();

  constructor(
    list: List,
    readonly layout: ListLayout,
    knows: Knowledge = () => undefined,
  ) {
    const { hasHeader, includeHidden, where = {} } = layout;
    const header = (this.header = hasHeader ? list.rows[0]! : null);
    const above = header ? list.titles : [];
    const body = header ? list.rows.slice(1) : [...list.titles, ...list.rows];
    const rows = withMarks(body, layout.roles, header, above);
    const own = new OwnExport(header?.cells ?? [], rows, !!list.roles);
    // The rest of a pasted mail, such as its sender and subject, is no label of its recipients.
    const isOfMail = (index: number): boolean => !!body[index]!.apart;
    const listed = rows.filter((_, index) => !isOfMail(index));
    this.parts = partsOf(listed, above, header, layout.roles, knows);
    this.parts.texts = this.parts.texts.concat(rows.filter((_, index) => isOfMail(index)));
    for (const row of this.parts.people) {
      const exported = own.read(row);
      if (!exported) continue;
      this.exported.set(row, exported);
      row.cells = row.cells.map((cell, at) =>
        isIdentifying(layout.roles[at]) || where[at]?.length ? cell : exported.rest[at]!,
      );
    }
    this.shown = this.parts.people.filter((row) => includeHidden || !row.hidden);
    const plain = this.shown.filter(({ struck, commented, apart }) => !struck && !commented && !apart);

    const width = Math.max(widthOf(rows), header?.cells.length ?? 0);
    const all = Array.from({ length: width }, (_, index): Column => {
      const heading = header && (header.cells[index] ?? '');
      const kind = own.isFact(index) ? 'names' : kindOf(heading, layout.roles[index]);
      return { index, heading: heading ?? '', kind };
    });
    this.columns = all.filter(({ index }) => !isIdentifying(layout.roles[index]));
    if (header) {
      const theirs = this.columns.filter(({ index }) => !own.isAdded(index));
      this.parts.titles.push(...remarksInHeader(header, theirs, rows));
      for (const [row, label] of groupLabels(this.parts.people, theirs, layout.roles))
        if (!this.parts.labels.has(row)) this.parts.labels.set(row, label);
    }
    const naming = ({ index, heading }: Column): Trait => ({
      key: String(index),
      kind: 'column',
      heading,
      valueOf: (row) => cellAt(row, index),
      doubtsAbout: () => [],
    });
    const texts = [...[...this.parts.titles, ...this.parts.texts].map(textOf), ...(list.looseTexts ?? [])];
    const legend = texts.filter(isLegend).join('. ');
    this.traits = [
      ...all.map((column) => (this.columns.includes(column) ? columnTrait(column, plain) : naming(column))),
      lookTrait('fill', this.shown, plain, legend),
      lookTrait('font', this.shown, plain, legend),
      {
        key: 'label',
        kind: 'label',
        heading: '',
        valueOf: (row) => this.parts.labels.get(row) ?? '',
        doubtsAbout: (label) => (label ? [causeOf('marked', 'label', label)] : []),
      },
    ];
    for (const trait of this.traits.filter(({ key }) => where[key]?.length))
      this.ticks.set(trait, new Set(where[trait.key]!.map(tickOf)));
  }

  private isTicked(trait: Trait, value: string): boolean {
    const values = this.ticks.get(trait);
    return !!values && (values.has(tickOf(value)) || values.has(trait.groupOf?.(value) ?? tickOf(value)));
  }

  isChosen(row: Row): boolean {
    return [...this.ticks.keys()].every((trait) => this.isTicked(trait, trait.valueOf(row)));
  }

  /**
   * A text without what explains a colour or a sign that sets some row apart, ticked or not. An explanation reaches to
   * the end of its sentence or brackets.
   */
  withoutLegend(whole: string): string {
    const text = withEqualsSign(whole);
    if (!isLegend(text)) return text;
    const { hasLooks, values } = (this.marks ??= this.findMarks());
    const explains = (clause: string): boolean =>
      (hasLooks && speaksOfLooks(clause)) ||
      (values !== '' && (/markiert/i.test(clause) || signsIn(clause).some((sign) => values.includes(sign))));
    const unexplained = (sentence: string): string => {
      const clauses = sentence.split(/(?<=[,;] | [-–] )/);
      const first = clauses.findIndex(explains);
      return first < 0 ? sentence : clauses.slice(0, first).join('');
    };
    return text
      .split(/(?<=\p{Ll}{3}[.!] |\) )|(?= \()/u)
      .map(unexplained)
      .join('')
      .trim();
  }

  private findMarks(): Marks {
    const { people } = this.parts;
    const causes = this.traits.flatMap((trait) =>
      [...new Set(people.map((row) => trait.valueOf(row)))].flatMap((value) => trait.doubtsAbout(value)),
    );
    const isLook = ({ kind }: Cause): boolean => kind === 'fill' || kind === 'font';
    const naming = people.flatMap(({ cells }) => cells.filter((_, at) => isIdentifying(this.layout.roles[at])));
    const texts = [
      ...causes.filter((cause) => !isLook(cause)).map(({ text }) => text),
      ...naming.flatMap((cell) => /(?<!\*)\*+$/.exec(cell) ?? []),
    ];
    return { hasLooks: causes.some(isLook) || people.some((row) => row.struck), values: lower(texts.join('\n')) };
  }

  /** What the row itself says against deleting. A value that was ticked says nothing. */
  doubtsIn(row: Row): Cause[] {
    const doubts = (row.cellNotes ?? []).map((note) => causeOf('marked', 'note', note));
    for (const column of row.uncomputed ? this.columns : [])
      if (MAY_DECIDE.includes(column.kind) && row.uncomputed!.includes(column.index))
        doubts.push(causeOf('marked', 'uncomputed', '', nameOf(column)));
    for (const trait of this.traits) {
      const value = trait.valueOf(row);
      const found = trait.doubtsAbout(value);
      if (found.length && !this.isTicked(trait, value)) doubts.push(...found);
    }
    return doubts.concat(this.exported.get(row)?.doubts ?? []);
  }
}
