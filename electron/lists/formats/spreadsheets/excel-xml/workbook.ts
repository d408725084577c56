import type { CellStyle } from '../cell';
import type { Sheet, Workbook } from '../choose-sheet';
import type { SheetContent } from '../sheet-builder';
import { parseXml } from '../xml';
import { SheetReader } from './sheet';
import { styleOf } from './styles';

async function readSheet(xml: string, index: number, styles: Map<string, CellStyle>): Promise<SheetContent> {
  const reader = new SheetReader(styles);
  let current = -1;
  await parseXml([xml], {
    open(name, attributes, parent) {
      if (name === 'Worksheet') current++;
      if (current === index) reader.open(name, attributes, parent);
    },
    text: (text, parent) => current === index && reader.text(text, parent),
    close: (name) => current === index && reader.close(name),
  });
  return reader.finish();
}

/** The "XML Spreadsheet 2003" that many web applications export under the name of an XLS file. */
export async function openExcelXml(xml: string): Promise<Workbook> {
  const styles = new Map<string, CellStyle>();
  const sheets: Sheet[] = [];
  let style: CellStyle = {};
  let active = 0;
  await parseXml([xml], {
    open(name, attributes, parent) {
      const { ID = '', Parent = 'Default', Name = '' } = attributes;
      const index = sheets.length;
      if (name === 'Worksheet') sheets.push({ name: Name, hidden: false, read: () => readSheet(xml, index, styles) });
      else if (name === 'Style') styles.set(ID, (style = { ...styles.get(Parent) }));
      else if (parent === 'Style') Object.assign(style, styleOf(name, attributes));
    },
    text(text, parent) {
      if (parent === 'ActiveSheet') active = Number(text);
      else if (parent === 'Visible' && text.includes('Hidden')) sheets.at(-1)!.hidden = true;
    },
  });
  return { sheets, active: sheets[active] };
}
