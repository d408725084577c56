import { basename } from 'node:path';
import type { ExportSource, Handlers } from '../../contract/calls';
import type { Language, Text } from '../../contract/language';
import type { Save } from '../../core/exports';
import { exportName, namedExport, phoneListName } from '../../exports/file-name';
import type { Application } from '../application';
import type { Host } from '../host';

type Names = 'exportFile' | 'exportPhoneListPdf' | 'exportRecordPdf' | 'copyAddresses' | 'exportEvents' | 'print';

const KINDS = {
  record: ['Record', 'Protokoll'],
  'mail-merge': ['Mail merge', 'Serienbrief'],
  protected: ['Protected people', 'Geschützte Personen'],
} satisfies Record<string, Text>;

export function exportHandlers({ workspace, state }: Application, host: Host): Pick<Handlers, Names> {
  const saveAs = async (name: string, ending: string, save: Save): Promise<string | null> => {
    const path = await host.chooseSavePath(`${name}.${ending}`, [{ name: ending.toUpperCase(), extensions: [ending] }]);
    if (path) await save(path);
    return path && basename(path);
  };
  const nameOf = async (source: ExportSource, language: Language): Promise<string> => {
    const { cleanups, accounts } = workspace.kartei;
    if (source.of === 'institute') return phoneListName(source, language);
    if (source.of === 'protected')
      return namedExport(KINDS.protected, accounts.get(source.account).record.name, language);
    if (!('cleanup' in source)) return exportName();
    return namedExport(KINDS[source.of], (await cleanups.get(source.cleanup)).name, source.language);
  };
  return {
    exportRecordPdf: async ({ cleanup, language }) =>
      saveAs(
        await nameOf({ of: 'record', cleanup, language }, language),
        'pdf',
        await workspace.kartei.exports.prepareRecordPdf(cleanup, language, (html) => host.htmlAsPdf(html)),
      ),
    exportFile: async ({ source, format }) => {
      const { language } = state.read();
      const name = await nameOf(source, language);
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
