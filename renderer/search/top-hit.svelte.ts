import { untrack } from 'svelte';
import { isNear } from '../../electron/contract/views';
import { navigation, type Entry, type Location } from '../platform/navigation.svelte';
import { isNarrow } from '../platform/panes';
import { search } from './search.svelte';

/** The list is painted first, so that the card slows no key. */
const CARD_DELAY_MS = 40;

/** What was typed and filtered for the hits on screen. */
function askedFor(): string {
  const { text, permission, institute } = search.result?.query ?? {};
  return text || permission || institute ? JSON.stringify([text, permission, institute]) : '';
}

/** Someone who only sounds alike is shown once no server has sent a better hit in time, and someone who lacks a word never. */
function shownUnasked(): Entry | null {
  const [top] = search.entries;
  if (!top || !search.result?.query.text || isNarrow.current) return null;
  if (!('match' in top) || !isNear(top.match)) return top;
  return search.isRipe && top.match !== 'partial' ? top : null;
}

/** Lets the card follow the top hit, from each new search until the user shows something else. */
export class TopHit {
  private followed: Location | null =
    navigation.detail && navigation.location.glance !== 'top-hit' ? null : navigation.location;

  /** Create it while a component starts. */
  constructor() {
    const asked = $derived(askedFor());
    const top = $derived(shownUnasked());
    let before = untrack(() => asked);
    $effect(() => {
      if (asked !== before) this.followed = untrack(() => navigation.location);
      before = asked;
      const entry = top;
      const timer = setTimeout(() => this.show(entry), CARD_DELAY_MS);
      return () => clearTimeout(timer);
    });
  }

  get isFollowing(): boolean {
    return navigation.location === this.followed;
  }

  /** Its card is there, or is about to be. */
  get isShown(): boolean {
    return this.isFollowing && !!shownUnasked();
  }

  private show(entry: Entry | null): void {
    if (!this.isFollowing) return;
    navigation.glanceAt(entry, 'top-hit');
    this.followed = navigation.location;
  }
}
