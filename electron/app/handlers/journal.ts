import type { Handlers } from '../../contract/calls';
import type { Application } from '../application';

type Names = 'journal' | 'checkJournal';

export function journalHandlers({ workspace }: Application): Pick<Handlers, Names> {
  return {
    journal: async ({ text, limit }) => {
      const entries = await workspace.kartei.journal.entries(text);
      return {
        entries: entries.slice(0, limit),
        total: entries.length,
        hasOpen: entries.some(({ outcome }) => outcome === 'open'),
      };
    },
    checkJournal: async () => (await workspace.kartei.journal.read()).check,
  };
}
