<script lang="ts">
  import { innerHeight } from 'svelte/reactivity/window';
  import { showInstituteMenu } from '../institutes/actions';
  import InstituteRow from '../institutes/InstituteRow.svelte';
  import { isPressed } from '../platform/keys';
  import { detailOf, keyOf, navigation, type Entry, type Listed } from '../platform/navigation.svelte';
  import { isNarrow } from '../platform/panes';
  import { lookAlikes } from './row-lines';
  import { watch } from '../platform/watch.svelte';
  import { showPersonMenu } from './actions';
  import PersonRow from './PersonRow.svelte';
  import { copyPhone } from './office-actions';
  import { HEADING_HEIGHT, ROW_HEIGHT, rowsAt, rowsOnScreen, topOf } from './rows';
  import { selection } from './selection.svelte';

  interface Props {
    label: string;
    entries: readonly Entry[];
    total?: number;
    terms?: readonly string[];
    /** Headings, by the index of the row that follows them. */
    headings?: Record<number, string>;
    /** The list starts at the top again when this changes. */
    listKey?: string;
    /** The first row's card is shown without a key press, so the first step leads to the second. */
    isFirstShown?: () => boolean;
    /** The last rows are in view, because the user has scrolled there or because the list is short. */
    onend?: (hasScrolled: boolean) => void;
  }
  const {
    label,
    entries,
    total = entries.length,
    terms = [],
    headings = {},
    listKey = '',
    isFirstShown,
    onend,
  }: Props = $props();

  const NO_TERMS: string[] = [];
  const NOBODY: Listed = {
    account: '',
    person: {
      id: '',
      username: '',
      formattedName: '',
      familyName: '',
      givenName: '',
      namePrefix: '',
      nameSuffix: '',
      permission: '',
      email: '',
      avatar: '',
    },
  };

  const peopleAmong = (some: readonly Entry[]): Listed[] => some.filter((entry) => 'person' in entry);

  let scroller: HTMLElement;
  let scrolled = $state(0);
  /** The active person's key. An index would point at someone else once the server's hits are merged in. */
  let cursor = $state('');
  const cursorAt = $derived(cursor ? entries.findIndex((entry) => keyOf(entry) === cursor) : 0);
  const active = $derived(Math.max(0, cursorAt));
  const opened = $derived(keyOf(navigation.detail));
  const alike = $derived(lookAlikes(peopleAmong(entries)));
  const headed = $derived(Object.keys(headings).map(Number));
  const count = $derived(rowsOnScreen(innerHeight.current));
  /** The active row stays in the page when it is out of view, since `aria-activedescendant` names it. */
  const indexes = $derived(
    [...new Set([active, ...rowsAt(scrolled, count, entries.length, headed)])].sort((a, b) => a - b),
  );

  watch(
    () => listKey,
    () => {
      cursor = '';
      if (scrolled) scrollTo(0);
    },
  );
  // If the cursor's person leaves the list, the row in their place takes the cursor, and the card if it was stepped to.
  let lastAt = 0;
  $effect(() => {
    if (cursorAt >= 0) lastAt = cursorAt;
    else {
      const entry = entries[Math.min(lastAt, entries.length - 1)];
      if (opened === cursor && navigation.location.glance === 'stepping')
        navigation.glanceAt(entry ?? null, 'stepping');
      cursor = entry ? keyOf(entry) : '';
    }
  });
  $effect(() => {
    if (entries.length < count) onend?.(false);
  });

  function onscroll(): void {
    scrolled = scroller.scrollTop;
    if (scrolled + scroller.clientHeight > (entries.length - 20) * ROW_HEIGHT) onend?.(scrolled > 0);
  }

  function scrollTo(top: number): void {
    scroller.scrollTop = top;
    scrolled = scroller.scrollTop;
  }

  function bringIntoView(index: number): void {
    const { scrollTop, clientHeight } = scroller;
    scrollTo(Math.min(topOf(index, headed), Math.max(scrollTop, topOf(index + 1, headed) - clientHeight)));
  }

  export function scrollToRow(index: number): void {
    scrollTo(topOf(index, headed));
  }

  export function activeId(): string | undefined {
    return entries.length ? `person-${active}` : undefined;
  }

  export function hasMoved(): boolean {
    return !!cursor;
  }

  function moveTo(index: number, extend: boolean): void {
    const from = entries[active]!;
    const entry = entries[Math.max(0, Math.min(entries.length - 1, index))]!;
    if (extend) selection.add(peopleAmong([from, entry]));
    // In a narrow window the card would cover the list that is being stepped through.
    else if (!isNarrow.current) navigation.glanceAt(entry, 'stepping');
    cursor = keyOf(entry);
    bringIntoView(active);
  }

  /** Also called by the search box, which keeps the focus while the list is stepped through. */
  export function onkeydown(event: KeyboardEvent): void {
    const entry = entries[active];
    if (!entry || event.isComposing || event.altKey) return;
    const inList = event.target === scroller;
    const steps: Record<string, number> = {
      ArrowDown: cursor || event.shiftKey || isFirstShown?.() || opened === keyOf(entry) ? 1 : 0,
      ArrowUp: -1,
      PageDown: 10,
      PageUp: -10,
      ...(inList && { Home: -Infinity, End: Infinity }),
    };
    if (event.key in steps) moveTo(active + steps[event.key]!, event.shiftKey);
    else if ((event.key === ' ' && inList) || (event.key === 'Enter' && (event.ctrlKey || event.metaKey)))
      toggle(entry);
    else if (event.key === 'Enter') choose(entry);
    // While a card is shown, the number is that card's.
    else if (isPressed('copyPhone', event) && !opened) void copyPhone(entry);
    else if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) void showMenuFor(event, entry);
    else return;
    event.preventDefault();
  }

  function toggle(entry: Entry): void {
    if ('person' in entry) selection.toggle(entry);
  }

  export function choose(entry: Entry): void {
    cursor = keyOf(entry);
    navigation.open(detailOf(entry));
  }

  function showMenuFor(event: Event, entry: Entry): Promise<void> {
    return 'person' in entry ? showPersonMenu(event, entry) : showInstituteMenu(event, entry);
  }

  function onclick(event: MouseEvent, index: number): void {
    const entry = entries[index]!;
    if (event.shiftKey) selection.add(peopleAmong(entries.slice(Math.min(active, index), Math.max(active, index) + 1)));
    else if (event.ctrlKey || event.metaKey || (event.target as Element).closest('[data-tick]')) toggle(entry);
    else choose(entry);
    cursor = keyOf(entry);
  }
</script>

<!-- An empty list is hidden but stays laid out, so that its rows are ready for the first hits. -->
<div
  id="people"
  class="scroll"
  class:empty={!entries.length}
  role="listbox"
  tabindex="0"
  aria-label={label}
  aria-activedescendant={activeId()}
  bind:this={scroller}
  {onkeydown}
  {onscroll}
>
  <div class="rows" style:height="{topOf(entries.length, headed)}px">
    <!-- A row beyond the end is emptied and hidden. Making a screenful anew would cost the next key a frame. -->
    {#each indexes as index (index)}
      {@const entry = entries[index]}
      {@const shown = entry ?? NOBODY}
      <div class="slot" class:unused={!entry} style:top="{topOf(index, headed)}px">
        {#if entry && headings[index]}
          <p class="caption" aria-hidden="true" style:height="{HEADING_HEIGHT}px">{headings[index]}</p>
        {/if}
        <div
          id="person-{index}"
          class="entry"
          class:active={entry && index === active}
          role={entry && 'option'}
          aria-selected={entry && keyOf(entry) === opened}
          aria-checked={entry && 'person' in entry ? selection.has(entry) : undefined}
          aria-posinset={entry && index + 1}
          aria-setsize={entry && total}
          onclick={(event) => entry && onclick(event, index)}
          oncontextmenu={(event) => entry && showMenuFor(event, entry)}
        >
          {#if 'person' in shown}
            <PersonRow entry={shown} terms={entry ? terms : NO_TERMS} hasLookAlike={alike.has(shown)} />
          {:else}
            <InstituteRow entry={shown} {terms} />
          {/if}
        </div>
      </div>
    {/each}
  </div>
</div>

<style>
  .scroll {
    padding: 0 6px;
    contain: strict;
    overflow-anchor: none;
    user-select: none;
  }
  .empty {
    position: absolute;
    inset: 0;
    visibility: hidden;
  }
  .rows {
    position: relative;
    contain: strict;
  }
  .slot {
    position: absolute;
    width: 100%;
  }
  .unused {
    visibility: hidden;
  }
  .entry {
    height: 64px;
    padding-block: 0;
    contain: strict;
  }
  .caption {
    padding: 10px 10px 4px;
  }
</style>
