<script lang="ts">
  import { untrack } from 'svelte';
  import type { AccountInstitute } from '../../electron/contract/people';
  import { filterWords } from '../../electron/contract/spelling';
  import { institutesNamed } from '../institutes/find';
  import { knownInstitutes } from '../institutes/known-institutes.svelte';
  import { t } from '../platform/language';
  import { keyOf } from '../platform/navigation.svelte';
  import { focusList } from '../platform/panes';
  import AccountTag from '../widgets/AccountTag.svelte';
  import { Cursor } from '../widgets/cursor.svelte';
  import { search } from './search.svelte';

  const MAX_OFFERED = 6;

  let text = $state('');
  const accounts = $derived(search.accounts.map(({ id }) => id));
  const all = $derived(knownInstitutes.of(accounts));
  const offered = $derived(text.trim() ? institutesNamed(all, filterWords(text)).slice(0, MAX_OFFERED) : []);
  const cursor = new Cursor(() => offered, keyOf, 'filter-institute');

  for (const account of untrack(() => accounts)) void knownInstitutes.update(account);

  function close(): void {
    search.showsFilters = false;
    void focusList();
  }

  function choose({ account, institute }: AccountInstitute): void {
    search.institute = { account, id: institute.id };
    close();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (cursor.move(event)) return;
    if (event.key === 'Enter' && cursor.active) choose(cursor.active);
    else if (event.key === 'Escape') close();
  }
</script>

<input
  id="institute-filter"
  role="combobox"
  aria-label={t('Institute', 'Einrichtung')}
  placeholder={t('Only in this institute…', 'Nur in dieser Einrichtung…')}
  aria-expanded={offered.length > 0}
  aria-controls={offered.length ? 'filter-institutes' : undefined}
  aria-activedescendant={cursor.activeId}
  autocomplete="off"
  bind:value={text}
  {onkeydown}
  {@attach (box) => box.focus()}
/>
{#if offered.length}
  <div id="filter-institutes" role="listbox" aria-label={t('Institutes', 'Einrichtungen')}>
    {#each offered as entry, index (keyOf(entry))}
      <button
        id="filter-institute-{index}"
        class="entry"
        role="option"
        tabindex="-1"
        aria-selected={entry === cursor.active}
        onclick={() => choose(entry)}
      >
        <span class="grow">{entry.institute.name}</span>
        {#if accounts.length > 1}<AccountTag id={entry.account} />{/if}
      </button>
    {/each}
  </div>
{:else if text.trim()}
  <p class="muted small" role="status">
    {all.length
      ? t('No institute of that name.', 'Keine Einrichtung dieses Namens.')
      : t('The institutes are not known yet.', 'Die Einrichtungen sind noch nicht bekannt.')}
  </p>
{/if}
