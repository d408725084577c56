import type { Handlers } from '../../contract/calls';
import type { Directory } from '../../directory/directory';
import { readCached, readFresh } from '../../directory/resources';
import { shortlist } from '../../directory/shortlist';
import type { Application } from '../application';

type Names =
  | 'search'
  | 'searchServer'
  | 'cancelSearch'
  | 'readCached'
  | 'readFresh'
  | 'person'
  | 'shortlist'
  | 'markSeen'
  | 'setFavourite';

export function directoryHandlers({ workspace }: Application): Pick<Handlers, Names> {
  const directory = (account: string): Directory => workspace.kartei.directories.get(account);
  return {
    search: ({ query, offset, limit, reach }) => workspace.kartei.search.local(query, offset, limit, reach),
    searchServer: ({ query, account, more }) => workspace.kartei.search.remote(query, account, more),
    cancelSearch: () => workspace.kartei.search.cancel(),
    readCached: ({ account, ...address }) => readCached(directory(account), address),
    readFresh: ({ account, ...address }) => readFresh(directory(account), address),
    person: ({ account, id }) => directory(account).use((cache) => cache.people.get(id)),
    shortlist: () => shortlist(workspace.kartei.directories.all()),
    markSeen: ({ account, id }) => directory(account).markSeen(id),
    setFavourite: ({ account, id, on }) => directory(account).setFavourite(id, on),
  };
}
