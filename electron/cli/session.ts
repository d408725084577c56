import { spawn } from 'node:child_process';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as v from 'valibot';
import type { Account } from '../accounts/account';
import { accountDraft, type AccountDraft } from '../contract/calls';
import { describe, KarteiError } from '../contract/errors';
import { dataFolder } from '../core/home';
import { Kartei, type KarteiOptions } from '../core/kartei';
import type { Directory } from '../directory/directory';
import { parseAddress } from '../studip/address';
import { printMessage, showProgress } from './output';

export interface GlobalOptions {
  account?: string;
  offline?: boolean;
  demo?: boolean;
  json?: boolean;
  url?: string;
  user?: string;
  caFile?: string;
}

/** The command was called wrongly: exit code 2. */
export class UsageError extends Error {}

export function draftOf(input: v.InferInput<typeof accountDraft>): AccountDraft {
  const result = v.safeParse(accountDraft, { ...input, caFile: input.caFile && resolve(input.caFile) });
  if (!result.success) throw new UsageError(`The ${v.getDotPath(result.issues[0])} is empty or too long.`);
  return result.output;
}

async function openInBrowser(url: string): Promise<void> {
  printMessage(`Sign in at this address: ${url}`);
  const [program = 'xdg-open', ...options] =
    { darwin: ['open'], win32: ['rundll32', 'url.dll,FileProtocolHandler'] }[process.platform as string] ?? [];
  spawn(program, [...options, url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

/** One run of the command: which Kartei it works on, and which accounts it means. */
export class Session {
  /** Set by a command that printed results although part of its work failed. */
  failed = false;

  private constructor(
    readonly kartei: Kartei,
    readonly options: GlobalOptions,
    readonly close: () => Promise<void>,
    /** In the demo, makes its clean-up, which only some commands need. */
    readonly seedDemo: () => Promise<void> = async () => undefined,
  ) {}

  /** `storesNothing` is for calls that bring their own address. */
  static async open(options: GlobalOptions, storesNothing: boolean): Promise<Session> {
    const onState = (): void => {
      for (const account of session?.kartei.accounts.list() ?? []) {
        const { running } = session!.kartei.viewOf(account).copy;
        if (running?.total)
          showProgress(
            `${running.done} of ${running.total} ${running.phase}${running.secondsLeft ? `, about ${running.secondsLeft} s left` : ''}`,
          );
      }
    };
    const shared: Omit<KarteiOptions, 'home'> = {
      source: 'command',
      workerFile: join(dirname(fileURLToPath(import.meta.url)), 'worker.cjs'),
      browser: { open: openInBrowser, waitMs: 300_000 },
      listener: {
        stateChanged: onState,
        peopleChanged() {},
        notice: (problem) => printMessage(describe(problem, 'en')),
      },
    };
    let session: Session | null = null;
    if (options.demo) {
      const { kartei, close, seed } = await (
        await import('../core/demo')
      ).openDemo({ ...shared, offline: options.offline });
      return (session = new Session(kartei, options, close, seed));
    }
    const home = storesNothing ? null : dataFolder();
    const keyFile = process.env.KARTEI_KEY_FILE;
    const kartei = new Kartei({ ...shared, home, keyFile, offline: !!options.offline });
    // Under another key, a cache could not be opened and would be erased once it holds expired data.
    if (home && keyFile) await kartei.keychain.probe();
    const loss = await kartei.lostRecords();
    if (loss)
      printMessage(
        `${describe(loss, 'en')} See "kartei journal --help", or end this warning with "kartei accounts prune".`,
      );
    // Settings that cannot be read are reported by the command itself, if it needs them.
    await kartei.retention.enforce().catch((error: unknown) => kartei.log.failure('retention', error));
    return (session = new Session(kartei, options, () => kartei.close()));
  }

  /** Makes or refreshes the full copy or the staff directory, and saves its index before the command ends. */
  async sync({ account }: Directory, extent: 'staff' | 'everyone' = 'everyone'): Promise<void> {
    const copy = this.kartei.directories.copyOf(account.id);
    await copy.run(extent);
    await copy.indexSaved;
  }

  async signInOnce(): Promise<void> {
    const { url = '', user, caFile } = this.options;
    const password = process.env.KARTEI_PASSWORD;
    await this.kartei.accounts.save(
      draftOf({
        name: parseAddress(url).host.slice(0, 80),
        url,
        method: 'password',
        login: user,
        password,
        caFile,
        stored: false,
      }),
    );
  }

  named(name: string): Account {
    const account = this.kartei.accounts.named(name);
    if (!account) throw new KarteiError('no-account', name);
    return account;
  }

  accounts(): Account[] {
    const accounts =
      this.options.account === undefined ? this.kartei.accounts.list() : [this.named(this.options.account)];
    if (!accounts.length)
      throw new UsageError('There is no account yet. Add one with "kartei accounts add", or try --demo.');
    return accounts;
  }

  /** The one account that is meant. In the demo that is the first. */
  directory(): Directory {
    const accounts = this.accounts();
    if (accounts.length > 1 && !this.options.demo) {
      throw new UsageError(`Choose an account with --account: ${accounts.map(({ record }) => record.name).join(', ')}`);
    }
    return this.kartei.directories.get(accounts[0]!.id);
  }
}
