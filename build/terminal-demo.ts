import { join } from 'node:path';
import { buildCommand } from './bundle';
import { DIST } from './places';
import { run } from './processes';

const STEPS: [title: string, args: string[]][] = [
  ['Search both universities at once', ['search', 'lindholm']],
  ['Open a profile', ['show', 'dozent']],
  ['See the institutes, with room, phone and office hours', ['memberships', 'dozent']],
  ['Preview a deletion', ['delete', 'dozent']],
];

/** The main job, done by the command. It needs neither Electron nor a keychain. */
export async function demoInTerminal(reason: string): Promise<number> {
  await buildCommand();
  console.log(`${reason}, so here is Kartei in the terminal. The universities and their people are invented.`);
  for (const [title, args] of STEPS) {
    console.log(`\n# ${title}\n$ npm run -s kartei -- --demo ${args.join(' ')}`);
    // The command's notes belong to what is shown, so they go to standard output too.
    await run(process.execPath, [join(DIST, 'cli', 'kartei.cjs'), '--demo', ...args], { stdio: ['ignore', 1, 1] });
  }
  console.log('\nFor everything else: npm run -s kartei -- --help');
  return 0;
}
