import { basename } from 'node:path';
import { BACKUP_ENDING } from '../../contract/backup';
import type { Handlers } from '../../contract/calls';
import { KarteiError } from '../../contract/errors';
import { today } from '../../contract/time';
import type { Application } from '../application';
import type { Host } from '../host';

type Names = 'saveBackup' | 'chooseBackup' | 'openBackup' | 'closeBackup' | 'restoreBackup';

const FILTERS = [{ name: 'Kartei', extensions: [BACKUP_ENDING] }];

export function backupHandlers({ workspace, state, notices }: Application, host: Host): Pick<Handlers, Names> {
  let chosen: string | null = null;
  return {
    saveBackup: async ({ passphrase }) => {
      const save = await workspace.kartei.backups.prepare(passphrase);
      const path = await host.chooseSavePath(`Kartei ${today()}.${BACKUP_ENDING}`, FILTERS);
      return path ? save(path) : null;
    },
    chooseBackup: async () => {
      // The command lets a backup have any name.
      chosen = await host.chooseFile([...FILTERS, { name: '*', extensions: ['*'] }]);
      if (chosen) await workspace.kartei.backups.assertIsBackup(chosen);
      return chosen && basename(chosen);
    },
    openBackup: async ({ passphrase }) => {
      if (!chosen) throw new KarteiError('backup-closed');
      return (await workspace.kartei.backups.open(chosen, passphrase)).summary;
    },
    closeBackup: () => workspace.kartei.backups.close(),
    restoreBackup: async () => {
      const { kartei } = workspace;
      const result = await state.publishAfter(kartei.restore(kartei.backups.current));
      notices.remove('records-lost');
      return result;
    },
  };
}
