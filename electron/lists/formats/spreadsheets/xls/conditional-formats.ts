import { patternFill, WHITE } from '../colours';
import { stated, type Appearance } from '../looks';
import type { Range } from '../ranges';
import type { Rule } from '../rules/areas';
import { cellTest } from '../rules/formula';
import { decodeFormula } from './formula';
import { RECORD, type XlsRecord } from './records';
import { BOLD_WEIGHT } from './styles';

const TESTS = ['', 'between', 'notBetween', '=', '<>', '>', '<', '>=', '<='];
/** The records that Excel 2007 added begin with a header of this size. */
const EXCEL_2007_HEADER_SIZE = 12;
const ITALIC = 0x02;
const STRIKE = 0x80;
/** The flags for the blocks that a style consists of, in their order. */
const BLOCK = { numberFormat: 2, font: 4, alignment: 8, border: 16, fill: 32 } as const;
const FONT_SIZE = 118;

/** A count, then that many ranges. */
export function rangesAt(data: Buffer, start: number): Range[] {
  return Array.from({ length: data.readUInt16LE(start) }, (_, index) => {
    const edge = (position: number): number => data.readUInt16LE(start + 2 + index * 8 + position * 2);
    return { top: edge(0) + 1, bottom: edge(1) + 1, left: edge(2), right: edge(3) };
  });
}

function fontOf(font: Buffer, palette: string[]): Appearance {
  // A second set of flags says what the format leaves as it is.
  const flag = (bit: number): boolean | undefined =>
    font.readUInt8(88) & bit ? undefined : !!(font.readUInt8(68) & bit);
  return {
    colour: palette[font.readUInt32LE(80)],
    bold: font.readUInt8(100) ? undefined : font.readInt16LE(72) >= BOLD_WEIGHT,
    italic: flag(ITALIC),
    struck: flag(STRIKE),
  };
}

/** `unchanged` has a flag each for the pattern, its colour and the background. A solid fill is the background. */
function fillOf(fill: Buffer, unchanged: number, palette: string[]): string | undefined {
  const pattern = unchanged & 1 ? 1 : fill.readUInt16LE(0) >> 10;
  const foreground = unchanged & 2 ? undefined : palette[fill.readUInt16LE(2) & 0x7f];
  const background = unchanged & 4 ? undefined : palette[(fill.readUInt16LE(2) >> 7) & 0x7f];
  if (pattern === 1) return background ?? foreground;
  return pattern ? patternFill(false, foreground, background) : WHITE;
}

function appearanceOf(style: Buffer, palette: string[]): Appearance {
  if (!style.length) return {};
  const blocks = style.readUInt8(3);
  const fontAt = 6 + (!(blocks & BLOCK.numberFormat) ? 0 : style.readUInt8(4) & 1 ? style.readUInt16LE(6) : 2);
  const fillAt =
    fontAt +
    (blocks & BLOCK.font ? FONT_SIZE : 0) +
    (blocks & BLOCK.alignment ? 8 : 0) +
    (blocks & BLOCK.border ? 8 : 0);
  return stated({
    ...(blocks & BLOCK.font ? fontOf(style.subarray(fontAt), palette) : {}),
    fill: blocks & BLOCK.fill ? fillOf(style.subarray(fillAt), style.readUInt8(2), palette) : undefined,
  });
}

/** Adds the rules of a sheet. Each follows the record that states its ranges. */
export class ConditionalFormatReader {
  private ranges: Range[] = [];
  private readonly rangesById = new Map<number, Range[]>();

  constructor(
    private readonly rules: Rule[],
    private readonly palette: string[],
  ) {}

  read({ type, data }: XlsRecord): void {
    if (type === RECORD.condFmt || type === RECORD.condFmt12) {
      const start = type === RECORD.condFmt ? 0 : EXCEL_2007_HEADER_SIZE;
      this.ranges = rangesAt(data, start + 12);
      this.rangesById.set(data.readUInt16LE(start + 2) >> 1, this.ranges);
    } else if (type === RECORD.cfEx) this.ranges = this.rangesById.get(data.readUInt16LE(16)) ?? this.ranges;
    else if (type === RECORD.cf) {
      const formulasAt = data.length - data.readUInt16LE(2) - data.readUInt16LE(4);
      this.addRule(data, data.subarray(6, formulasAt), data.subarray(formulasAt));
    } else if (type === RECORD.cf12) {
      const rule = data.subarray(EXCEL_2007_HEADER_SIZE);
      const formulasAt = 10 + rule.readUInt32LE(6);
      this.addRule(rule, rule.subarray(10, formulasAt), rule.subarray(formulasAt));
    }
  }

  private addRule(rule: Buffer, style: Buffer, formulas: Buffer): void {
    const appearance = appearanceOf(style, this.palette);
    if (!Object.keys(appearance).length) return;
    const kind = rule[0];
    const test = rule[1]!;
    const firstSize = rule.readUInt16LE(2);
    const secondSize = rule.readUInt16LE(4);
    const first = decodeFormula(formulas.subarray(0, firstSize));
    const second = decodeFormula(formulas.subarray(firstSize, firstSize + secondSize));
    const formula = kind === 1 ? cellTest(TESTS[test] ?? '', first, second) : kind === 2 ? first : null;
    this.rules.push({ ranges: this.ranges, formula, appearance });
  }
}
