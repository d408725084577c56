import { basename } from 'node:path';
import type { Handlers } from '../../contract/calls';
import type { Save } from '../../core/exports';
import { exportName, phoneListName } from '../../exports/file-name';
import type { Application } from '../application';
import type { Host } from '../host';

type Names = 'exportFile' | 'exportPhoneListPdf' | 'copyAddresses' | 'exportEvents' | 'print';

export function exportHandlers({ workspace, state }: Application, host: Host): Pick<Handlers, Names> {
  const saveAs = async (name: string, ending: string, save: Save): Promise<string | null> => {
    const path = await host.chooseSavePath(`${name}.${ending}`, [{ name: ending.toUpperCase(), extensions: [ending] }]);
    if (path) await save(path);
    return path && basename(path);
  };
  return {
    exportFile: async ({ source, format }) => {
      const { language } = state.read();
      const name = source.of === 'institute' ? phoneListName(source, language) : exportName();
      return saveAs(name, format, await workspace.kartei.exports.prepare(source, format, language));
    },
    exportPhoneListPdf: async (list) =>
      saveAs(
        phoneListName(list, state.read().language),
        'pdf',
        await workspace.kartei.exports.preparePdf(() => host.pageAsPdf()),
      ),
    copyAddresses: async (source) => {
      const addresses = await workspace.kartei.exports.addresses(source);
      if (addresses.length) await host.copyText(addresses.join('; '));
      return addresses.length;
    },
    exportEvents: async ({ account, id, from, until }) =>
      saveAs(exportName(), 'ics', await workspace.kartei.exports.prepareCalendar(account, id, from, until)),
    print: () => {
      workspace.kartei.exports.assertAllowed();
      return host.print();
    },
  };
}
