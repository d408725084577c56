// The entry of every npm script. It is plain JavaScript without imports from packages, since it installs them.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = join(dirname(fileURLToPath(import.meta.url)), '..');
const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));

function isInstalled([name, wanted]) {
  const manifest = ['node_modules', name, 'package.json'];
  return existsSync(join(root, ...manifest)) && wanted.endsWith(readJson(...manifest).version);
}

const { dependencies, devDependencies } = readJson('package.json');
if (!Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.error('Installing dependencies…');
  // No package needs its install script. `--global=false` undoes what `npm install -g <git URL>` passes down.
  const install = [
    'ci',
    '--include=dev',
    '--ignore-scripts',
    '--global=false',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ];
  const { status } = spawnSync('npm', install, {
    cwd: root,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  });
  if (status !== 0) process.exit(1);
}

const { register } = await import('tsx/esm/api');
register();
const { runTask } = await import(pathToFileURL(join(root, 'build', 'tasks.ts')).href);
await runTask(process.argv[2], process.argv.slice(3));
