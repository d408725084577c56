<script lang="ts">
  import { ListFilter, Search } from '../widgets/icons';
  import { tick, untrack } from 'svelte';
  import { knownInstitutes } from '../institutes/known-institutes.svelte';
  import PersonList from '../people/PersonList.svelte';
  import { copyPhone, openInstituteOf } from '../people/office-actions';
  import { shortlist } from '../people/shortlist.svelte';
  import { isPressed } from '../platform/keys';
  import { t } from '../platform/language';
  import { navigation, type Entry } from '../platform/navigation.svelte';
  import { reloadOn } from '../platform/reload';
  import { watch } from '../platform/watch.svelte';
  import EmptyState from '../widgets/EmptyState.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import NoHits from './NoHits.svelte';
  import { search, type Use } from './search.svelte';
  import SearchFilters from './SearchFilters.svelte';
  import SearchStatus from './SearchStatus.svelte';
  import { TopHit } from './top-hit.svelte';

  let list = $state<PersonList>();
  let box: HTMLElement;
  const isFiltered = $derived(!!(search.permission || search.institute));
  const isIdle = $derived(!search.text.trim() && !isFiltered && navigation.place === 'search');
  /** The palette has a search of its own, and the servers are asked for one text at a time. */
  const isPaused = $derived(navigation.dialog?.kind === 'palette');
  const result = $derived(isIdle ? null : search.result);
  const isSearched = ({ account }: { account: string }): boolean => !search.excluded.includes(account);
  const favourites = $derived([...shortlist.favouriteInstitutes, ...shortlist.favourites].filter(isSearched));
  const entries = $derived(isIdle ? [...favourites, ...shortlist.recent.filter(isSearched)] : search.entries);
  const headings: Record<number, string> | undefined = $derived(
    isIdle ? { 0: t('Favourites', 'Favoriten'), [favourites.length]: t('Recent', 'Zuletzt geöffnet') } : undefined,
  );
  const listKey = $derived(JSON.stringify(result?.query));
  const topHit = new TopHit();

  watch(
    () => navigation.dialog,
    () => search.dropQueued(),
  );
  knownInstitutes.follow(() => search.accounts.map(({ id }) => id));
  $effect(() => {
    const { queryKey } = search;
    reloadOn('refresh');
    if (isIdle) search.result = null;
    else if (!isPaused) return untrack(() => search.start(queryKey));
  });
  $effect(() => {
    reloadOn('people-changed', 'copies-changed');
    untrack(() => isIdle || isPaused || void search.read());
  });
  $effect(() => {
    reloadOn('people-changed', 'accounts-changed');
    if (isIdle) void shortlist.load();
  });

  const ACTIONS: Record<Use, (entry: Entry) => unknown> = {
    open: (entry) => list?.choose(entry),
    copy: copyPhone,
    institute: openInstituteOf,
  };

  async function showMore(): Promise<void> {
    const { queryKey } = search;
    const { length } = entries;
    box.focus();
    await search.reachTo('far');
    await tick();
    if (queryKey === search.queryKey) list?.scrollToRow(length - 1);
  }

  function useOf(event: KeyboardEvent): Use | undefined {
    if (isPressed('copyPhone', event)) return 'copy';
    if (isPressed('theirInstitute', event)) return 'institute';
    return event.key === 'Enter' && !event.ctrlKey && !event.metaKey ? 'open' : undefined;
  }

  function dropWaitingKeys(event: KeyboardEvent): void {
    const isWaitingKey = useOf(event) && (event.target as Element).id === 'search-box';
    // Alt+Tab leads to where the number is to be pasted.
    const isSwitching = event.key === 'Tab' && (event.altKey || event.metaKey);
    if (!isWaitingKey && !isSwitching && !/^(Control|Shift|Meta|Alt)$/.test(event.key)) search.dropQueued();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const use = useOf(event);
    const isForTopHit = !isIdle && (!search.isResultCurrent || (topHit.isFollowing && !list?.hasMoved()));
    if (event.key === 'Escape') {
      if (isFiltered) search.clearFilters();
      else search.text = '';
    } else if (use && isForTopHit) {
      event.preventDefault();
      search.whenAnswered(() => entries[0] && ACTIONS[use](entries[0]), use);
    } else if (event.key === 'Enter' && isForTopHit) search.selectAtOnce(() => list?.onkeydown(event));
    else list?.onkeydown(event);
  }
</script>

<svelte:window onpointerdown={() => search.dropQueued()} onkeydowncapture={dropWaitingKeys} />

<div class="pane-head">
  <h1 class="visually-hidden">
    {navigation.place === 'browse' ? t('All people', 'Alle Personen') : t('Search people', 'Personen suchen')}
  </h1>
  <div class="row">
    <div class="box grow">
      <Search size={16} />
      <input
        id="search-box"
        role="combobox"
        aria-label={t('Search people', 'Personen suchen')}
        placeholder={t('Name, institute, room or number', 'Name, Einrichtung, Raum oder Nummer')}
        aria-expanded={entries.length > 0}
        aria-controls={entries.length ? 'people' : undefined}
        aria-activedescendant={list?.activeId()}
        aria-autocomplete="list"
        autocomplete="off"
        maxlength="300"
        bind:this={box}
        bind:value={search.text}
        {onkeydown}
        {@attach (box) => box.focus()}
      />
    </div>
    <IconButton
      icon={ListFilter}
      label={t('Filters', 'Filter')}
      aria-expanded={search.showsFilters}
      onclick={() => (search.showsFilters = !search.showsFilters)}
    />
  </div>
  <SearchFilters />
  <SearchStatus {result} />
</div>

<PersonList
  bind:this={list}
  label={t('People', 'Personen')}
  {entries}
  {headings}
  {listKey}
  isFirstShown={() => topHit.isShown}
  total={result ? result.total + entries.length - result.hits.length : undefined}
  terms={result?.terms}
  onend={(hasScrolled) => !isIdle && search.loadMore(hasScrolled)}
/>
{#if result?.farther && result.near === result.total}
  <button class="link more small" onclick={showMore}>{t('Show more', 'Mehr zeigen')}</button>
{:else if !entries.length && isIdle}
  <EmptyState
    icon={Search}
    text={t(
      'Type a name as you heard it, an institute, a room, a phone number or an e-mail address. Favourites and people you opened will appear here.',
      'Tippen Sie einen Namen nach Gehör, eine Einrichtung, einen Raum, eine Telefonnummer oder eine E-Mail-Adresse. Hier erscheinen Favoriten und zuletzt geöffnete Personen.',
    )}
  />
{:else if !entries.length && result && search.isAnswered}
  <NoHits {result} />
{/if}

<style>
  .box {
    position: relative;
  }
  .box > :global(svg) {
    position: absolute;
    top: 9px;
    left: 10px;
    color: var(--muted);
  }
  #search-box {
    width: 100%;
    height: 34px;
    padding-left: 33px;
  }
  .more {
    flex: none;
    align-self: center;
    margin: 6px;
  }
  .pane-head {
    gap: 6px;
    padding-bottom: 4px;
  }
</style>
