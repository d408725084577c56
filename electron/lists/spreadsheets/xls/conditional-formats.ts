import type { Range } from '../ranges';
import { cellTest } from '../rules/formula';
import type { StrikeRule } from '../rules/strike-rules';
import { decodeFormula } from './formula';
import { RECORD, type XlsRecord } from './records';

const TESTS = ['', 'between', 'notBetween', '=', '<>', '>', '<', '>=', '<='];
/** The records that Excel 2007 added begin with a header of this size. */
const NEWER_HEADER = 12;
const STRIKE = 0x80;

/** A count, then that many ranges. */
export function rangesAt(data: Buffer, start: number): Range[] {
  return Array.from({ length: data.readUInt16LE(start) }, (_, index) => {
    const edge = (position: number): number => data.readUInt16LE(start + 2 + index * 8 + position * 2);
    return { top: edge(0) + 1, bottom: edge(1) + 1, left: edge(2), right: edge(3) };
  });
}

function strikes(style: Buffer): boolean {
  if (!style.length) return false;
  const [hasNumberFormat, hasFont] = [style.readUInt8(3) & 2, style.readUInt8(3) & 4];
  if (!hasFont) return false;
  const numberFormatSize = !hasNumberFormat ? 0 : style.readUInt8(4) & 1 ? style.readUInt16LE(6) : 2;
  const font = style.subarray(6 + numberFormatSize);
  // The second flag says that the format leaves striking as it is.
  return !!(font.readUInt8(68) & STRIKE) && !(font.readUInt8(88) & STRIKE);
}

/** Adds the rules that strike through. Each follows the record that states its ranges. */
export class ConditionalFormatReader {
  private ranges: Range[] = [];
  private readonly rangesById = new Map<number, Range[]>();

  constructor(private readonly rules: StrikeRule[]) {}

  read({ type, data }: XlsRecord): void {
    if (type === RECORD.condFmt || type === RECORD.condFmt12) {
      const start = type === RECORD.condFmt ? 0 : NEWER_HEADER;
      this.ranges = rangesAt(data, start + 12);
      this.rangesById.set(data.readUInt16LE(start + 2) >> 1, this.ranges);
    } else if (type === RECORD.cfEx) this.ranges = this.rangesById.get(data.readUInt16LE(16)) ?? this.ranges;
    else if (type === RECORD.cf) {
      const formulasAt = data.length - data.readUInt16LE(2) - data.readUInt16LE(4);
      this.addRule(data, data.subarray(6, formulasAt), data.subarray(formulasAt));
    } else if (type === RECORD.cf12) {
      const rule = data.subarray(NEWER_HEADER);
      const formulasAt = 10 + rule.readUInt32LE(6);
      this.addRule(rule, rule.subarray(10, formulasAt), rule.subarray(formulasAt));
    }
  }

  private addRule(rule: Buffer, style: Buffer, formulas: Buffer): void {
    if (!strikes(style)) return;
    const [kind, test, firstSize, secondSize] = [rule[0], rule[1]!, rule.readUInt16LE(2), rule.readUInt16LE(4)];
    const first = decodeFormula(formulas.subarray(0, firstSize));
    const second = decodeFormula(formulas.subarray(firstSize, firstSize + secondSize));
    const formula = kind === 1 ? cellTest(TESTS[test] ?? '', first, second) : kind === 2 ? first : null;
    this.rules.push({ ranges: this.ranges, formula });
  }
}
