import type { Handlers } from '../contract/calls';
import type { Directory } from '../directory/directory';
import { readCached, readFresh } from '../directory/resources';
import { shortlist } from '../directory/shortlist';
import { findMatchesElsewhere } from '../elsewhere/cached-matches';
import { checkElsewhere } from '../elsewhere/check';
import { withDoubtsIn } from '../removal/listed-people';
import { listFields } from '../search/segment';
import { fetchProfile } from '../studip/users';
import type { Application } from './application';
import type { Host } from './host';

type Names =
  | 'search'
  | 'searchServer'
  | 'cancelSearch'
  | 'readCached'
  | 'readFresh'
  | 'person'
  | 'matchesElsewhere'
  | 'checkElsewhere'
  | 'shortlist'
  | 'markSeen'
  | 'setFavourite'
  | 'previewRemoval'
  | 'setKept'
  | 'runRemoval'
  | 'journal'
  | 'settleJournal';

export function peopleHandlers({ workspace, jobs }: Application, host: Host): Pick<Handlers, Names> {
  const directory = (account: string): Directory => workspace.kartei.directories.get(account);
  return {
    search: ({ query, offset, limit }) => workspace.kartei.search.local(query, offset, limit),
    searchServer: ({ query, account, more }) => workspace.kartei.search.remote(query, account, more),
    cancelSearch: () => workspace.kartei.search.cancel(),
    readCached: ({ account, ...address }) => readCached(directory(account), address),
    readFresh: ({ account, ...address }) => readFresh(directory(account), address),
    person: ({ account, id }) => directory(account).use((cache) => cache.people.get(id)),
    matchesElsewhere: async ({ account, id }) => {
      const person = await directory(account).person(id);
      return person ? findMatchesElsewhere(person, directory(account), workspace.kartei.directories.all()) : [];
    },
    checkElsewhere: ({ account, id }) =>
      jobs.run('elsewhere', async (signal) => {
        const own = directory(account);
        const person = (await own.person(id)) ?? listFields(await fetchProfile(own.account.api, id, signal));
        return checkElsewhere(person, own, workspace.kartei.directories.all(), signal);
      }),
    shortlist: () => shortlist(workspace.kartei.directories.all()),
    markSeen: ({ account, id }) => directory(account).markSeen(id),
    setFavourite: ({ account, id, on }) => directory(account).setFavourite(id, on),
    previewRemoval: ({ account, people }) =>
      jobs.run('preview', async (signal, onProgress) => {
        const { removals, lists, journal } = workspace.kartei;
        const targets = await withDoubtsIn(lists.ifOpen, people, directory(account).account, journal, signal);
        return removals.preview(directory(account).account, targets, onProgress, signal);
      }),
    setKept: ({ plan, ids, on }) => workspace.kartei.removals.setKept(plan, ids, on),
    runRemoval: (order) => {
      const allowSleep = host.preventSleep();
      return jobs
        .run('removal', (signal, onProgress) => workspace.kartei.removals.run(order, onProgress, signal))
        .finally(allowSleep);
    },
    journal: async ({ text, limit }) => {
      const entries = await workspace.kartei.journal.entries(text);
      return {
        entries: entries.slice(0, limit),
        total: entries.length,
        hasOpen: entries.some(({ outcome }) => outcome === 'open'),
      };
    },
    settleJournal: () => workspace.kartei.removals.settle(),
  };
}
