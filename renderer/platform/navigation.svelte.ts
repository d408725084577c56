import type { AccountPerson } from '../../electron/contract/people';
import type { Evidence } from '../../electron/contract/reasons';
import type { Target } from '../../electron/contract/removal';

export type Place =
  | 'search'
  | 'browse'
  | 'institutes'
  | 'list'
  | 'selection'
  | 'changes'
  | 'review'
  | 'review-list'
  | 'review-result'
  | 'journal'
  | 'settings';
export type PersonTab = 'profile' | 'courses' | 'schedule' | 'events' | 'contacts' | 'activities' | 'conversations';

/** Someone who was opened from a review keeps its reason, also for a deletion from their profile. */
export type Reviewed = AccountPerson & { evidence?: Evidence };

export type Detail =
  | ({ kind: 'person'; tab?: PersonTab } & Reviewed)
  | { kind: 'course' | 'institute'; account: string; id: string; title: string };

export type Dialog =
  | { kind: 'account'; id?: string; signIn?: boolean }
  | { kind: 'removal'; account: string; people: Target[] }
  | { kind: 'palette' | 'shortcuts' };

export interface Location {
  place: Place;
  detail: Detail | null;
}

const MAX_HISTORY = 100;
/** These fill the window and have no detail beside them. */
const WIDE: Place[] = ['list', 'review', 'review-list', 'journal', 'settings'];

export function keyOf(target: Detail | AccountPerson | null): string {
  return target ? `${target.account}/${'person' in target ? target.person.id : target.id}` : '';
}

/** Where the user is, with a history to go back and forward in. */
class Navigation {
  dialog = $state.raw<Dialog | null>(null);
  private history = $state.raw<Location[]>([{ place: 'search', detail: null }]);
  private position = $state(0);
  readonly location = $derived(this.history[this.position]!);
  readonly place = $derived(this.location.place);
  readonly detail = $derived(this.location.detail);
  readonly isWide = $derived(WIDE.includes(this.place));
  readonly canGoBack = $derived(this.position > 0);
  readonly canGoForward = $derived(this.position < this.history.length - 1);

  private visit(location: Location, replace: boolean): void {
    const isSame = location.place === this.place && keyOf(location.detail) === keyOf(this.detail);
    this.history = [...this.history.slice(0, this.position + (replace || isSame ? 0 : 1)), location].slice(
      -MAX_HISTORY,
    );
    this.position = this.history.length - 1;
  }

  go(place: Place): void {
    if (place !== this.place || this.detail) this.visit({ place, detail: null }, false);
  }

  /** `replace` is for stepping through a list or its tabs, which should not fill the history. */
  open(detail: Detail, replace = false): void {
    this.visit({ place: this.isWide ? 'search' : this.place, detail }, replace);
  }

  openPerson({ account, person, evidence }: Reviewed, replace = false): void {
    this.open({ kind: 'person', account, person, evidence }, replace);
  }

  step(by: 1 | -1): void {
    if (by === 1 ? this.canGoForward : this.canGoBack) this.position += by;
  }

  /** Removes matching details from the history, such as those of a deleted person. */
  removeDetails(matches: (detail: Detail) => boolean): void {
    if (!this.history.some(({ detail }) => detail && matches(detail))) return;
    this.history = this.history.map(({ place, detail }) => ({
      place,
      detail: detail && !matches(detail) ? detail : null,
    }));
  }
}

export const navigation = new Navigation();
