import { numberFormatOf, type NumberFormat } from '../number-text';
import { isTrue, parseXml, type Attributes, type Chunks } from '../xml';

export interface CellStyle {
  struck: boolean;
  format: NumberFormat;
}

export interface Styles {
  cells: CellStyle[];
  /** Per style of a conditional format, whether it strikes through. */
  conditional: boolean[];
}

export function isStrike(name: string, { val = '1' }: Attributes): boolean {
  return name === 'strike' && isTrue(val);
}

export async function readStyles(xml: Chunks): Promise<Styles> {
  const codes = new Map<number, string | undefined>();
  const fonts: boolean[] = [];
  const conditional: boolean[] = [];
  const cells: Attributes[] = [];
  const named: Attributes[] = [];
  let section = '';
  await parseXml(xml, {
    open(name, attributes, parent) {
      if (parent === 'styleSheet' || (name === 'fonts' && section !== 'extLst')) section = name;
      const list = section === 'fonts' ? fonts : section === 'dxfs' ? conditional : null;
      if (parent === 'numFmts') codes.set(Number(attributes.numFmtId), attributes.formatCode);
      else if (parent === 'cellXfs' && name === 'xf') cells.push(attributes);
      else if (parent === 'cellStyleXfs') named.push(attributes);
      else if (list && parent === section) list.push(false);
      else if (list && isStrike(name, attributes)) list[list.length - 1] = true;
    },
  });
  return {
    conditional,
    cells: cells.map(({ fontId, numFmtId = '0', xfId }) => ({
      struck: !!fonts[Number(fontId ?? named[Number(xfId)]?.fontId ?? 0)],
      format: numberFormatOf(Number(numFmtId), codes.get(Number(numFmtId))),
    })),
  };
}
