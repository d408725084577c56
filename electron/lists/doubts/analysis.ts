import { causeOf, MAX_CAUSE_LENGTH, type Cause } from '../../contract/causes';
import { isIdentifying, type ListLayout } from '../../contract/lists';
import { isLook } from '../../contract/looks';
import { lower } from '../../contract/spelling';
import { withMarks } from '../layout/marks';
import { rowsBelowHeader, type List } from '../list';
import { widthOf, type Row } from '../table';
import { classifyRows, rowText, type MatchStateOf, type ClassifiedRows } from './classify-rows';
import { columnKindOf, type ColumnKind } from './column-kinds';
import { cellAt, columnTrait, columnName, type ClassifiedColumn } from './columns';
import { lookTrait } from './looks';
import { groupLabels, remarksInHeader } from './odd-places';
import { OwnExport, type ExportedRow } from './own-export';
import { isLegend, signsIn, speaksOfLooks, footnoteAsLegend } from './staying-words';
import { comparable, type Trait } from './trait';

const MAY_DECIDE: ColumnKind[] = ['deciding', 'remark', 'end', 'margin'];

/** The marks in use: whether any row is coloured, styled or struck, and the values that hold a row, one per line. */
interface Marks {
  hasLooks: boolean;
  values: string;
}

/** The form in which a value is ticked and compared. */
export function tickKey(value: string): string {
  return comparable(value.slice(0, MAX_CAUSE_LENGTH));
}

/** Sorts a list's rows into titles, people and other text, and finds what sets one person's row apart from the rest. */
export class ListAnalysis {
  readonly header: Row | null;
  readonly classified: ClassifiedRows;
  /** The rows of people that the user has not hidden, or has included. */
  readonly shown: Row[];
  /** The columns that do not identify the row's person. */
  readonly columns: ClassifiedColumn[];
  readonly traits: Trait[];
  readonly exported = new Map<Row, ExportedRow>();
  private marks?: Marks;
  private readonly ticks = new Map<Trait, Set<string>>();

  constructor(
    list: List,
    readonly layout: ListLayout,
    matchStateOf: MatchStateOf = () => undefined,
  ) {
    const { hasHeader, includeHidden, where = {} } = layout;
    const header = (this.header = hasHeader ? list.rows[0]! : null);
    const above = header ? list.titles : [];
    const body = rowsBelowHeader(list, !!header);
    const rows = withMarks(body, layout.roles, header, above);
    const own = new OwnExport(header?.cells ?? [], rows, !!list.roles);
    // The rest of a pasted mail, such as its sender and subject, is no label of its recipients.
    const isMailText = (index: number): boolean => !!body[index]!.apart;
    const listed = rows.filter((_, index) => !isMailText(index));
    this.classified = classifyRows(listed, above, header, layout.roles, matchStateOf);
    this.classified.texts = this.classified.texts.concat(rows.filter((_, index) => isMailText(index)));
    for (const row of this.classified.people) {
      const exported = own.read(row);
      if (!exported) continue;
      this.exported.set(row, exported);
      row.cells = row.cells.map((cell, at) =>
        isIdentifying(layout.roles[at]) || where[at]?.length ? cell : exported.rest[at]!,
      );
    }
    this.shown = this.classified.people.filter((row) => includeHidden || !row.hidden);
    const ordinaryRows = this.shown.filter(({ struck, commented, apart }) => !struck && !commented && !apart);

    const width = Math.max(widthOf(rows), header?.cells.length ?? 0);
    const all = Array.from({ length: width }, (_, index): ClassifiedColumn => {
      const heading = header && (header.cells[index] ?? '');
      const kind = own.isFact(index) ? 'names' : columnKindOf(heading, layout.roles[index]);
      return { index, heading: heading ?? '', kind };
    });
    this.columns = all.filter(({ index }) => !isIdentifying(layout.roles[index]));
    if (header) {
      const originalColumns = this.columns.filter(({ index }) => !own.isAdded(index));
      this.classified.titles.push(...remarksInHeader(header, originalColumns, rows));
      for (const [row, label] of groupLabels(this.classified.people, originalColumns, layout.roles))
        if (!this.classified.labels.has(row)) this.classified.labels.set(row, label);
    }
    const identifyingTrait = ({ index, heading }: ClassifiedColumn): Trait => ({
      key: String(index),
      kind: 'column',
      heading,
      valueOf: (row) => cellAt(row, index),
      doubtsAbout: () => [],
    });
    const texts = [...[...this.classified.titles, ...this.classified.texts].map(rowText), ...(list.looseTexts ?? [])];
    const legend = texts.filter(isLegend).join('. ');
    this.traits = [
      ...all.map((column) =>
        this.columns.includes(column) ? columnTrait(column, ordinaryRows) : identifyingTrait(column),
      ),
      lookTrait('fill', this.shown, ordinaryRows, legend),
      lookTrait('font', this.shown, ordinaryRows, legend),
      {
        key: 'label',
        kind: 'label',
        heading: '',
        valueOf: (row) => this.classified.labels.get(row) ?? '',
        doubtsAbout: (label) => (label ? [causeOf('marked', 'label', label)] : []),
      },
    ];
    for (const trait of this.traits.filter(({ key }) => where[key]?.length))
      this.ticks.set(trait, new Set(where[trait.key]!.map(tickKey)));
  }

  private isTicked(trait: Trait, value: string): boolean {
    const values = this.ticks.get(trait);
    return !!values && (values.has(tickKey(value)) || values.has(trait.groupOf?.(value) ?? tickKey(value)));
  }

  isChosen(row: Row): boolean {
    return [...this.ticks.keys()].every((trait) => this.isTicked(trait, trait.valueOf(row)));
  }

  /**
   * Takes the legend out of a text. "Gelb = bleibt" is about the yellow rows if there are marked rows, and must not
   * hold the others. A legend reaches to the end of its sentence or brackets.
   */
  withoutLegend(whole: string): string {
    const text = footnoteAsLegend(whole);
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
    const { people } = this.classified;
    const causes = this.traits.flatMap((trait) =>
      [...new Set(people.map((row) => trait.valueOf(row)))].flatMap((value) => trait.doubtsAbout(value)),
    );
    const naming = people.flatMap(({ cells }) => cells.filter((_, at) => isIdentifying(this.layout.roles[at])));
    const texts = [
      ...causes.filter((cause) => !isLook(cause)).map(({ text }) => text),
      ...naming.flatMap((cell) => /(?<!\*)\*+$/.exec(cell) ?? []),
    ];
    return { hasLooks: causes.some(isLook) || people.some((row) => row.struck), values: lower(texts.join('\n')) };
  }

  /** What the row itself says against deleting. A value that the user has ticked raises no doubt. */
  doubtsIn(row: Row): Cause[] {
    const doubts = (row.cellNotes ?? []).map((note) => causeOf('marked', 'note', note));
    for (const column of row.uncomputed ? this.columns : [])
      if (MAY_DECIDE.includes(column.kind) && row.uncomputed!.includes(column.index))
        doubts.push(causeOf('marked', 'uncomputed', '', columnName(column)));
    for (const trait of this.traits) {
      const value = trait.valueOf(row);
      const found = trait.doubtsAbout(value);
      if (found.length && !this.isTicked(trait, value)) doubts.push(...found);
    }
    return doubts.concat(this.exported.get(row)?.doubts ?? []);
  }
}
