import type { AccountView } from '../../electron/contract/views';
import { listLookup } from '../lists/list-lookup.svelte';
import { selection } from '../people/selection.svelte';
import { navigation } from '../platform/navigation.svelte';
import { triggerReload } from '../platform/reload';

/** Takes deleted people out of all that the window holds. */
export function forgetDeleted({ id, site }: AccountView, people: string[]): Promise<void> {
  const ids = new Set(people);
  selection.removeWhere(({ account, person }) => account === id && ids.has(person.id));
  navigation.removeDetails((detail) => detail.kind === 'person' && detail.account === id && ids.has(detail.person.id));
  triggerReload('decisions-changed');
  return listLookup.markDeleted(site, people);
}
