<script lang="ts">
  import { SearchX } from '../widgets/icons';
  import { search } from '../search/search.svelte';
  import { app } from '../platform/app.svelte';
  import { sortedBy, t } from '../platform/language';
  import { detailOf, keyOf, navigation } from '../platform/navigation.svelte';
  import { isNarrow } from '../platform/panes';
  import AccountPicker from '../widgets/AccountPicker.svelte';
  import { Cursor } from '../widgets/cursor.svelte';
  import EmptyState from '../widgets/EmptyState.svelte';
  import Loaded from '../widgets/Loaded.svelte';
  import { Resource } from '../widgets/resource.svelte';
  import { showInstituteMenu } from './actions';
  import { facultyTree } from './tree';
  import { fitsFilter } from '../../electron/contract/filter';

  let picked = $state(navigation.detail?.account ?? '');
  let text = $state('');
  const { id: account, colour } = $derived(app.account(picked) ?? search.firstAccount!);
  const resource = new Resource<'institutes'>(() => ({ account, kind: 'institutes', id: '' }));
  const sorted = $derived(sortedBy(resource.data ?? [], ({ name }) => name));
  const entries = $derived(
    facultyTree(sorted, text).flatMap(({ faculty, institutes }) =>
      [faculty, ...institutes].map((institute) => ({ account, institute, isTop: institute === faculty })),
    ),
  );
  const cursor = new Cursor(() => entries, keyOf, 'institute');

  /** The first row may be a faculty that only heads what was typed. */
  function oninput(): void {
    cursor.key = keyOf(entries.find(({ institute }) => fitsFilter([institute.name], text)) ?? null);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (cursor.move(event)) {
      if (!isNarrow.current) navigation.glanceAt(cursor.active!, 'stepping');
    } else if (event.key === 'Enter' && cursor.active) navigation.open(detailOf(cursor.active));
    else if (event.key === 'Escape') text = '';
  }
</script>

<div class="pane-head">
  <div class="row">
    <h1 class="grow">{t('Institutes', 'Einrichtungen')}</h1>
    <AccountPicker value={account} onchange={(id) => (picked = id)} />
  </div>
  <input
    role="combobox"
    aria-label={t('Find an institute', 'Einrichtung finden')}
    placeholder={t('Find an institute', 'Einrichtung finden')}
    aria-expanded={entries.length > 0}
    aria-controls={entries.length ? 'institutes' : undefined}
    aria-activedescendant={cursor.activeId}
    autocomplete="off"
    bind:value={() => text, (typed) => ((text = typed), oninput())}
    {onkeydown}
    {@attach (box) => box.focus()}
  />
</div>
<Loaded {resource} empty={t('This installation has no institutes.', 'Diese Installation hat keine Einrichtungen.')}>
  {#if entries.length}
    <div
      id="institutes"
      class="scroll inset"
      role="listbox"
      tabindex="0"
      aria-label={t('Institutes', 'Einrichtungen')}
      aria-activedescendant={cursor.activeId}
      data-colour={colour}
      {onkeydown}
    >
      {#each entries as entry, index (entry.institute.id)}
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus (the list takes the keys) -->
        <div
          id="institute-{index}"
          class="entry"
          class:top={entry.isTop}
          class:active={entry === cursor.active}
          role="option"
          aria-selected={keyOf(navigation.detail) === keyOf(entry)}
          onclick={() => ((cursor.key = keyOf(entry)), navigation.open(detailOf(entry)))}
          oncontextmenu={(event) => showInstituteMenu(event, entry)}
        >
          {entry.institute.name}
        </div>
      {/each}
    </div>
  {:else}
    <EmptyState icon={SearchX} text={t('No institute of that name.', 'Keine Einrichtung dieses Namens.')} />
  {/if}
</Loaded>

<style>
  .entry {
    user-select: none;
  }
  .entry:not(.top) {
    padding-left: 26px;
  }
  .top {
    font-weight: 620;
  }
  .top:not(:first-child) {
    margin-top: 8px;
  }
</style>
