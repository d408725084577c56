import { basename } from 'node:path';
import { clipboard, dialog, type BrowserWindow } from 'electron';
import { assertAllowed } from '../accounts/policy';
import type { ExportSource, Handlers } from '../contract/calls';
import { KarteiError } from '../contract/errors';
import { overlaps } from '../contract/events';
import { render } from '../contract/language';
import { addressesOf, sheetOf } from '../core/exports';
import { readCached } from '../directory/resources';
import { loadListFile } from '../lists/read-list';
import type { Sheet } from '../lists/sheets';
import type { Shell } from './shell';

type Names =
  | 'chooseList'
  | 'readList'
  | 'openSheet'
  | 'listTargets'
  | 'markGone'
  | 'lookUpList'
  | 'pickCandidate'
  | 'closeList'
  | 'exportFile'
  | 'copyAddresses'
  | 'exportEvents';
type Writers = typeof import('../lists/writers');

/** Paths only ever come from the system's dialogs, never from the window. Writers load on first use. */
export function listHandlers(shell: Shell, window: BrowserWindow): Pick<Handlers, Names> {
  const sheet = (source: ExportSource): Promise<Sheet> => sheetOf(shell.kartei, shell.desk, source, shell.language());
  const save = async (
    ending: string,
    encode: (writers: Writers) => Promise<string | Buffer> | string,
  ): Promise<string | null> => {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: `kartei-${new Date().toLocaleDateString('sv')}.${ending}`,
      filters: [{ name: ending.toUpperCase(), extensions: [ending] }],
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    if (canceled || !filePath) return null;
    const writers = await import('../lists/writers');
    await writers.saveFile(filePath, await encode(writers));
    return basename(filePath);
  };
  return {
    chooseList: async () => {
      const filters = [
        {
          name: render(['Lists', 'Listen'], shell.language()),
          extensions: ['csv', 'tsv', 'txt', 'xlsx', 'xlsm', 'xls', 'ods', 'html', 'htm', 'vcf'],
        },
        { name: render(['All files', 'Alle Dateien'], shell.language()), extensions: ['*'] },
      ];
      const [path] = (await dialog.showOpenDialog(window, { properties: ['openFile'], filters })).filePaths;
      return path ? shell.desk.open(await loadListFile(path)) : null;
    },
    readList: (file) => shell.desk.open(file),
    openSheet: (sheet) => shell.desk.openSheet(sheet),
    listTargets: () => shell.desk.targets(),
    markGone: (ids) => shell.desk.markGone(ids),
    lookUpList: ({ account, ...layout }) =>
      shell.job('lookup', (signal, onProgress) =>
        shell.desk.lookUp(shell.kartei.directories.get(account), layout, onProgress, signal),
      ),
    pickCandidate: ({ row, id }) => shell.desk.pick(row, id),
    closeList: () => shell.desk.close(),
    exportFile: async ({ source, format }) => {
      const table = await sheet(source);
      return save(format, ({ encodeSheet }) => encodeSheet(table, format));
    },
    copyAddresses: async (source) => {
      const addresses = addressesOf(await sheet(source));
      if (addresses.length) await clipboard.writeText(addresses.join('; '));
      return addresses.length;
    },
    exportEvents: async ({ account, id, from, until }) => {
      assertAllowed(shell.kartei.around.policy, 'allowExport');
      const events = await readCached(shell.kartei.directories.get(account), { kind: 'events', id, from });
      if (!events) throw new KarteiError('not-cached');
      const shown = events.data.filter((event) => overlaps(event, from * 1000, until * 1000));
      return save('ics', ({ calendar }) => calendar(shown));
    },
  };
}
