import type { Budget } from '../budget';
import type { CellStyle } from '../cell';
import type { Sheet, Workbook } from '../choose-sheet';
import type { SheetContent } from '../sheet-builder';
import { parseXml } from '../xml';
import { SheetReader } from './sheet';
import { styleOf } from './styles';

async function readSheet(xml: string, styles: Map<string, CellStyle>, budget: Budget): Promise<SheetContent> {
  const reader = new SheetReader(styles, budget);
  await parseXml([xml], budget, reader);
  return reader.finish();
}

/** The "XML Spreadsheet 2003" that many web applications export under the name of an XLS file. */
export async function openExcelXml(xml: string, budget: Budget): Promise<Workbook> {
  const styles = new Map<string, CellStyle>();
  const sheets: Sheet[] = [];
  /** Where each sheet ends in the text, so that reading one need not parse the others. */
  const ends: number[] = [];
  let style: CellStyle = {};
  let active = 0;
  await parseXml([xml], budget, {
    open(name, attributes, parent, start) {
      const { ID = '', Parent = 'Default', Name = '' } = attributes;
      if (name === 'Worksheet') {
        const index = sheets.length;
        if (index > ends.length) throw new Error('A sheet is inside another');
        sheets.push({
          name: Name,
          hidden: false,
          read: () => readSheet(xml.slice(start, ends[index]), styles, budget),
        });
      } else if (name === 'Style') styles.set(ID, (style = { ...styles.get(Parent) }));
      else if (parent === 'Style') Object.assign(style, styleOf(name, attributes));
    },
    text(text, parent) {
      if (parent === 'ActiveSheet') active = Number(text);
      else if (parent === 'Visible' && text.includes('Hidden')) sheets.at(-1)!.hidden = true;
    },
    close(name, end) {
      if (name === 'Worksheet') ends.push(end);
    },
  });
  return { sheets, active: sheets[active] };
}
