import { isPrivileged, type Person } from './people';

/** What a refresh of the full copy has noticed. */
export interface Change {
  kind: 'new' | 'gone' | 'renamed' | 'permission';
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
