import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/places';
import type { Hit } from '../../electron/contract/views';
import { Random } from '../../electron/demo/random';
import { highlight } from '../../renderer/people/highlight';
import { placeLine, rowNumber } from '../../renderer/people/row-lines';
import { scratchFolder } from '../support/cleanup';
import { openKartei } from '../support/kartei';
import { benchPeople } from './people';
import { percentile, ratio, report, reportSettled, round, stall, type Figure } from './report';
import { probe } from './window';

const MINIMAL_LIST = join(import.meta.dirname, 'minimal-list');
const NAMES = 14;
const REFRESHES = 3;

/** What `typist.cjs` measures. `cpu` is for all `presses`, and `keys` leaves out the spaces. */
interface Typed {
  keys: { ms: number; isOwnFrame: boolean }[];
  presses: number;
  cpu: { window: number; all: number };
}

/** A row of the minimal list: the name in five pieces, of which the second and fourth are marked, and a second line. */
function rowOf(hit: Hit, terms: string[]): string[] {
  const pieces = highlight(hit.person.formattedName, terms);
  const texts = [...(pieces[0].marked ? [''] : []), ...pieces.map(({ text }) => text), '', '', '', ''];
  const second = [placeLine(hit) || 'Student or member', rowNumber(hit)].filter(Boolean).join(' · ');
  return [...texts.slice(0, 4), texts.slice(4).join(''), second];
}

/** Names in which each letter changes the list, and a folder that has Kartei's hits for them ready for the minimal list. */
async function namesToType(home: string) {
  const kartei = openKartei({ home });
  const random = new Random('typing');
  const names = benchPeople(50_000)
    .map((each) => `${each.familyName} ${each.givenName.slice(0, 3)}`.toLowerCase())
    .filter((name) => /^[a-z]+ [a-z]+$/.test(name));
  const answers: Record<string, string[][]> = {};
  const texts: string[] = [];
  while (texts.length < NAMES) {
    const name = random.pick(names);
    const steps = [...new Set([...name].map((_, at) => name.slice(0, at + 1).trim()))];
    for (const text of [...steps, 'müller']) {
      const { hits, terms } = await kartei.search.local({ text, accounts: [] }, 0, 12, 'typed');
      answers[text] = hits.map((hit) => rowOf(hit, terms));
    }
    if (new Set(steps.map((text) => JSON.stringify(answers[text]))).size === steps.length) texts.push(name);
  }
  await kartei.close();
  const rivalHome = scratchFolder();
  writeFileSync(join(rivalHome, 'answers.json'), JSON.stringify(answers));
  return { texts, rivalHome };
}

const keysOf = (runs: Typed[]) => runs.flatMap(({ keys }) => keys);

function keyToPaint(what: string, own: Typed[], rival: Typed[]): Figure {
  const times = (share: number) =>
    [own, rival].map((runs) =>
      percentile(
        keysOf(runs).map(({ ms }) => ms),
        share,
      ),
    ) as [number, number];
  const note = `medians ${times(0.5).map(round).join(' and ')} ms, ${keysOf(own).length} keys`;
  return ratio(what, ...times(0.95), 'ms', 1.2, note);
}

function typingFigures(own: Typed[], rival: Typed[]): Figure[] {
  const late = (runs: Typed[]) => (100 * keysOf(runs).filter((key) => !key.isOwnFrame).length) / keysOf(runs).length;
  const sum = (values: number[]) => values.reduce((a, b) => a + b);
  const perKey = (part: keyof Typed['cpu']) =>
    [own, rival].map((runs) => sum(runs.map(({ cpu }) => cpu[part])) / sum(runs.map(({ presses }) => presses))) as [
      number,
      number,
    ];
  return [
    keyToPaint('Key press to painted list, p95, against a minimal list', own, rival),
    {
      what: 'Keys whose list misses their own frame',
      value: late(own),
      unit: '%',
      limit: 50,
      detail: `in their own frame ${round(100 - late(own))} and ${round(100 - late(rival))} %`,
    },
    ratio(
      "The window's CPU per key against that list",
      ...perKey('window'),
      'ms',
      1.5,
      `all processes ${perKey('all').map(round).join(' and ')} ms`,
    ),
  ];
}

/** `halfHome` holds some people but no copy, so a sync there writes nearly everyone anew. */
export async function benchTyping(home: string, halfHome: string) {
  const { texts, rivalHome } = await namesToType(home);
  const rivalRuns: Typed[] = [];
  await reportSettled(async () => {
    const before = await probe(MINIMAL_LIST, rivalHome, { texts: texts.slice(0, NAMES / 2) });
    const own = await probe(ROOT, home, { texts });
    const after = await probe(MINIMAL_LIST, rivalHome, { texts: texts.slice(NAMES / 2) });
    rivalRuns.push(before, after);
    return typingFigures([own], [before, after]);
  });

  // Each sync starts from the same state, in a copy of the folder.
  const sync = async (folder: string) => {
    const copy = scratchFolder();
    cpSync(folder, copy, { recursive: true });
    const result = await probe(ROOT, copy, { texts, sync: true });
    if (result.copy.problem || !result.copy.readAt) throw new Error('A sync did not finish.');
    return result;
  };
  const refreshes = [];
  while (refreshes.length < REFRESHES) refreshes.push(await sync(home));
  // These rest on three runs already, and the stall has to hold in each.
  const stalls = refreshes.map((each) => each.stall);
  for (const { what, value, unit, limit, detail } of [
    keyToPaint('Key press to painted list, p95, during a refresh', refreshes, rivalRuns),
    stall(
      'Longest stall of the main process in three refreshes',
      Math.max(...stalls),
      `${stalls.map(round).join(', ')} ms`,
    ),
  ])
    report(what, value, unit, limit, detail);
  await reportSettled(async () => [stall('  in a first copy', (await sync(halfHome)).stall)]);
}
