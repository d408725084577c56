import { posix } from 'node:path';
import { KarteiError } from '../../../../contract/errors';
import type { Budget } from '../budget';
import type { Sheet, Workbook } from '../choose-sheet';
import { SheetBuilder, type SheetContent } from '../sheet-builder';
import { readTheme } from '../theme';
import { isTrue, parseXml, type Attributes, type Chunks } from '../xml';
import type { Zip } from '../zip';
import type { Shared } from './cell';
import { readNotes, readShapes } from './remarks';
import { readCells } from './sheet';
import { readSharedStrings } from './strings';
import { readStyles } from './styles';

interface Relation {
  id?: string;
  /** The last word of the type, which strict and transitional files have in common. */
  kind: string;
  part: string;
}

function relationsPart(part: string): string {
  return posix.join(posix.dirname(part), '_rels', `${posix.basename(part)}.rels`);
}

async function relationsOf(zip: Zip, part: string, budget: Budget): Promise<Relation[]> {
  const folder = posix.dirname(part);
  const relations: Relation[] = [];
  await parseXml(zip.text(relationsPart(part)), budget, {
    open(name, { Id, Type = '', Target = '', TargetMode }) {
      if (name !== 'Relationship' || TargetMode === 'External') return;
      const target = Target.replaceAll('\\', '/');
      const path = target.startsWith('/') ? target : posix.join(folder, target);
      const unescaped = path.replace(/(%[\da-f]{2})+/gi, (escapes) => decodeURIComponent(escapes));
      relations.push({ id: Id, kind: posix.basename(Type), part: zip.has(path) ? path : unescaped });
    },
  });
  return relations;
}

function partOf(relations: Relation[], kind: string): string | undefined {
  return relations.find((relation) => relation.kind === kind)?.part;
}

/** Some writers name parts that they neither need nor write. */
function presentParts(zip: Zip, relations: Relation[], kind: string): Chunks[] {
  return relations.filter((each) => each.kind === kind && zip.has(each.part)).map(({ part }) => zip.text(part));
}

async function readSheet(zip: Zip, part: string, shared: Shared): Promise<SheetContent> {
  const { budget } = shared;
  const sheet = new SheetBuilder(budget);
  await readCells(zip.text(part), sheet, shared);
  const relations = zip.has(relationsPart(part)) ? await relationsOf(zip, part, budget) : [];
  await readNotes(
    presentParts(zip, relations, 'threadedComment'),
    presentParts(zip, relations, 'comments'),
    sheet,
    budget,
  );
  for (const drawing of presentParts(zip, relations, 'drawing')) await readShapes(drawing, sheet, budget);
  return sheet.finish();
}

export async function openXlsx(zip: Zip, budget: Budget): Promise<Workbook> {
  const main = zip.has('_rels/.rels')
    ? partOf(await relationsOf(zip, '', budget), 'officeDocument')
    : 'xl/workbook.xml';
  if (!main) throw new KarteiError('list-other-format', 'ZIP');
  const tabs: Attributes[] = [];
  let activeTab: number | undefined;
  let from1904 = false;
  await parseXml(zip.text(main), budget, {
    open(name, attributes, parent) {
      if (!parent && name !== 'workbook')
        throw new KarteiError('list-other-format', name === 'document' ? 'DOCX' : 'ZIP');
      if (name === 'sheet' && parent === 'sheets') tabs.push(attributes);
      else if (name === 'workbookView') activeTab ??= Number(attributes.activeTab ?? 0);
      else if (name === 'workbookPr') from1904 ||= isTrue(attributes.date1904);
    },
  });
  const relations = await relationsOf(zip, main, budget);
  const stylesPart = partOf(relations, 'styles');
  const theme = await readTheme(presentParts(zip, relations, 'theme')[0], budget);
  const styles = await readStyles(stylesPart ? zip.text(stylesPart) : ['<styleSheet/>'], theme, budget);
  const [stringsXml] = presentParts(zip, relations, 'sharedStrings');
  const strings = stringsXml ? await readSharedStrings(stringsXml, styles.colours, budget) : null;
  const relationsById = new Map(relations.toReversed().map((relation) => [relation.id, relation]));
  const sheets = tabs.map(({ id, name = '', state = 'visible' }): Sheet | undefined => {
    const relation = relationsById.get(id);
    if (relation && relation.kind !== 'worksheet') return undefined;
    // Macro modules of old workbooks are listed as sheets without a part.
    if (!id && state !== 'visible') return undefined;
    const part = relation?.part ?? '';
    return {
      name,
      hidden: state !== 'visible',
      read: () => readSheet(zip, part, { styles, strings, from1904, budget }),
    };
  });
  if (!tabs.length) throw new Error('The workbook has no sheets');
  return { sheets: sheets.filter((sheet) => !!sheet), active: sheets[activeTab ?? 0] };
}
