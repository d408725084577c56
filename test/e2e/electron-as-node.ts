// macOS asks the user before one program may read a secret that another has stored. So whatever shares the keychain
// with the app under test runs on the app's own executable.
import { ROOT } from '../../build/places';
import { later } from '../support/cleanup';
import { commandIn, startProcess } from '../support/command';

const AS_NODE = { ELECTRON_RUN_AS_NODE: '1' };

/** Runs Electron as if it were Node, and resolves to what it printed. */
export async function runInElectron(args: string[], input = '') {
  const { code, out, err } = await startProcess(process.env.KARTEI_ELECTRON!, args, { input, env: AS_NODE, cwd: ROOT });
  if (code !== 0) throw new Error(err);
  return out;
}

export function commandInElectron(home?: string) {
  return commandIn(home, AS_NODE, process.env.KARTEI_ELECTRON);
}

/** Puts an entry back after the test. On macOS and Windows the keychain is the user's own. */
export async function restoreSecretLater(name: string) {
  const read = `require('keytar').getPassword('Kartei', process.argv[1]).then((secret) => process.stdout.write(secret ?? ''))`;
  const write = `require('keytar').setPassword('Kartei', process.argv[1], fs.readFileSync(0, 'utf8'))`;
  const remove = `require('keytar').deletePassword('Kartei', process.argv[1])`;
  const secret = await runInElectron(['--eval', read, name]);
  later(() => runInElectron(['--eval', secret ? write : remove, name], secret));
}
