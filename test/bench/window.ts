import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/places';
import { SANDBOX_FLAGS } from '../../build/runtime';
import { Random } from '../../electron/demo/random';
import { scratchFolder } from '../support/cleanup';
import { startProcess } from '../support/command';
import { benchPeople } from './people';
import { median, percentile, report, round } from './report';

const BARE_APP = `const { app, BrowserWindow } = require('electron');
app.setPath('userData', __dirname + '/data');
app.whenReady().then(() => new BrowserWindow({ width: 1280, height: 820, webPreferences: { spellcheck: false } }).loadURL('data:text/html,<input id=search-box autofocus>'));`;

/** The folder of an app that is one text box in an empty window. */
function bareApp() {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'bare', version: '1.0.0', main: 'main.js' }));
  writeFileSync(join(folder, 'main.js'), BARE_APP);
  return folder;
}

export async function probe(folder: string, home: string, options = {}) {
  const env = { KARTEI_HOME: home, KARTEI_PROBE: JSON.stringify({ texts: [], ...options, startedAt: Date.now() }) };
  return (
    await startProcess(
      process.env.KARTEI_ELECTRON!,
      ['-r', join(import.meta.dirname, 'probe.cjs'), ...SANDBOX_FLAGS, folder],
      { env },
    )
  ).json();
}

/** `home` holds a full copy of 50,000 people. */
export async function benchLaunch(home: string) {
  const bare = bareApp();
  const runs = [];
  for (let run = 0; run < 8; run++) runs.push([await probe(ROOT, home), await probe(bare, home)]);
  const medians = (figure: string) => [0, 1].map((side) => median(runs.slice(1).map((pair) => pair[side][figure])));
  const [launch, bareLaunch] = medians('launch');
  const [memory, bareMemory] = medians('megabytes');
  report(
    'Launch to first local hit against a bare window',
    launch / bareLaunch,
    '×',
    1.3,
    `${launch} and ${bareLaunch} ms`,
  );
  report(
    'Memory of all processes against that window',
    memory / bareMemory,
    '×',
    1.3,
    `${round(memory)} and ${round(bareMemory)} MB`,
  );
  const recall = median((await probe(ROOT, home, { recalls: 7 })).recalls);
  report(
    'Shortcut to a focused box from the tray against a launch',
    recall / launch,
    '×',
    0.2,
    `${recall} and ${launch} ms`,
  );
}

/** `halfHome` holds some people but no copy, so a sync there writes nearly everyone anew. */
export async function benchTyping(home: string, halfHome: string) {
  const random = new Random('typing');
  // Only letters that change the list can be timed: an e after a, o or u is folded away.
  const names = benchPeople(50_000)
    .map((each) => `${each.familyName} ${each.givenName.slice(0, 3)}`.toLowerCase())
    .filter((name) => /^[a-z]+ [a-z]+$/.test(name) && !/[aou]e/.test(name));
  const texts = Array.from({ length: 25 }, () => random.pick(names));
  const bare = bareApp();
  const compare = async (what: string, sync: boolean) => {
    const before = await probe(bare, home, { texts: texts.slice(0, 13) });
    const result = await probe(ROOT, home, { texts, sync });
    const after = await probe(bare, home, { texts: texts.slice(13) });
    const sides: number[][] = [result.keys, [...before.keys, ...after.keys]];
    const both = (share: number) => sides.map((keys) => round(percentile(keys, share))).join(' and ');
    const detail = `${both(0.95)} ms, medians ${both(0.5)} ms, ${result.keys.length} keys`;
    report(what, percentile(sides[0], 0.95) / percentile(sides[1], 0.95), '×', 1.5, detail);
    return result;
  };
  await compare('Key press to painted list, p95, against a bare text box', false);
  const refresh = await compare('  during a sync', true);
  const first = await probe(ROOT, halfHome, { texts: ['mull'], sync: true });
  if (refresh.copy.problem || !first.copy.completedAt) throw new Error('A sync did not finish.');
  report(
    'Longest stall of the main process during a sync',
    Math.max(first.stall, refresh.stall),
    'ms',
    50,
    `first copy ${round(first.stall)} ms, refresh ${round(refresh.stall)} ms`,
  );
}
