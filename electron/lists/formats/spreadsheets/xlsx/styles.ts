import type { Budget } from '../budget';
import type { CellStyle } from '../cell';
import { hexColour, PALETTE, WHITE } from '../colours';
import type { Appearance } from '../looks';
import { numberFormatsOf } from '../number-format';
import { parseXml, type Attributes, type Chunks } from '../xml';
import { Properties, type Colours } from './properties';

export interface Styles {
  cells: CellStyle[];
  /** The styles of conditional formats. */
  conditional: Appearance[];
  colours: Colours;
}

export async function readStyles(xml: Chunks, theme: string[], budget: Budget): Promise<Styles> {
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
  await parseXml(xml, budget, {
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
  const fontLooks = fonts.map((font) => font.font(colours));
  const fillColours = fills.map((fill) => fill.fill(colours));
  const formatOf = numberFormatsOf(codes);
  return {
    colours,
    conditional: dxfs.map((properties) => properties.conditional(colours)),
    cells: cells.map((own) => {
      const idOf = (key: string): number => Number(own[key] ?? named[Number(own.xfId)]?.[key] ?? 0);
      return {
        ...fontLooks[idOf('fontId')],
        fill: fillColours[idOf('fillId')] ?? WHITE,
        format: formatOf(idOf('numFmtId')),
      };
    }),
  };
}
