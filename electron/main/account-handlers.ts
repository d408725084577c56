import { dialog, type BrowserWindow } from 'electron';
import { checkConnection } from '../accounts/connection-check';
import { assertAllowed } from '../accounts/policy';
import { findInstallation } from '../accounts/sign-in-attempt';
import type { Handlers } from '../contract/calls';
import { toProblem } from '../contract/errors';
import { setAllowDelete } from '../removal/permit';
import type { Shell } from './shell';

type Names =
  | 'findInstallation'
  | 'checkConnection'
  | 'checkKeychain'
  | 'chooseCaFile'
  | 'loginOf'
  | 'saveAccount'
  | 'removeAccount'
  | 'retryAccount'
  | 'setAllowDelete'
  | 'setFullCopy'
  | 'refreshCopy'
  | 'cancelCopy'
  | 'changes'
  | 'storage'
  | 'wipe';

export function accountHandlers(shell: Shell, window: BrowserWindow): Pick<Handlers, Names> {
  /** The window has the new state before it hears that the call is done. */
  const published = <T>(work: Promise<T>): Promise<T> => work.finally(() => shell.publish());
  const startCopy = (account: string): void => {
    assertAllowed(shell.kartei.around.policy, 'allowFullCopy');
    // How it goes is part of the account's state.
    shell.kartei.directories
      .copyOf(account)
      .run()
      .catch(() => undefined);
    shell.publish();
  };
  return {
    findInstallation: ({ url, caFile }) =>
      shell.job('sign-in', (signal) => findInstallation(shell.kartei.around, url, caFile, signal)),
    checkConnection: (draft) => {
      const { around, accounts } = shell.kartei;
      return shell.job('sign-in', (signal) =>
        checkConnection(around, draft, draft.id ? accounts.get(draft.id) : undefined, signal),
      );
    },
    checkKeychain: () => shell.kartei.around.keychain.probe().then(() => null, toProblem),
    chooseCaFile: async () => {
      const filters = [{ name: 'X.509', extensions: ['pem', 'crt', 'cer', 'der'] }];
      return (await dialog.showOpenDialog(window, { properties: ['openFile'], filters })).filePaths[0] ?? null;
    },
    loginOf: ({ account }) => shell.kartei.accounts.get(account).secrets.get('login'),
    saveAccount: async (draft) => {
      const account = await published(shell.job('sign-in', (signal) => shell.kartei.accounts.save(draft, signal)));
      if (draft.method === 'browser') window.focus();
      return account.id;
    },
    removeAccount: ({ account }) => published(shell.kartei.accounts.remove(shell.kartei.accounts.get(account))),
    retryAccount: async ({ account: id }) => {
      const account = shell.kartei.accounts.get(id);
      await account.allowRetry();
      await published(account.fetchSelf());
    },
    setAllowDelete: ({ account, on }) =>
      published(setAllowDelete(shell.kartei.accounts.get(account), shell.kartei.around.policy, on)),
    setFullCopy: ({ account, on }) =>
      on ? startCopy(account) : published(shell.kartei.directories.copyOf(account).turnOff()),
    refreshCopy: ({ account }) => startCopy(account),
    cancelCopy: ({ account }) => published(shell.kartei.directories.copyOf(account).cancel()),
    changes: ({ account }) => shell.kartei.directories.get(account).use((cache) => cache.people.changes()),
    storage: ({ account }) => shell.kartei.directories.get(account).storage(),
    wipe: async ({ account }) => {
      const { directories, accounts, search } = shell.kartei;
      search.cancel();
      await directories.copyOf(account).cancel();
      await accounts.get(account).change({ fullCopy: false });
      await published(directories.get(account).wipe());
    },
  };
}
