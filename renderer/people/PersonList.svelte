<script lang="ts">
  import { Virtualizer, type VirtualizerHandle } from 'virtua/svelte';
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
  import { ROW_HEIGHT, rowsOnScreen } from './rows';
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

  const peopleAmong = (some: readonly Entry[]): Listed[] => some.filter((entry) => 'person' in entry);

  let list = $state<VirtualizerHandle>();
  let scroller = $state<HTMLElement>();
  /** The active person's key. An index would point at someone else once the server's hits are merged in. */
  let cursor = $state('');
  const active = $derived(
    cursor
      ? Math.max(
          0,
          entries.findIndex((entry) => keyOf(entry) === cursor),
        )
      : 0,
  );
  const opened = $derived(keyOf(navigation.detail));
  const alike = $derived(lookAlikes(peopleAmong(entries)));

  watch(
    () => listKey,
    () => {
      cursor = '';
      if (scroller && scrolled) scroller.scrollTop = 0;
    },
  );
  $effect(() => {
    if (entries.length < rowsOnScreen()) onend?.(false);
  });

  let scrolled = 0;
  function onscroll(offset: number): void {
    scrolled = offset;
    if (offset + list!.getViewportSize() > (entries.length - 20) * ROW_HEIGHT) onend?.(offset > 0);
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
    list?.scrollToIndex(active, { align: 'nearest' });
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

<!-- An empty list is hidden but stays laid out, since measuring a new one would delay the first hits by a frame. -->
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
>
  <Virtualizer
    bind:this={list}
    data={entries}
    itemSize={ROW_HEIGHT}
    bufferSize={ROW_HEIGHT}
    keepMounted={entries.length ? [active] : []}
    {onscroll}
  >
    {#snippet children(entry, index)}
      {#if entry}
        {#if headings[index]}<p class="caption" aria-hidden="true">{headings[index]}</p>{/if}
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus (the list takes the keys) -->
        <div
          id="person-{index}"
          class="entry"
          class:active={index === active}
          role="option"
          aria-selected={keyOf(entry) === opened}
          aria-checked={'person' in entry ? selection.has(entry) : undefined}
          aria-posinset={index + 1}
          aria-setsize={total}
          onclick={(event) => onclick(event, index)}
          oncontextmenu={(event) => showMenuFor(event, entry)}
        >
          {#if 'person' in entry}
            <PersonRow {entry} {terms} hasLookAlike={alike.has(entry)} />
          {:else}
            <InstituteRow {entry} {terms} />
          {/if}
        </div>
      {/if}
    {/snippet}
  </Virtualizer>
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
  .entry {
    height: 64px;
    padding-block: 0;
    contain: strict;
  }
  .caption {
    padding: 10px 10px 4px;
  }
</style>
