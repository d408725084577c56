import { causeWithRow } from '../../electron/contract/causes';
import { doubtsOf } from '../../electron/lists/doubts/doubts';
import { readOtherSheets } from '../../electron/lists/formats/spreadsheets/read-spreadsheet';
import { lookUp } from '../../electron/lists/look-up/look-up';
import { readList } from '../../electron/lists/read-list';
import { Candidates } from '../../electron/matching/candidates';
import { MatriculationNumbers } from '../../electron/matching/numbers';
import { copySource } from '../../electron/matching/sources';
import { OFFICE_PEOPLE } from './office-people';
import { person, segmentOf } from './people';

const source = copySource([
  segmentOf(
    OFFICE_PEOPLE.map(({ given, family, username, email }) => person(given, family, { id: username, username, email })),
  ),
]);
const numbers = { numbers: new MatriculationNumbers(), byId: async () => [] };

/** By username, what a file says against deleting each person that it finds among the people of `test/lists`. */
export async function doubtsIn(content: string | Buffer, { name = 'list.csv', ...changes } = {}) {
  const bytes = Buffer.from(content);
  const list = await readList(name, bytes);
  const layout = { ...list.layout, ...changes };
  const results = await lookUp(list, layout, source, numbers, new Candidates(new Map(), async () => null), () => {});
  const doubts = await doubtsOf(list, layout, results, list.sheets ? readOtherSheets(bytes, list.sheet!) : []);
  const found = results.filter(({ status }) => status === 'found');
  const causesOf = (row: number) =>
    doubts.get(row)!.doubts.map((cause) => `${cause.hold} ${causeWithRow(cause, 'en')}`);
  const causes: Record<string, string[]> = Object.fromEntries(
    found.map(({ person, row }) => [person!.username, causesOf(row)]),
  );
  return { causes, goes: Object.keys(causes).filter((username) => !causes[username].length) };
}
