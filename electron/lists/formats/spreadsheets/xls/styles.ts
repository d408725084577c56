import type { Budget } from '../budget';
import type { CellStyle } from '../cell';
import { BLACK, PALETTE, patternFill, rgbColour, tinted, WHITE } from '../colours';
import type { Appearance } from '../looks';
import { numberFormatsOf } from '../number-format';
import { readTheme } from '../theme';
import { Zip } from '../zip';
import { RECORD, type XlsRecord } from './records';
import { StringReader } from './strings';

export interface Styles {
  palette: string[];
  fonts: Appearance[];
  cells: CellStyle[];
}

export const BOLD_WEIGHT = 600;
const FIXED_COLOURS = 8;
const THEME_PART = 'theme/theme/theme1.xml';
/** The properties by which Excel 2007 extends a cell style. */
const EXTENDED = { foreground: 4, background: 5, font: 13 } as const;

/** The theme is a ZIP file of its own, unless it is the default one. */
async function themeOf(record: XlsRecord | undefined, budget: Budget): Promise<string[]> {
  const packed = record && Buffer.concat([record.data.subarray(16), ...record.continued]);
  const zip = packed?.length ? new Zip(packed, budget) : undefined;
  return readTheme(zip?.has(THEME_PART) ? zip.text(THEME_PART) : undefined, budget);
}

/** Excel shows these. The palette has only the nearest colour, which for a pale one is white. */
function exactColours(extension: Buffer, theme: string[]): Map<number, string> {
  const colours = new Map<number, string>();
  for (let at = 20; at + 4 <= extension.length; at += Math.max(4, extension.readUInt16LE(at + 2))) {
    const property = extension.readUInt16LE(at);
    if (!Object.values<number>(EXTENDED).includes(property)) continue;
    const kind = extension.readUInt16LE(at + 4);
    const value = extension.subarray(at + 8, at + 11);
    const colour = kind === 2 ? rgbColour(value) : kind === 3 ? theme[value.readUInt8()] : undefined;
    if (colour) colours.set(property, tinted(colour, extension.readInt16LE(at + 6) / 0x7fff));
  }
  return colours;
}

function fontOf(data: Buffer, palette: string[]): Appearance {
  return {
    colour: palette[data.readUInt16LE(4)] ?? BLACK,
    bold: data.readUInt16LE(6) >= BOLD_WEIGHT,
    italic: !!(data.readUInt8(2) & 2),
    struck: !!(data.readUInt8(2) & 8),
  };
}

function fillOf(style: Buffer, palette: string[], exact: Map<number, string> | undefined): string {
  const pattern = style.readUInt8(17) >> 2;
  const indexes = style.readUInt16LE(18);
  const foreground = exact?.get(EXTENDED.foreground) ?? palette[indexes & 0x7f];
  const background = exact?.get(EXTENDED.background) ?? palette[(indexes >> 7) & 0x7f];
  return pattern ? patternFill(pattern === 1, foreground, background) : WHITE;
}

/** From the records of the workbook's common part, in which the colours follow the styles that use them. */
export async function readStyles(records: XlsRecord[], budget: Budget): Promise<Styles> {
  const all = (type: number): XlsRecord[] => records.filter((record) => record.type === type);
  const palette = [...PALETTE];
  for (const { data } of all(RECORD.palette))
    for (let index = 0; index < Math.min(data.readUInt16LE(0), PALETTE.length - FIXED_COLOURS); index++)
      palette[FIXED_COLOURS + index] = rgbColour(data.subarray(2 + index * 4, 5 + index * 4));
  // An unreadable theme changes which colour a cell has, but not that it has one.
  const theme = await themeOf(all(RECORD.theme)[0], budget).catch(() => readTheme(undefined, budget));
  const extensions = new Map(all(RECORD.xfExt).map(({ data }) => [data.readUInt16LE(14), exactColours(data, theme)]));
  const codes = new Map(
    all(RECORD.format).map((record) => [record.data.readUInt16LE(0), new StringReader(record, 2).string(2).text]),
  );
  const formatOf = numberFormatsOf(codes);
  const fonts = all(RECORD.font).map(({ data }) => fontOf(data, palette));
  // The format has no font number 4.
  fonts.splice(4, 0, {});
  const cells = all(RECORD.xf).map(({ data }, index): CellStyle => {
    const isExtended = data.readUInt8(17) & 2;
    const exact = isExtended ? extensions.get(index) : undefined;
    const font = fonts[data.readUInt16LE(0)];
    return {
      ...font,
      colour: exact?.get(EXTENDED.font) ?? font?.colour ?? BLACK,
      fill: fillOf(data, palette, exact),
      format: formatOf(data.readUInt16LE(2)),
    };
  });
  return { palette, fonts, cells };
}
