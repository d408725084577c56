import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/places';
import { scratchFolder } from '../support/cleanup';
import { median, ratio, reportSettled } from './report';
import { probe } from './window';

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

/** `home` holds a full copy of 50,000 people. */
export async function benchLaunch(home: string) {
  const bare = bareApp();
  const medians = async (figure: string, pairs: number, options = {}) => {
    const runs = [];
    while (runs.length < pairs) runs.push([await probe(ROOT, home, options), await probe(bare, home, options)]);
    return [0, 1].map((side) => median(runs.map((pair) => pair[side][figure]))) as [number, number];
  };
  // The first launch makes Chromium's folder.
  await medians('launch', 1);
  const launches: number[] = [];
  await reportSettled(async () => {
    const [own, rival] = await medians('launch', 7);
    launches.push(own);
    return [ratio('Launch to first local hit against a bare window', own, rival, 'ms', 1.3)];
  });
  await reportSettled(async () => {
    const [own, rival] = await medians('megabytes', 1, { memory: true });
    return [ratio('Memory of all processes against that window', own, rival, 'MB', 1.3)];
  });
  await reportSettled(async () => {
    const recall = median((await probe(ROOT, home, { recalls: 7 })).recalls);
    return [ratio('Shortcut to a focused box from the tray against a launch', recall, median(launches), 'ms', 0.2)];
  });
}
