import type { Handlers } from '../../contract/calls';
import { changesOf } from '../../core/changes';
import type { Copier } from '../../directory/copy/copier';
import type { Application } from '../application';

type Names = 'setExtent' | 'refreshCopy' | 'cancelCopy' | 'changes';

export function copyHandlers({ workspace, state }: Application): Pick<Handlers, Names> {
  const copyOf = (id: string): Copier => workspace.kartei.directories.copyOf(id);
  return {
    setExtent: ({ account, keeps }) => state.publishAfter(copyOf(account).keep(keeps)),
    refreshCopy: ({ account }) => {
      copyOf(account).start();
      state.publish();
    },
    cancelCopy: ({ account }) => state.publishAfter(copyOf(account).cancel()),
    changes: ({ account }) => changesOf(workspace.kartei.directories.get(account), workspace.kartei.journal),
  };
}
