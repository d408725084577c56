import { readFile, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import * as v from 'valibot';
import type { Host } from '../app/host';
import { storeFile } from '../storage/files';

const memory = v.object({ folder: v.string() });

function memoryFile(): string {
  return join(app.getPath('userData'), 'dialogs.json');
}

/** Where a file was last opened or saved, unless that folder is gone. */
async function lastFolder(): Promise<string | undefined> {
  try {
    const { folder } = v.parse(memory, JSON.parse(await readFile(memoryFile(), 'utf8')));
    return (await stat(folder)).isDirectory() ? folder : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps the folder only, since a file's name may be a person's. If that fails, the choice still counts. */
async function remember(path: string | undefined): Promise<string | null> {
  if (!path) return null;
  await storeFile(memoryFile(), JSON.stringify({ folder: dirname(path) })).catch(() => undefined);
  return path;
}

/** Electron starts every dialog in Downloads unless it is given a folder. */
export function fileDialogs(window: BrowserWindow): Pick<Host, 'chooseFile' | 'chooseSavePath'> {
  return {
    chooseFile: async (filters) => {
      const { filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: await lastFolder(),
        filters,
        properties: ['openFile'],
      });
      return remember(filePaths[0]);
    },
    chooseSavePath: async (name, filters) => {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: join((await lastFolder()) ?? '', name),
        filters,
        properties: ['showOverwriteConfirmation', 'createDirectory'],
      });
      return canceled ? null : remember(filePath);
    },
  };
}
