import type { CommandName } from '../../electron/contract/commands';
import { canEverDelete } from '../people/actions';
import { app } from '../platform/app.svelte';

/** The journal and the clean-ups are listed for those who can delete, and for anyone whose data folder holds them. */
export function isListed(name: CommandName): boolean {
  if (name !== 'journal' && name !== 'cleanups') return true;
  return (
    (name === 'journal' ? app.state.hasJournal : app.state.hasCleanups) ||
    app.accounts.some(({ id }) => canEverDelete(id))
  );
}
