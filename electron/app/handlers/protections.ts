import type { Handlers } from '../../contract/calls';
import type { Directory } from '../../directory/directory';
import type { Application } from '../application';
import type { Host } from '../host';
import { chooseListFile } from './lists';

type Names = 'protections' | 'protect' | 'unprotect' | 'importProtections';

export function protectionHandlers({ workspace, state }: Application, host: Host): Pick<Handlers, Names> {
  const directoryOf = (account: string): Directory => workspace.kartei.directories.get(account);
  const siteOf = (account: string): string => directoryOf(account).account.record.site;
  return {
    protections: ({ account }) => workspace.kartei.protections.on(siteOf(account)),
    protect: async ({ account, people, reason, until }) => {
      await state.publishAfter(workspace.kartei.protections.add(directoryOf(account), people, reason, until));
    },
    unprotect: ({ account, id }) => workspace.kartei.protections.remove(directoryOf(account), id),
    importProtections: async ({ account }) => {
      const { protections, lists } = workspace.kartei;
      const file = await chooseListFile(host, state.read().language);
      return file && state.publishAfter(protections.addFrom(directoryOf(account), await lists.cellsOf(file)));
    },
  };
}
