import type { Account } from '../../accounts/account';
import type { Handlers } from '../../contract/calls';
import { toProblem } from '../../contract/errors';
import type { Application } from '../application';
import type { Host } from '../host';

type Names =
  | 'findInstallation'
  | 'checkConnection'
  | 'checkKeychain'
  | 'chooseCaFile'
  | 'loginOf'
  | 'saveAccount'
  | 'removeAccount'
  | 'eraseOrphans'
  | 'retryAccount'
  | 'storage'
  | 'wipe';

export function accountHandlers({ workspace, state, jobs }: Application, host: Host): Pick<Handlers, Names> {
  const accountOf = (id: string): Account => workspace.kartei.accounts.get(id);
  return {
    findInstallation: ({ url, caFile }) =>
      jobs.run('sign-in', (signal) => workspace.kartei.authenticator.findInstallation(url, caFile, signal)),
    checkConnection: (draft) =>
      jobs.run('sign-in', (signal) =>
        workspace.kartei.connectionCheck.run(draft, draft.id ? accountOf(draft.id) : undefined, signal),
      ),
    checkKeychain: () => workspace.kartei.keychain.probe().then(() => null, toProblem),
    chooseCaFile: () => host.chooseFile([{ name: 'X.509', extensions: ['pem', 'crt', 'cer', 'der'] }]),
    loginOf: ({ account }) => accountOf(account).secrets.get('login'),
    saveAccount: async (draft) => {
      const account = await state.publishAfter(
        jobs.run('sign-in', (signal) => workspace.kartei.saveAccount(draft, signal)),
      );
      if (draft.method === 'browser') host.focusWindow();
      return account.id;
    },
    removeAccount: async ({ account, anyway }) =>
      void (await state.publishAfter(workspace.kartei.accounts.remove(accountOf(account), anyway))),
    eraseOrphans: async () => void (await state.publishAfter(workspace.kartei.leftovers.eraseOrphans())),
    retryAccount: ({ account }) => state.publishAfter(accountOf(account).retry()),
    storage: ({ account }) => workspace.kartei.directories.get(account).storage(),
    wipe: ({ account, keepFavourites }) => state.publishAfter(workspace.kartei.wipe(account, keepFavourites)),
  };
}
