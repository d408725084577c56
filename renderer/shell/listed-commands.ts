import type { CommandName } from '../../electron/contract/commands';
import { canEverDelete } from '../people/actions';
import { app } from '../platform/app.svelte';

/** The journal is listed for those who can delete, and for anyone whose data folder already holds one. */
export function isListed(name: CommandName): boolean {
  return name !== 'journal' || app.state.hasJournal || app.accounts.some(({ id }) => canEverDelete(id));
}
