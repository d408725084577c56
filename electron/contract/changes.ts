import { isPrivileged, type Person } from './people';

/** Why the server no longer lists someone. `no-longer-visible` says that the login has lost the right to see everyone. */
export type Absence = 'gone' | 'no-longer-visible';

/** What a refresh of the full copy has noticed. */
export interface Change {
  kind: 'new' | 'visible-again' | 'renamed' | 'permission' | Absence;
  person: Person;
  before: string;
  at: number;
  /** Who deleted the person, if this computer's journal has it. */
  deletedBy?: string;
}

/** Someone has become root or admin. */
export function grantsPrivileges({ kind, person }: Change): boolean {
  return (kind === 'new' || kind === 'permission') && isPrivileged(person);
}
