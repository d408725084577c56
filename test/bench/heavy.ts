import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { ROOT } from '../../build/places';
import { Random } from '../../electron/demo/random';
import { encodeWorkbook } from '../../electron/exports/xlsx';
import { writeNewFile } from '../../electron/storage/files';
import { scratchFolder } from '../support/cleanup';
import { startProcess } from '../support/command';
import { openKartei } from '../support/kartei';
import { lookedUp } from '../support/worker';
import { benchPeople } from './people';
import { ratio, report, reportSettled, round, stall, timed } from './report';
import { probe } from './window';

async function workbookOf(rows: Iterable<string[]>) {
  const path = join(scratchFolder(), 'list.xlsx');
  await writeNewFile(path, encodeWorkbook(rows));
  return path;
}

/** In the real app, on a full copy of 50,000 and with a journal of 20,000 entries. */
export async function benchStalls(home: string) {
  const people = benchPeople(50_000);
  const random = new Random('workbook');
  const rows = Array.from({ length: 100_000 }, (_, row) => {
    const { username, givenName, familyName, email } = random.pick(people);
    return [row % 10 ? username : '', givenName, familyName, row % 10 ? email : '', 'Vertragsende'];
  });
  const workbook = await workbookOf([['Kennung', 'Vorname', 'Nachname', 'E-Mail', 'Grund'], ...rows]);
  await reportSettled(async () => {
    const { stalls } = await probe(ROOT, home, { workbook, out: join(scratchFolder(), 'result.xlsx') });
    return [
      stall(
        'Longest stall during a workbook of 100,000 rows',
        Math.max(stalls.read.ms, stalls.lookUp.ms),
        `read in ${round(stalls.read.seconds)} s, looked up and shown in ${round(stalls.lookUp.seconds)} s`,
      ),
      stall('  during its export', stalls.export.ms, `${round(stalls.export.seconds)} s`),
    ];
  });

  const kartei = openKartei({ home });
  const [{ record }] = kartei.accounts.list();
  await kartei.journal.writing(async () => {
    for (const person of people.slice(0, 20_000)) {
      const id = await kartei.journal.begin({
        source: 'app',
        accountName: 'Uni',
        site: record.site,
        actor: people[0],
        person,
        holds: [],
      });
      await kartei.journal.settle(id, { outcome: 'deleted', evidence: 'answer', problem: null });
    }
  });
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  const checking = await timed(() => kartei.journal.entries('müller'));
  delays.disable();
  report(
    '  while a journal of 20,000 is checked and searched',
    delays.max / 1e6,
    'ms',
    50,
    `${round(checking / 1000)} s`,
  );
  await kartei.close();
  await reportSettled(async () => {
    const { stalls } = await probe(ROOT, home, { idleSeconds: 70 });
    return [stall('  while idle with a journal of 20,000', stalls.idle.ms, '70 s from the first paint')];
  });
}

export async function benchRebuilds({ kartei, directory }) {
  const cache = await directory.use((cache) => cache);
  await cache.index.compact();
  const before = cache.index.rebuilds;
  for (const person of benchPeople(50_000).slice(1000, 1100)) {
    await cache.putPeople([{ ...person, namePrefix: 'Dr.', formattedName: `Dr. ${person.formattedName}` }], true);
    await kartei.background.runOnce();
  }
  report('Index rebuilds after 100 single changes', cache.index.rebuilds - before, '', 1);
  await cache.index.compact();
}

/** An unknown name is near nobody's. A misspelt one is a letter off, and its row gets candidates. */
export async function benchUnknownNames(directory) {
  const people = benchPeople(50_000);
  const random = new Random('unknown');
  const letters = (count: number) => Array.from({ length: count }, () => random.pick([...'bcdfgklmpqvxz'])).join('');
  const time = (header: string, cell: (person) => string) => {
    const text = [header, ...Array.from({ length: 100_000 }, () => cell(random.pick(people)))].join('\r\n');
    return timed(() => lookedUp(directory, text));
  };
  const usernames = () => time('Nutzername', ({ username }) => username);
  await usernames();
  for (const [kind, added, limit] of [
    ['unknown', 4, 2],
    ['misspelt', 1, undefined],
  ] as const) {
    await reportSettled(async () => {
      const baseline = await usernames();
      const names = await time('Name', ({ givenName, familyName }) => `${givenName} ${familyName}${letters(added)}`);
      return [ratio(`100,000 ${kind} names against 100,000 usernames`, names / 1000, baseline / 1000, 's', limit)];
    });
  }
}

/** Each in a fresh process, at full and at half size. */
export async function benchWideSheets(home: string) {
  const people = benchPeople(39_000);
  const header = ['Kennung', ...Array.from({ length: 255 }, (_, column) => `Feld ${column}`)];
  const run = async (...args: string[]) =>
    (
      await startProcess(process.execPath, ['--import', 'tsx', join(import.meta.dirname, 'wide.ts'), home, ...args])
    ).json();
  const reading = async (count: number) => {
    const rows = people
      .slice(0, count)
      .map(({ username }, row) => [username, ...header.slice(1).map((_, column) => `w${row}-${column}`)]);
    return run(await workbookOf([header, ...rows]));
  };
  const exporting = (count: number) => {
    const path = join(scratchFolder(), 'list.csv');
    writeFileSync(
      path,
      [header.join(';'), ...people.slice(0, count).map(({ username }) => username + ';x'.repeat(255))].join('\n'),
    );
    return run(path, join(scratchFolder(), 'result.xlsx'));
  };
  for (const [what, measure, count] of [
    ['Reading', reading, 15_000],
    ['Exporting', exporting, 39_000],
  ] as const) {
    await reportSettled(async () => {
      const half = await measure(count / 2);
      const full = await measure(count);
      return [
        {
          what: `${what} ${count.toLocaleString('en')} × 256 cells as XLSX, peak memory`,
          value: full.megabytes,
          unit: 'MB',
          limit: 500,
        },
        ratio('  time against half as many', full.ms / 1000, half.ms / 1000, 's', 2.4),
      ];
    });
  }
}
