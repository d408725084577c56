import { basename } from 'node:path';
import type { Handlers } from '../../contract/calls';
import type { Save } from '../../core/exports';
import type { Application } from '../application';
import type { Host } from '../host';

type Names = 'exportFile' | 'copyAddresses' | 'exportEvents' | 'print';

export function exportHandlers({ workspace, state }: Application, host: Host): Pick<Handlers, Names> {
  const saveAs = async (ending: string, save: Save): Promise<string | null> => {
    const name = `kartei-${new Date().toLocaleDateString('sv')}.${ending}`;
    const path = await host.chooseSavePath(name, [{ name: ending.toUpperCase(), extensions: [ending] }]);
    if (path) await save(path);
    return path && basename(path);
  };
  return {
    exportFile: async ({ source, format }) =>
      saveAs(format, await workspace.kartei.exports.prepare(source, format, state.read().language)),
    copyAddresses: async (source) => {
      const addresses = await workspace.kartei.exports.addresses(source);
      if (addresses.length) await host.copyText(addresses.join('; '));
      return addresses.length;
    },
    exportEvents: async ({ account, id, from, until }) =>
      saveAs('ics', await workspace.kartei.exports.prepareCalendar(account, id, from, until)),
    print: () => {
      workspace.kartei.exports.assertAllowed();
      host.print();
    },
  };
}
