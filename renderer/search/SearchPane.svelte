<script lang="ts">
  import { EyeOff, ListFilter, Search, SearchX } from '../widgets/icons';
  import { untrack } from 'svelte';
  import PersonList from '../people/PersonList.svelte';
  import { shortlist } from '../people/shortlist.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { reloadOn } from '../platform/reload';
  import EmptyState from '../widgets/EmptyState.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import { search } from './search.svelte';
  import SearchFilters from './SearchFilters.svelte';
  import SearchStatus from './SearchStatus.svelte';

  let list = $state<PersonList>();
  let wantsFilters = $state(false);
  const isFiltered = $derived(!!(search.permission || search.institute));
  const isIdle = $derived(!search.text.trim() && !isFiltered && navigation.place === 'search');
  const result = $derived(isIdle ? null : search.result);
  const favourites = $derived(shortlist.favourites.filter(({ account }) => !search.excluded.includes(account)));
  const recent = $derived(shortlist.recent.filter(({ account }) => !search.excluded.includes(account)));
  const entries = $derived(isIdle ? [...favourites, ...recent] : (result?.hits ?? []));
  const headings: Record<number, string> | undefined = $derived(
    isIdle ? { 0: t('Favourites', 'Favoriten'), [favourites.length]: t('Recent', 'Zuletzt geöffnet') } : undefined,
  );
  const listKey = $derived(JSON.stringify(result?.query));

  $effect(() => {
    const { queryKey } = search;
    reloadOn('refresh');
    if (isIdle) search.result = null;
    else return untrack(() => search.start(queryKey));
  });
  $effect(() => {
    reloadOn('people-changed');
    if (!untrack(() => isIdle)) void untrack(() => search.read());
  });
  $effect(() => {
    reloadOn('people-changed', 'accounts-changed');
    if (isIdle) void shortlist.load();
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') search.text = '';
    else list?.onkeydown(event);
  }
</script>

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
        bind:value={search.text}
        {onkeydown}
        {@attach (box) => box.focus()}
      />
    </div>
    <IconButton
      icon={ListFilter}
      label={t('Filters', 'Filter')}
      aria-expanded={wantsFilters || isFiltered}
      disabled={isFiltered}
      onclick={() => (wantsFilters = !wantsFilters)}
    />
  </div>
  {#if wantsFilters || isFiltered}<SearchFilters />{/if}
  <SearchStatus {result} />
</div>

<PersonList
  bind:this={list}
  label={t('People', 'Personen')}
  {entries}
  {headings}
  {listKey}
  total={result?.total}
  terms={result?.terms}
  onend={(hasScrolled) => !isIdle && search.loadMore(hasScrolled)}
/>
{#if !entries.length && isIdle}
  <EmptyState
    icon={Search}
    text={t(
      'Type a name as you heard it, an institute, a room, a phone number or an e-mail address. Favourites and people you opened will appear here.',
      'Tippen Sie einen Namen nach Gehör, eine Einrichtung, einen Raum, eine Telefonnummer oder eine E-Mail-Adresse. Hier erscheinen Favoriten und zuletzt geöffnete Personen.',
    )}
  />
{:else if search.areMembersUnknown && !search.waiting.length}
  <EmptyState
    icon={EyeOff}
    text={t(
      'Kartei cannot tell who belongs to this institute. Search without this filter.',
      'Kartei kann nicht feststellen, wer zu dieser Einrichtung gehört. Suchen Sie ohne diesen Filter.',
    )}
  />
{:else if !entries.length && result?.query.institute && !search.waiting.length}
  <EmptyState
    icon={SearchX}
    text={t(
      'Nobody found among the staff. Stud.IP does not list people who are only affiliated.',
      'Unter den Mitarbeitenden niemand gefunden. Nur zugeordnete Personen nennt Stud.IP nicht.',
    )}
  />
{:else if !entries.length && result && !search.waiting.length}
  {@const isComplete = result.coverage.every(({ state }) => state === 'complete' || state === 'names-only')}
  <EmptyState
    icon={SearchX}
    text={isComplete
      ? t(
          'Nobody found. Try fewer letters or another spelling.',
          'Niemand gefunden. Versuchen Sie weniger Buchstaben oder eine andere Schreibweise.',
        )
      : t('Nobody found so far.', 'Bisher niemand gefunden.')}
  />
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
  .pane-head {
    gap: 6px;
    padding-bottom: 4px;
  }
</style>
