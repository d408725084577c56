import type { Handlers } from '../../contract/calls';
import type { CheckedJournal } from '../../journal/check';
import { entriesWith } from '../../journal/search';
import type { Application } from '../application';

type Names = 'journal' | 'checkJournal';

export function journalHandlers({ workspace }: Application): Pick<Handlers, Names> {
  const read = async (inBackup?: boolean): Promise<CheckedJournal> =>
    inBackup ? workspace.kartei.backups.current.checked : workspace.kartei.journal.read();
  return {
    journal: async ({ text, limit, inBackup }) => {
      const entries = await entriesWith(await read(inBackup), text);
      return {
        entries: entries.slice(0, limit),
        total: entries.length,
        hasOpen: entries.some(({ outcome }) => outcome === 'open'),
      };
    },
    checkJournal: async (source) => (await read(source?.inBackup)).check,
  };
}
