import type { Sheet, Workbook } from '../choose-sheet';
import { parseNumberFormat } from '../number-text';
import type { SheetContent } from '../sheet-builder';
import { isTrue, parseXml } from '../xml';
import { SheetReader, type Style } from './sheet';

const NAMED_FORMATS =
  /^(General Number|Fixed|Standard|Percent|Scientific|(Euro )?Currency|Yes\/No|True\/False|On\/Off)$/;

async function readSheet(xml: string, index: number, styles: Map<string, Style>): Promise<SheetContent> {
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
  const styles = new Map<string, Style>();
  const sheets: Sheet[] = [];
  let style: Style = {};
  let active = 0;
  await parseXml([xml], {
    open(name, { ID = '', Parent = 'Default', Name = '', StrikeThrough, Format }, parent) {
      const index = sheets.length;
      if (name === 'Worksheet') sheets.push({ name: Name, hidden: false, read: () => readSheet(xml, index, styles) });
      else if (name === 'Style') styles.set(ID, (style = { ...styles.get(Parent) }));
      else if (parent === 'Style' && StrikeThrough) style.struck = isTrue(StrikeThrough);
      else if (parent === 'Style' && Format)
        style.format = NAMED_FORMATS.test(Format) ? 'plain' : parseNumberFormat(Format);
    },
    text(text, parent) {
      if (parent === 'ActiveSheet') active = Number(text);
      else if (parent === 'Visible' && text.includes('Hidden')) sheets.at(-1)!.hidden = true;
    },
  });
  return { sheets, active: sheets[active] };
}
