<script lang="ts" generics="T extends object">
  import { onMount, tick, untrack, type Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { Virtualizer, type VirtualizerHandle } from 'virtua/svelte';
  import { fold } from '../../electron/contract/spelling';
  import { formatCount, t } from '../platform/language';
  import { ArrowDown, ArrowUp, ChevronDown, ChevronRight } from './icons';
  import {
    grouped,
    matching,
    perRow,
    sorted,
    sortKey,
    type Column,
    type Group,
    type Grouping,
    type Order,
    type Ticks,
  } from './table';

  interface Props {
    label: string;
    rows: readonly T[];
    columns: Column<T>[];
    keyOf: (row: T) => string | number;
    /** What a row is called in the label of its tick. */
    nameOf: (row: T) => string;
    /** What the search looks in. */
    textOf: (row: T) => string;
    search: string;
    cell: Snippet<[row: T, column: string]>;
    grouping?: Grouping<T>;
    groupActions?: Snippet<[Group<T>]>;
    ticks?: Ticks<T>;
    isCurrent?: (row: T) => boolean;
    onopen?: (row: T) => void;
    /** The keys have moved to this row. */
    onstep?: (row: T) => void;
    onmenu?: (event: Event, row: T) => void;
    firstShown?: number;
  }
  const {
    label,
    rows,
    columns,
    keyOf,
    nameOf,
    textOf,
    search,
    cell,
    grouping,
    groupActions,
    ticks,
    isCurrent,
    onopen,
    onstep,
    onmenu,
    firstShown = 0,
  }: Props = $props();

  type Line = { key: string; row: T; group?: undefined } | { key: string; group: Group<T>; row?: undefined };
  /** In a narrower table the cells of a row stand below each other. */
  const STACKED_BELOW = 520;
  const IDLE_SLICE_MS = 8;
  const STEPS: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: 10,
    PageUp: -10,
    Home: -Infinity,
    End: Infinity,
  };

  let scroller = $state<HTMLElement>();
  let list = $state<VirtualizerHandle>();
  let isDrawn = $state(false);
  let width = $state(1000);
  let headHeight = $state(0);
  let order = $state<Order | null>(null);
  /** By key, since an index would point at someone else once rows move. */
  let cursor = $state('');
  let lastTicked = '';
  const closed = new SvelteSet<string>();
  const foldedTextOf = perRow((row: T) => fold(textOf(row)));
  const lineOf = perRow((row: T): Line => ({ key: `row ${keyOf(row)}`, row }));

  const visible = $derived(columns.filter(({ from = 0 }) => width >= from));
  const tracks = $derived(
    [
      ...(ticks ? ['16px'] : []),
      ...visible.map(({ width }) => (typeof width === 'number' ? `minmax(0, ${width}fr)` : width)),
    ].join(' '),
  );
  const sortKeys = $derived(
    new Map(columns.flatMap(({ key, sort }) => (sort ? [[key, perRow((row: T) => sortKey(sort(row)))]] : []))),
  );
  const inOrder = $derived(
    order && sortKeys.has(order.column) ? sorted(rows, sortKeys.get(order.column)!, order.isReversed) : rows,
  );
  const found = $derived(matching(inOrder, search, foldedTextOf));
  const lines = $derived(grouping ? linesOf(grouped(found, grouping)) : found.map(lineOf));
  const active = $derived(cursor ? lines.findIndex(({ key }) => key === cursor) : -1);

  function linesOf(groups: Group<T>[]): Line[] {
    const all: Line[] = [];
    for (const group of groups) {
      all.push({ key: `group ${group.key}`, group });
      if (search || !closed.has(group.key)) for (const row of group.rows) all.push(lineOf(row));
    }
    return all;
  }

  /** The rows that the search leaves. */
  export function shown(): readonly T[] {
    return found;
  }

  // The rows are drawn in a task of their own, since grouping thousands takes as long as the window may stall.
  onMount(() => {
    const handle = setTimeout(() => {
      isDrawn = true;
      if (firstShown) void tick().then(() => list?.scrollToIndex(firstShown));
    });
    return () => clearTimeout(handle);
  });
  // The texts are made while nothing else happens, or the first search or sorting would have to wait for them all.
  $effect(() => {
    const all = rows;
    const makers = [foldedTextOf, ...sortKeys.values()];
    let done = 0;
    let handle = requestIdleCallback(function prepare(idle): void {
      const end = performance.now() + Math.min(idle.timeRemaining(), IDLE_SLICE_MS);
      for (; done < all.length && performance.now() < end; done++) for (const make of makers) make(all[done]!);
      if (done < all.length) handle = requestIdleCallback(prepare);
    });
    return () => cancelIdleCallback(handle);
  });

  // The keyboard stays where a row was when a decision moves that row away, or it would start over at the top of the window.
  $effect.pre(() => {
    void lines;
    const focused = untrack(() => scroller)
      ?.querySelector(':focus')
      ?.closest('[aria-rowindex]');
    const index = Number(focused?.ariaRowIndex) - 2;
    if (!(index >= 0)) return;
    void tick().then(() => {
      if (document.activeElement === document.body && lines.length) void moveTo(index, false);
    });
  });

  /** With Shift, all rows from the one that was ticked last. */
  function tickRow(row: T, on: boolean, isRange: boolean): void {
    const ends = [lastTicked, lineOf(row).key].map((key) => lines.findIndex((line) => line.key === key));
    const range = isRange && ends[0]! >= 0 ? lines.slice(Math.min(...ends), Math.max(...ends) + 1) : [lineOf(row)];
    ticks!.set(tickable(range.flatMap((line) => (line.row ? [line.row] : []))), on);
    lastTicked = lineOf(row).key;
  }

  function sortBy(column: string): void {
    order =
      order?.column !== column ? { column, isReversed: false } : order.isReversed ? null : { column, isReversed: true };
    list?.scrollTo(0);
  }

  function tickable(some: readonly T[]): T[] {
    return some.filter((row) => ticks!.appliesTo?.(row) ?? true);
  }

  function toggle({ row, group }: Line): void {
    if (row) ticks?.set(tickable([row]), !ticks.has(row));
    else if (group && !closed.delete(group.key)) closed.add(group.key);
  }

  async function moveTo(index: number, extend: boolean): Promise<void> {
    const from = lines[active];
    const line = lines[Math.max(0, Math.min(lines.length - 1, index))]!;
    cursor = line.key;
    if (extend && ticks) ticks.set(tickable([from?.row ?? [], line.row ?? []].flat() as T[]), true);
    else if (line.row) onstep?.(line.row);
    list?.scrollToIndex(active, { align: 'nearest' });
    await tick();
    scroller?.querySelector<HTMLElement>(`[aria-rowindex="${active + 2}"]`)?.focus({ preventScroll: true });
  }

  function onkeydown(event: KeyboardEvent): void {
    const target = event.target as Element;
    const line = target.role === 'row' ? lines[active] : undefined;
    if (event.altKey || target.matches('select') || !lines.length) return;
    if (event.key in STEPS) void moveTo(active + STEPS[event.key]!, event.shiftKey);
    else if (line && (event.key === ' ' || (event.key === 'Enter' && (event.ctrlKey || event.metaKey)))) toggle(line);
    else if (line?.row && event.key === 'Enter') onopen?.(line.row);
    else if (line?.row && (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)))
      onmenu?.(event, line.row);
    else return;
    event.preventDefault();
  }

  /** A row moves away once it is decided, so the second click of a double click would decide about the next one. */
  function ignoreSecondClick(event: MouseEvent): void {
    if (event.detail > 1 && (event.target as Element).closest('[role=gridcell] button')) event.stopPropagation();
  }
</script>

{#snippet tickBox(some: readonly T[], name: string)}
  {@const own = tickable(some)}
  {@const count = own.filter((row) => ticks!.has(row)).length}
  {#if own.length}
    <input
      type="checkbox"
      class="screen-only"
      aria-label={t('Tick: {name}', 'Anhaken: {name}', { name })}
      checked={count === own.length}
      indeterminate={count > 0 && count < own.length}
      onclick={({ currentTarget: { checked }, shiftKey }) =>
        some.length === 1 ? tickRow(own[0]!, checked, shiftKey) : ticks!.set(own, checked)}
    />
  {/if}
{/snippet}

<div
  class="scroll"
  class:stacked={width < STACKED_BELOW}
  class:ticked={ticks}
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-rowcount={lines.length + 1}
  style:--tracks={tracks}
  bind:this={scroller}
  bind:clientWidth={width}
  {onkeydown}
  onclickcapture={ignoreSecondClick}
>
  <div class="line head" role="row" aria-rowindex="1" bind:offsetHeight={headHeight}>
    {#if ticks}<span class="tick" role="gridcell">
        {@render tickBox(found, t('all shown', 'alle angezeigten'))}
      </span>{/if}
    {#each visible as { key, label: heading, sort, isQuiet } (key)}
      {@const isSorted = order?.column === key}
      <span
        role="columnheader"
        class="caption"
        aria-sort={isSorted ? (order!.isReversed ? 'descending' : 'ascending') : undefined}
      >
        {#if sort}
          <button onclick={() => sortBy(key)}>
            {heading}{#if isSorted && order!.isReversed}<ArrowDown size={13} />{:else if isSorted}<ArrowUp
                size={13}
              />{/if}
          </button>
        {:else}<span class:visually-hidden={isQuiet}>{heading}</span>{/if}
      </span>
    {/each}
  </div>
  {#if scroller && isDrawn}
    <Virtualizer
      bind:this={list}
      data={lines}
      getKey={(line, at) => line?.key ?? at}
      scrollRef={scroller}
      startMargin={headHeight}
      keepMounted={active < 0 ? [] : [active]}
    >
      {#snippet children(line, at)}
        {#if line?.group}
          {@const { group } = line}
          {@const isOpen = !closed.has(group.key) || !!search}
          <div class="line group" role="row" tabindex="-1" aria-rowindex={at + 2} onfocusin={() => (cursor = line.key)}>
            {#if ticks}<span class="tick" role="gridcell">{@render tickBox(group.rows, group.title)}</span>{/if}
            <span class="title grow" role="rowheader">
              <button class="row" aria-expanded={isOpen} onclick={() => toggle(line)}>
                {#if isOpen}<ChevronDown size={15} />{:else}<ChevronRight size={15} />{/if}
                <span>
                  <strong class={group.tone}>{group.title}</strong>
                  <span class="muted">({formatCount(group.rows.length)})</span>
                  {#if group.detail}<span class="muted small">{group.detail}</span>{/if}
                </span>
              </button>
            </span>
            {#if groupActions}<span class="actions small" role="gridcell">{@render groupActions(group)}</span>{/if}
          </div>
        {:else if line}
          {@const { row } = line}
          <div
            class="line"
            role="row"
            tabindex="-1"
            aria-rowindex={at + 2}
            aria-current={isCurrent?.(row) || undefined}
            onfocusin={() => (cursor = line.key)}
            oncontextmenu={(event) => onmenu?.(event, row)}
          >
            {#if ticks}<span class="tick" role="gridcell">{@render tickBox([row], nameOf(row))}</span>{/if}
            {#each visible as { key } (key)}<div role="gridcell" data-column={key}>{@render cell(row, key)}</div>{/each}
          </div>
        {/if}
      {/snippet}
    </Virtualizer>
  {/if}
  {#if rows.length && !found.length}
    <div role="row">
      <div class="nothing muted" role="gridcell">{t('No row fits the search.', 'Keine Zeile passt zur Suche.')}</div>
    </div>
  {/if}
</div>

<style>
  .scroll {
    overflow: hidden auto;
    overflow-anchor: none;
    scrollbar-gutter: stable;
  }
  .line {
    display: grid;
    grid-template-columns: var(--tracks);
    align-items: baseline;
    gap: 2px 14px;
    padding: 6px 16px 6px 24px;
    border-bottom: 1px solid var(--line);
    outline-offset: -2px;
    overflow-wrap: anywhere;
  }
  .line[aria-current] {
    background: var(--tint);
  }
  .head {
    position: sticky;
    top: 0;
    z-index: 1;
    align-items: center;
    padding-block: 3px;
    background: var(--surface);
  }
  .head button {
    display: inline-flex;
    align-items: center;
    gap: 3px;
    min-height: 24px;
  }
  .head button:hover,
  [aria-sort] {
    color: var(--text);
  }
  .group {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    padding-block: 4px;
    background: var(--sunken);
  }
  .title {
    flex-basis: 200px;
  }
  .title button {
    gap: 5px;
    min-height: 24px;
  }
  strong {
    font-weight: 600;
  }
  .tick {
    display: flex;
    flex: 0 0 16px;
    align-self: start;
    padding-top: 2px;
  }
  .line :global(.actions) {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 0 12px;
  }
  [data-column='number'] {
    color: var(--muted);
    font-size: 0.88rem;
    font-variant-numeric: tabular-nums;
  }
  .nothing {
    padding: 32px;
    text-align: center;
  }
  .stacked .line {
    grid-template-columns: minmax(0, 1fr);
    padding-left: 12px;
  }
  .stacked.ticked .line {
    grid-template-columns: 16px minmax(0, 1fr);
  }
  .stacked [data-column] {
    grid-column: -2;
  }
  .stacked .head {
    position: static;
    display: flex;
    flex-wrap: wrap;
  }
  .stacked [data-column] :global(.actions) {
    justify-content: start;
  }
</style>
