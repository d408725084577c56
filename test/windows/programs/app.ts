// What the app does without its window, since no Electron for Windows runs here: it opens the caches and runs the background tasks.
import { Kartei } from '../../../electron/core/kartei';

const [home, workerFile] = process.argv.slice(2);
const kartei = new Kartei({ home, workerFile, source: 'app', browser: { open: async () => {}, waitMs: 0 } });
void Promise.all(kartei.directories.all().map((directory) => directory.storage())).then(([{ people }]) => {
  kartei.background.start();
  setInterval(() => {}, 1e6);
  console.log(`${people} people`);
});
