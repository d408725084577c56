// Reads a list in a fresh process and, given a second path, looks it up and exports it. Prints the last step's time
// and the whole process's peak memory.
import { loadListFile } from '../../electron/lists/list-file';
import { openKartei } from '../support/kartei';
import { timed } from './report';

const [home, path, out] = process.argv.slice(2);
const kartei = openKartei({ home });
let ms = await timed(async () => kartei.lists.open(await loadListFile(path)));
if (out) {
  const list = kartei.lists.current;
  await list.lookUpOn([kartei.directories.all()[0]], list.view, () => {});
  ms = await timed(async () => (await kartei.exports.prepare({ of: 'list' }, 'xlsx', 'en'))(out));
}
console.log(JSON.stringify({ ms, megabytes: process.resourceUsage().maxRSS / 1024 }));
await kartei.close();
