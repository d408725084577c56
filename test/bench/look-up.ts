import { parse } from 'csv-parse/sync';
import type { Person } from '../../electron/contract/people';
import { Random } from '../../electron/demo/random';
import type { Directory } from '../../electron/directory/directory';
import { unpackPerson } from '../../electron/people/record';
import { lookedUp } from '../support/worker';
import { benchPeople } from './people';
import { median, ratio, reportSettled, timed } from './report';

const COLUMNS: Record<string, (person: Person) => string> = {
  Nutzername: (each) => each.username,
  'E-Mail': (each) => each.email,
  'Vorname;Nachname': (each) => `${each.givenName};${each.familyName}`,
};
/** The join takes 170 to 280 ms, so this allows no more than two seconds. */
const LIMIT = 7;

/** What a script would do: read everyone into a map, and ask it for each row. It knows no other spellings or candidates. */
function exactJoin(directory: Directory, csv: string, keyOf: (person: Person) => string) {
  const byKey = new Map<string, Person>();
  for (const page of directory.opened!.people.listedInNameOrder())
    for (const person of page.map(unpackPerson)) byKey.set(keyOf(person).toLowerCase(), person);
  return parse(csv, { delimiter: ';', from: 2 }).map((cells) => byKey.get(cells.join(';').toLowerCase()));
}

/** One row in ten names nobody, which is the slow case. */
export async function benchLookUp(directory: Directory) {
  const people = benchPeople(50_000);
  const random = new Random('list');
  for (const [header, cell] of Object.entries(COLUMNS)) {
    await reportSettled(async () => {
      const rows = Array.from({ length: 10_000 }, (_, row) => cell(random.pick(people)) + (row % 10 ? '' : 'qx'));
      const csv = [header, ...rows].join('\r\n');
      let found = 0;
      const ms = await timed(async () => {
        const { results } = await lookedUp(directory, csv);
        found = results.filter(({ person }) => person).length;
      });
      const joins = [];
      while (joins.length < 3) joins.push(await timed(() => exactJoin(directory, csv, cell)));
      const what = `10,000 rows by ${header} against an exact join`;
      return [ratio(what, ms, median(joins), 'ms', LIMIT, `${found} rows name one person`)];
    });
  }
}
