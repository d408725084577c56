import type { Budget } from './budget';
import { hexColour } from './colours';
import { parseXml, type Chunks } from './xml';

/** The colours of Office 2007, in the order in which cells number them, which is not the theme file's order. */
const DEFAULTS: Record<string, string> = {
  lt1: '#ffffff',
  dk1: '#000000',
  lt2: '#eeece1',
  dk2: '#1f497d',
  accent1: '#4f81bd',
  accent2: '#c0504d',
  accent3: '#9bbb59',
  accent4: '#8064a2',
  accent5: '#4bacc6',
  accent6: '#f79646',
  hlink: '#0000ff',
  folHlink: '#800080',
};

/** The colours of a workbook's theme, by number. */
export async function readTheme(xml: Chunks | undefined, budget: Budget): Promise<string[]> {
  const own = new Map<string | undefined, string | undefined>();
  if (xml)
    await parseXml(xml, budget, {
      open(_, { lastClr, val }, parent) {
        // The first colour scheme is the one in use. Unused ones may follow it.
        if (!own.has(parent)) own.set(parent, hexColour(lastClr ?? val));
      },
    });
  return Object.entries(DEFAULTS).map(([name, colour]) => own.get(name) ?? colour);
}
