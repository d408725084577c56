import type { Coverage } from '../../electron/contract/views';
import { app } from '../platform/app.svelte';

/** A first directory is on its way, here or in the command. One that was cancelled or has failed is not. */
export function isBeingMade(coverage: Coverage): boolean {
  const { problem, copy } = app.account(coverage.account) ?? {};
  return !!coverage.isBeingMade && !problem && (!!copy?.running || copy?.problem?.code === 'in-use');
}
