import type { CleanupOrigin } from '../../electron/contract/calls';
import type { CleanupRow, Protection } from '../../electron/contract/cleanup';
import type { AccountInstitute, AccountPerson } from '../../electron/contract/people';
import type { Evidence } from '../../electron/contract/reasons';
import type { Target } from '../../electron/contract/removal';
import type { Hit } from '../../electron/contract/views';

export type Place =
  | 'search'
  | 'browse'
  | 'institutes'
  | 'list'
  | 'selection'
  | 'me'
  | 'changes'
  | 'review'
  | 'review-list'
  | 'review-result'
  | 'cleanups'
  | 'cleanups-open'
  | 'cleanups-protected'
  | 'journal'
  | 'settings';
export type PersonTab = 'profile' | 'courses' | 'schedule' | 'events' | 'contacts' | 'activities' | 'conversations';

/** Someone who was opened from a review keeps its reason, also for a deletion from their profile. */
export type Reviewed = AccountPerson & { evidence?: Evidence };

/** A person as a list has them: with the posts in its row and, in a search, how well they fit. */
export type Listed = Reviewed & Partial<Pick<Hit, 'posts' | 'match' | 'leftOut'>>;
export type Entry = Listed | AccountInstitute;

export type Detail =
  | ({ kind: 'person'; tab?: PersonTab } & Listed)
  | { kind: 'course' | 'institute'; account: string; id: string; title: string };

export type Dialog =
  | { kind: 'account'; id?: string; signIn?: boolean }
  | { kind: 'password'; id: string }
  | { kind: 'removal'; account: string; person: Target }
  | { kind: 'new-cleanup'; account: string; source: CleanupOrigin; name: string; count: number }
  | { kind: 'protect'; account: string; people: Protection['person'][] }
  | { kind: 'note'; rows: CleanupRow[]; keeps: boolean }
  | { kind: 'release'; rows: CleanupRow[] }
  /** Without `numbers` it is for all who need a warning. */
  | { kind: 'warn'; numbers?: number[] }
  | { kind: 'run' | 'record' | 'discard' }
  | { kind: 'open-backup'; file: string }
  | { kind: 'save-backup' | 'restore' }
  | { kind: 'palette' | 'shortcuts' };

/** Why a card is shown that the user has not opened. */
export type Glance = 'top-hit' | 'stepping';

export interface Location {
  place: Place;
  detail: Detail | null;
  glance?: Glance;
}

const MAX_HISTORY = 100;
/** These fill the window and have no detail beside them. */
const WIDE: Place[] = ['list', 'review', 'review-list', 'cleanups', 'cleanups-protected', 'journal', 'settings'];
/** These fill the window until a card is opened. */
const TABLES: Place[] = ['review-result', 'changes', 'cleanups-open'];

export function keyOf(target: Detail | Entry | null): string {
  if (!target) return '';
  const { id } = 'person' in target ? target.person : 'institute' in target ? target.institute : target;
  return `${target.account}/${id}`;
}

export function detailOf(entry: Entry): Detail {
  const { account } = entry;
  if ('institute' in entry) return { kind: 'institute', account, id: entry.institute.id, title: entry.institute.name };
  const { person, evidence, posts, match, leftOut } = entry;
  return { kind: 'person', account, person, evidence, posts, match, leftOut };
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
  readonly isTable = $derived(TABLES.includes(this.place));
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

  /** `replace` is for a card's tabs, which should not fill the history. */
  open(detail: Detail, replace = false): void {
    this.visit({ place: this.isWide ? 'search' : this.place, detail }, replace);
  }

  openPerson(entry: Listed): void {
    this.open(detailOf(entry));
  }

  /** Shows a card in passing, or with null none. One such card takes the place of another in the history. */
  glanceAt(entry: Entry | null, glance: Glance): void {
    if (!entry && !this.detail) return;
    const location = { place: this.place, detail: entry && detailOf(entry), glance };
    this.visit(location, !this.detail || !!this.location.glance);
  }

  step(by: 1 | -1): void {
    if (by === 1 ? this.canGoForward : this.canGoBack) this.position += by;
  }

  /** Removes matching details from the history, such as those of a deleted person. */
  removeDetails(matches: (detail: Detail) => boolean): void {
    if (!this.history.some(({ detail }) => detail && matches(detail))) return;
    this.history = this.history.map((location) =>
      location.detail && matches(location.detail) ? { place: location.place, detail: null } : location,
    );
  }
}

export const navigation = new Navigation();
