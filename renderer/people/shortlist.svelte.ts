import { instituteMark, type AccountInstitute, type Shortlist as Marked } from '../../electron/contract/people';
import { knownInstitutes } from '../institutes/known-institutes.svelte';
import { call } from '../platform/bridge.svelte';
import type { MenuEntry } from '../platform/context-menu';
import { attempt } from '../platform/feedback.svelte';
import { sortedBy, t } from '../platform/language';
import { keyOf, type Entry } from '../platform/navigation.svelte';

class Shortlist {
  favourites = $state.raw<Marked['favourites']>([]);
  recent = $state.raw<Marked['recent']>([]);
  institutes = $state.raw<Marked['institutes']>([]);

  readonly favouriteInstitutes = $derived.by((): AccountInstitute[] => {
    const known = this.institutes.flatMap(({ account, id }) => {
      const institute = knownInstitutes.get(account, id);
      return institute ? [{ account, institute }] : [];
    });
    return known.length > 1 ? sortedBy(known, ({ institute }) => institute.name) : known;
  });

  async load(): Promise<void> {
    Object.assign(this, await call('shortlist').catch(() => ({})));
    // A favourite outlasts the stored list of institutes.
    for (const { account } of this.institutes) void knownInstitutes.update(account);
  }

  isFavourite(entry: Entry): boolean {
    return [...this.favourites, ...this.favouriteInstitutes].some((each) => keyOf(each) === keyOf(entry));
  }

  async toggleFavourite(entry: Entry): Promise<void> {
    const id = 'person' in entry ? entry.person.id : instituteMark(entry.institute.id);
    await attempt(call('setFavourite', { account: entry.account, id, on: !this.isFavourite(entry) }));
    await this.load();
  }

  menuEntryFor(entry: Entry): MenuEntry {
    const label = this.isFavourite(entry)
      ? t('Remove from favourites', 'Aus Favoriten entfernen')
      : t('Add to favourites', 'Zu Favoriten hinzufügen');
    return [label, () => this.toggleFavourite(entry)];
  }
}

export const shortlist = new Shortlist();
