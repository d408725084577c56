import type { Account } from '../../accounts/account';
import type { Handlers } from '../../contract/calls';
import { listedPeople, withDoubtsIn } from '../../removal/listed-people';
import { setAllowDelete } from '../../removal/permit';
import type { Application } from '../application';
import type { Host } from '../host';

type Names = 'setAllowDelete' | 'listTargets' | 'previewRemoval' | 'runRemoval' | 'settleJournal';

export function removalHandlers({ workspace, state, jobs }: Application, host: Host): Pick<Handlers, Names> {
  const accountOf = (id: string): Account => workspace.kartei.accounts.get(id);
  return {
    setAllowDelete: ({ account, on }) =>
      state.publishAfter(setAllowDelete(accountOf(account), workspace.kartei.policy, on)),
    listTargets: ({ list: id, account }) => {
      const { lists, journal } = workspace.kartei;
      return jobs.run('lookup', (signal) => listedPeople(lists.get(id, 'lookup'), accountOf(account), journal, signal));
    },
    previewRemoval: ({ account, person }) =>
      jobs.run('preview', async (signal, onProgress) => {
        const { removals, lists, journal } = workspace.kartei;
        const targets = await withDoubtsIn(lists.ifOpen, [person], accountOf(account), journal, signal);
        return removals.preview(accountOf(account), targets, onProgress, signal);
      }),
    runRemoval: (order) => {
      const allowSleep = host.preventSleep();
      return jobs
        .run('removal', (signal, onProgress) => workspace.kartei.removals.run(order, onProgress, signal))
        .finally(allowSleep);
    },
    settleJournal: () => workspace.kartei.removals.settle(),
  };
}
