import type { Handlers } from '../../contract/calls';
import type { Directory } from '../../directory/directory';
import { findMatchesElsewhere } from '../../elsewhere/cached-matches';
import { checkElsewhere } from '../../elsewhere/check';
import { listFields } from '../../people/record';
import { fetchProfile } from '../../studip/users';
import type { Application } from '../application';

type Names = 'matchesElsewhere' | 'checkElsewhere';

export function elsewhereHandlers({ workspace, jobs }: Application): Pick<Handlers, Names> {
  const directory = (account: string): Directory => workspace.kartei.directories.get(account);
  return {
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
  };
}
