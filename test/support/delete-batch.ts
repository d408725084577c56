// Deletes the given usernames in a process of its own, which a test can kill. With a step, it kills itself there.
import { Kartei } from '../../electron/core/kartei';
import { identify } from '../../electron/directory/identify';
import { WORKER_FILE } from './worker';

const [home, step, ...usernames] = process.argv.slice(2);
const kartei = new Kartei({
  home,
  source: 'app',
  workerFile: WORKER_FILE,
  browser: { open: async () => {}, waitMs: 0 },
});
const [directory] = kartei.directories.all();
let calls = 0;
for (const name of ['begin', 'settle'] as const) {
  const write = kartei.journal[name].bind(kartei.journal);
  const dieAt = (moment: string) =>
    step === `${moment} ${name}` && ++calls === 2 && process.kill(process.pid, 'SIGKILL');
  kartei.journal[name] = async (...args) => {
    dieAt('before');
    return write(...args).finally(() => dieAt('after'));
  };
}
const people = await Promise.all(usernames.map((username) => identify(directory, username)));
const plan = await kartei.removals.preview(directory.account, people, () => {});
await kartei.removals.run({ plan: plan.id, ticked: [], confirmation: '3 Uni' }, () => {});
await kartei.close();
