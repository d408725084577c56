import type { Text } from '../../electron/contract/language';
import { canTeach, isPrivileged, type Person } from '../../electron/contract/people';
import { isBefore } from '../../electron/contract/version';
import type { AccountView } from '../../electron/contract/views';
import type { PersonTab } from '../platform/navigation.svelte';

export const TAB_NAMES: Record<PersonTab, Text> = {
  profile: ['Profile', 'Profil'],
  courses: ['Courses', 'Veranstaltungen'],
  schedule: ['Timetable', 'Stundenplan'],
  events: ['Calendar', 'Kalender'],
  contacts: ['Contacts', 'Kontakte'],
  activities: ['Activity', 'Aktivität'],
  conversations: ['Blubber', 'Blubber'],
};

/** Stud.IP lets neither root nor admins join a course. */
export function isAlwaysEmpty(tab: PersonTab, person: Person): boolean {
  return tab === 'courses' && isPrivileged(person);
}

/** What this and later versions allow is not known, so nothing is hidden on them. */
const FIRST_UNKNOWN = '6.4';

/** The first version that shows a tab of another person to root, and to other logins. Null stands for none. */
const OPEN_SINCE: Partial<Record<PersonTab, { root: string | null; others: string | null }>> = {
  courses: { root: '5.4', others: '6.2' },
  schedule: { root: '6.3', others: null },
  events: { root: null, others: null },
  contacts: { root: '6.3', others: null },
  activities: { root: '5.0', others: null },
};

/** Whether Stud.IP is known to refuse this tab to this login. */
export function isPrivate(
  tab: PersonTab,
  person: Person,
  { userId, permission, version }: Pick<AccountView, 'userId' | 'permission' | 'version'>,
): boolean {
  const rule = OPEN_SINCE[tab];
  if (!rule || person.id === userId || !permission || !isBefore(version, FIRST_UNKNOWN)) return false;
  const isRoot = permission === 'root';
  // Other logins get only the courses that the person teaches.
  if (tab === 'courses' && !isRoot && !canTeach(person)) return true;
  const since = isRoot ? rule.root : rule.others;
  return !since || isBefore(version, since);
}
