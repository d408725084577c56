import { KarteiError } from '../../../../contract/errors';
import type { Budget } from '../budget';
import type { Sheet, Workbook } from '../choose-sheet';
import { parseXml, type Chunks, type XmlHandler } from '../xml';
import type { Zip } from '../zip';
import { readSheet } from './sheet';
import { Styles } from './styles';
import { TableCursor, withEmptyTables } from './tables';

/** All sheets share one part. It is skimmed for their names and styles, and only the chosen sheet is parsed. */
async function open(content: () => Chunks, otherParts: Chunks[], budget: Budget): Promise<Workbook> {
  const styles = new Styles(budget);
  const cursor = new TableCursor(content);
  const sheets: Sheet[] = [];
  let tables = 0;
  let activeName: string | undefined;
  let inActiveName = false;
  const handler: XmlHandler = {
    open(name, attributes, parent) {
      styles.open(name, attributes, parent);
      inActiveName = name === 'config-item' && attributes.name === 'ActiveTable' && activeName === undefined;
      if (name !== 'table') return;
      const index = tables++;
      if (parent !== 'spreadsheet') return;
      sheets.push({
        name: attributes.name ?? String(sheets.length + 1),
        hidden: !!styles.get('table', attributes['style-name']).hidden,
        read: () => readSheet(cursor.table(index), styles, budget),
      });
    },
    text(text, parent) {
      styles.text(text, parent);
      if (inActiveName && parent === 'config-item') activeName = (activeName ?? '') + text;
    },
    close: (name) => styles.close(name),
  };
  for (const part of otherParts) await parseXml(part, budget, handler);
  tables = 0;
  await parseXml(withEmptyTables(content()), budget, handler);
  return { sheets, active: sheets.find(({ name }) => name === activeName) };
}

export async function openOds(zip: Zip, budget: Budget): Promise<Workbook> {
  if (zip.has('META-INF/manifest.xml'))
    await parseXml(zip.text('META-INF/manifest.xml'), budget, {
      open(name) {
        if (name === 'encryption-data') throw new KarteiError('list-encrypted');
      },
    });
  const otherParts = ['styles.xml', 'settings.xml'].filter((name) => zip.has(name)).map((name) => zip.text(name));
  return open(() => zip.text('content.xml'), otherParts, budget);
}

export function openFlatOds(xml: string, budget: Budget): Promise<Workbook> {
  return open(() => [xml], [], budget);
}
