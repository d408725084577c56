import type { AccountInstitute } from '../../electron/contract/people';
import { copyPhone } from '../people/office-actions';
import { shortlist } from '../people/shortlist.svelte';
import { showMenu } from '../platform/context-menu';
import { copy } from '../platform/feedback.svelte';
import { t } from '../platform/language';
import { navigation } from '../platform/navigation.svelte';
import { focusList } from '../platform/panes';
import { search } from '../search/search.svelte';

export function searchWithin({ account, institute }: AccountInstitute): Promise<void> {
  search.excluded = search.excluded.filter((each) => each !== account);
  search.institute = { account, id: institute.id };
  search.text = '';
  navigation.go('search');
  return focusList();
}

export function showInstituteMenu(event: Event, entry: AccountInstitute): Promise<void> {
  const { name, phone } = entry.institute;
  return showMenu(event, [
    [t('Search among its people', 'Unter ihren Personen suchen'), () => searchWithin(entry)],
    phone ? [t('Copy phone number', 'Telefonnummer kopieren'), () => copyPhone(entry)] : null,
    [t('Copy name', 'Namen kopieren'), () => copy(name)],
    'line',
    shortlist.menuEntryFor(entry),
  ]);
}
