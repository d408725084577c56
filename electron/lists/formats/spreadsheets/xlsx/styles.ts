import type { CellStyle } from '../cell';
import { hexColour, PALETTE, WHITE } from '../colours';
import type { Appearance } from '../looks';
import { numberFormatOf } from '../number-format';
import { parseXml, type Attributes, type Chunks } from '../xml';
import { Properties, type Colours } from './properties';

export interface Styles {
  cells: CellStyle[];
  /** The styles of conditional formats. */
  conditional: Appearance[];
  colours: Colours;
}

export async function readStyles(xml: Chunks, theme: string[]): Promise<Styles> {
  const codes = new Map<number, string | undefined>();
  const fonts: Properties[] = [];
  const fills: Properties[] = [];
  const dxfs: Properties[] = [];
  const lists = new Map(Object.entries({ fonts, fills, dxfs }));
  const cells: Attributes[] = [];
  const named: Attributes[] = [];
  const palette: (string | undefined)[] = [...PALETTE];
  let ownColours = 0;
  let section = '';
  await parseXml(xml, {
    open(name, attributes, parent) {
      if (parent === 'styleSheet' || (lists.has(name) && section !== 'extLst')) section = name;
      const list = lists.get(section);
      if (parent === 'numFmts') codes.set(Number(attributes.numFmtId), attributes.formatCode);
      else if (parent === 'cellXfs' && name === 'xf') cells.push(attributes);
      else if (parent === 'cellStyleXfs') named.push(attributes);
      else if (parent === 'indexedColors' && ownColours < PALETTE.length)
        palette[ownColours++] = hexColour(attributes.rgb);
      else if (parent === section) list?.push(new Properties());
      else list?.at(-1)?.open(name, attributes, parent);
    },
  });
  const colours = { theme, palette };
  return {
    colours,
    conditional: dxfs.map((properties) => properties.conditional(colours)),
    cells: cells.map((own) => {
      const { fontId = 0, fillId = 0, numFmtId = 0 } = { ...named[Number(own.xfId)], ...own };
      return {
        ...fonts[Number(fontId)]?.font(colours),
        fill: fills[Number(fillId)]?.fill(colours) ?? WHITE,
        format: numberFormatOf(Number(numFmtId), codes.get(Number(numFmtId))),
      };
    }),
  };
}
