import type { Coverage } from '../../electron/contract/views';
import { app } from '../platform/app.svelte';

/** A first directory is on its way. One that has failed or cannot go on is not. */
export function isBeingMade({ account, isBeingMade }: Coverage): boolean {
  const view = app.account(account);
  return (
    !!isBeingMade &&
    !view?.problem &&
    (!!view?.copy.running || !view?.copy.problem || view.copy.problem.code === 'in-use')
  );
}
