import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { CACHE } from './places';
import { exitCodeOf, run, Stop } from './processes';

/** Node 24 crashes under Wine 8. */
const VERSION = '22.22.2';
const BUILD = 'h80d1838_0';
const SHA256 = 'ae1a50511be58e987483fdbc12125407443926d2d394669ade2352776e920dd3';

/** The path of conda-forge's `node.exe`, which is checked and kept in the cache. */
export async function windowsNode(): Promise<string> {
  const path = join(CACHE, `node-${VERSION}-win-x64.exe`);
  if (existsSync(path)) return path;
  if ((await exitCodeOf('micromamba', ['--version'], { stdio: 'ignore' })) !== 0)
    throw new Stop('The Windows tests get Node for Windows from conda-forge. Install micromamba, and run them again.');
  await mkdir(CACHE, { recursive: true });
  const work = await mkdtemp(join(CACHE, 'unpacking-'));
  try {
    const where = ['--root-prefix', work, '--prefix', join(work, 'node')];
    const from = ['--override-channels', '--channel', 'conda-forge', '--platform', 'win-64', '--no-deps'];
    await run('micromamba', ['create', '--yes', '--quiet', ...where, ...from, `nodejs=${VERSION}=${BUILD}`]);
    const fetched = join(work, 'node', 'node.exe');
    const hash = createHash('sha256').update(await readFile(fetched));
    if (hash.digest('hex') !== SHA256) throw new Stop(`Node ${VERSION} for Windows does not match its checksum.`);
    await rename(fetched, path);
  } finally {
    await rm(work, { recursive: true, force: true });
  }
  return path;
}
