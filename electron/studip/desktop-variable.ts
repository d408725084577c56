import { execFile } from 'node:child_process';
import { win32 } from 'node:path';

/** The user's variables come first, since they override the machine's. */
const REGISTRY_KEYS = ['HKCU\\Environment', 'HKLM\\SYSTEM\\CurrentControlSet\\Control\\Session Manager\\Environment'];

/** What the program printed. `reg` fails for a value that is not set, so a failure is no error. */
function outputOf(program: string, args: string[]): Promise<string> {
  const options = { timeout: 5000, windowsHide: true, windowsVerbatimArguments: true };
  return new Promise((resolve) => execFile(program, args, options, (_, output) => resolve(output)));
}

/** The first value in the output of `reg query`, with `%NAME%` filled in where its type asks for that. */
export function parseRegistryValue(output: string, env: NodeJS.ProcessEnv): string | undefined {
  const [, expands, value] = /^ +\S+ +REG_(EXPAND_)?SZ +(\S.*)$/m.exec(output) ?? [];
  return expands ? value!.replace(/%([^%]+)%/g, (whole, name: string) => env[name] ?? whole) : value;
}

async function fromRegistry(name: string): Promise<string | undefined> {
  const tool = (file: string): string => win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', file);
  const queries = REGISTRY_KEYS.map((key) => `"${tool('reg.exe')}" query "${key}" /v ${name}`);
  // Without the change of code page, an umlaut in the path would not arrive as UTF-8.
  const line = [`"${tool('chcp.com')}" 65001`, ...queries].join(' & ');
  return parseRegistryValue(await outputOf(tool('cmd.exe'), ['/d', '/s', '/c', `"${line}"`]), process.env);
}

/** A variable as Windows or macOS hands it to the programs that are started from the desktop. */
export async function desktopVariable(name: 'NODE_EXTRA_CA_CERTS'): Promise<string | undefined> {
  try {
    if (process.platform === 'win32') return await fromRegistry(name);
    if (process.platform === 'darwin') return (await outputOf('/bin/launchctl', ['getenv', name])).trim() || undefined;
  } catch {
    // Windows refuses at once where a policy forbids the program.
  }
  return undefined;
}
