import type { Extent } from '../contract/extent';
import type { AccountRecord } from './settings';

type Switches = Pick<AccountRecord, 'fullCopy' | 'staffDirectory'>;

/** What the user chose to keep, whatever the policy says. */
export function extentOf({ fullCopy, staffDirectory }: Switches): Extent {
  return fullCopy ? 'everyone' : staffDirectory ? 'staff' : 'opened';
}

export function switchesFor(extent: Extent): Switches {
  return { fullCopy: extent === 'everyone', staffDirectory: extent === 'staff' };
}
