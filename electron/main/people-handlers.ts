import { powerSaveBlocker } from 'electron';
import type { Handlers } from '../contract/calls';
import type { Directory } from '../directory/directory';
import { readCached, readFresh } from '../directory/resources';
import { shortlist } from '../directory/shortlist';
import { twinsOf } from '../directory/twins';
import type { Shell } from './shell';

type Names =
  | 'search'
  | 'searchServer'
  | 'cancelSearch'
  | 'readCached'
  | 'readFresh'
  | 'person'
  | 'twins'
  | 'shortlist'
  | 'markSeen'
  | 'setFavourite'
  | 'previewRemoval'
  | 'runRemoval'
  | 'journal'
  | 'settleJournal';

export function peopleHandlers(shell: Shell): Pick<Handlers, Names> {
  const directory = (account: string): Directory => shell.kartei.directories.get(account);
  return {
    search: ({ query, offset, limit }) => shell.kartei.search.local(query, offset, limit),
    searchServer: ({ query, account, more }) => shell.kartei.search.remote(query, account, more),
    cancelSearch: () => shell.kartei.search.cancel(),
    readCached: ({ account, ...address }) => readCached(directory(account), address),
    readFresh: ({ account, ...address }) => readFresh(directory(account), address),
    person: ({ account, id }) => directory(account).use((cache) => cache.people.get(id)),
    twins: async ({ account, id }) => {
      const person = await directory(account).person(id);
      return person ? twinsOf(person, directory(account), shell.kartei.directories.all()) : [];
    },
    shortlist: () => shortlist(shell.kartei.directories.all()),
    markSeen: ({ account, id }) => directory(account).keep((cache) => cache.resources.mark(id, 'viewed', Date.now())),
    setFavourite: ({ account, id, on }) =>
      directory(account).use((cache) => cache.resources.mark(id, 'favourite', Number(on))),
    previewRemoval: ({ account, people }) =>
      shell.job('preview', (signal, onProgress) =>
        shell.kartei.removals.preview(directory(account).account, people, onProgress, signal),
      ),
    runRemoval: (order) => {
      const blocker = powerSaveBlocker.start('prevent-app-suspension');
      return shell
        .job('removal', (signal, onProgress) => shell.kartei.removals.run(order, onProgress, signal))
        .finally(() => powerSaveBlocker.stop(blocker));
    },
    journal: ({ text }) => shell.kartei.journal.entries(text),
    settleJournal: () => shell.kartei.removals.settle(),
  };
}
