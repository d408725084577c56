import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { answerConsent } from '../support/consent';
import { startRelay, type Exchange } from '../support/relay';
import { startStudip } from '../support/studip';
import { filesIn, INSTALLATION, windowsFolder, windowsNode, windowsPath } from './wine';

/** The built command on Windows Node, with a data folder of its own. */
export function windowsCommand(env: NodeJS.ProcessEnv = {}, installation = INSTALLATION) {
  const home = windowsFolder();
  const kartei = (args: string[], input = '', extra: NodeJS.ProcessEnv = {}) =>
    windowsNode([windowsPath(join(installation, 'cli', 'kartei.cjs')), ...args], {
      input,
      env: { KARTEI_HOME: windowsPath(home), ...env, ...extra },
    });
  /** Resolves to what it printed, and throws if it failed. */
  const json = async (...args: string[]) => (await kartei([...args, '--json'])).json();
  const settingsFile = join(home, 'settings.json');
  const records = () => JSON.parse(readFileSync(settingsFile, 'utf8')).accounts;
  const stored = (name: string) => {
    const { id } = records().find((record) => record.name === name);
    return { id: id as string, folder: join(home, 'accounts', id) };
  };
  const add = async (name: string, site: string, login = 'root', password = 'demo') => {
    const args = ['accounts', 'add', name, '--url', site, '--user', login, '--password-stdin', '--json'];
    (await kartei(args, `${password}\r\n`)).json();
    return stored(name);
  };
  const addByBrowser = async (name: string, site: string) => {
    const adding = kartei(['accounts', 'add', name, '--url', site, '--browser', '--client-id', '1', '--json']);
    await answerConsent((await adding.until((output) => /address: (\S+)\n/.exec(output)?.[1]))!, 'sso');
    (await adding).json();
    return stored(name);
  };
  return Object.assign(kartei, { home, settingsFile, records, json, add, addByBrowser });
}

/** A demo installation behind a relay, and a command with root's account on it, named Uni. */
export async function withAccount() {
  const studip = await startStudip({ size: 60 });
  const relay = await startRelay(studip.site);
  const kartei = windowsCommand();
  /** Starts a command and resolves once it waits for the answer to a request that fits. `goOn` lets that through. */
  const pausedAt = async (pattern: RegExp, args: string[]) => {
    let paused: Exchange | undefined;
    relay.fault = (exchange) =>
      !paused && pattern.test(`${exchange.request.method} ${exchange.request.url}`)
        ? (paused = exchange)
        : exchange.pass();
    const command = kartei(args);
    await command.until(() => paused);
    return { command, goOn: () => paused!.pass(), reachServerOnly: () => paused!.fetch() };
  };
  return { studip, kartei, pausedAt, ...(await kartei.add('Uni', relay.site)) };
}

/** The request with which a full copy reads a page of people. */
export const PAGE_OF_PEOPLE = /^GET .*\/users\?/;

export const cacheFilesIn = (folder: string) => filesIn(folder).filter((name) => name.startsWith('cache-'));
