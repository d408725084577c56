import type { Handlers } from '../../contract/calls';
import type { FullCopy } from '../../directory/copy/full-copy';
import type { Application } from '../application';

type Names = 'setExtent' | 'refreshCopy' | 'cancelCopy' | 'changes';

export function copyHandlers({ workspace, state }: Application): Pick<Handlers, Names> {
  const copyOf = (id: string): FullCopy => workspace.kartei.directories.copyOf(id);
  const startCopy = (id: string): void => {
    copyOf(id).start();
    state.publish();
  };
  return {
    setExtent: ({ account, keeps }) =>
      keeps === 'everyone' ? startCopy(account) : state.publishAfter(copyOf(account).turnOff()),
    refreshCopy: ({ account }) => startCopy(account),
    cancelCopy: ({ account }) => state.publishAfter(copyOf(account).cancel()),
    changes: ({ account }) => workspace.kartei.directories.get(account).changes(),
  };
}
