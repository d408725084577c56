<script lang="ts">
  import { isNear } from '../../electron/contract/views';
  import { tick, untrack } from 'svelte';
  import { MAX_QUERY_LENGTH } from '../../electron/contract/calls';
  import { COMMANDS, keysOf, type CommandName } from '../../electron/contract/commands';
  import { fold } from '../../electron/contract/spelling';
  import InstituteRow from '../institutes/InstituteRow.svelte';
  import { knownInstitutes } from '../institutes/known-institutes.svelte';
  import { copyPhone } from '../people/office-actions';
  import PersonRow from '../people/PersonRow.svelte';
  import { lookAlikes } from '../people/row-lines';
  import { IS_MAC, isPressed, keyCaps } from '../platform/keys';
  import { t, translate } from '../platform/language';
  import { detailOf, keyOf, navigation, type Entry } from '../platform/navigation.svelte';
  import { reloadOn } from '../platform/reload';
  import { isBeingMade } from '../search/coverage';
  import { search as mainSearch, Search } from '../search/search.svelte';
  import { Cursor } from '../widgets/cursor.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import { COMMAND_NAMES, runCommand } from './commands';
  import { isListed } from './listed-commands';

  const MAX_HITS = 8;

  const search = new Search();
  search.excluded = mainSearch.excluded;
  const text = $derived(search.text.trim());
  const commands = $derived(
    COMMAND_NAMES.filter(
      (name) => name !== 'palette' && isListed(name) && fold(translate(COMMANDS[name].label)).includes(fold(text)),
    ),
  );
  const found = $derived(text ? search.entries : []);
  const options: (CommandName | Entry)[] = $derived([...commands, ...found.slice(0, MAX_HITS)]);
  const alike = $derived(lookAlikes(found.filter((entry) => 'person' in entry)));
  const exact = $derived(text && search.result ? search.result.total - search.result.near : 0);
  const more = $derived(
    exact - found.slice(0, MAX_HITS).filter((entry) => 'person' in entry && !isNear(entry.match)).length,
  );
  const optionKey = (option: CommandName | Entry): string => (typeof option === 'string' ? option : keyOf(option));
  const cursor = new Cursor(() => options, optionKey, 'command');

  knownInstitutes.follow(() => search.accounts.map(({ id }) => id));
  $effect(() => {
    const { queryKey } = search;
    cursor.key = '';
    if (text) return untrack(() => search.start(queryKey));
    search.result = null;
  });
  $effect(() => {
    reloadOn('people-changed');
    untrack(() => text && void search.read());
  });

  async function choose(option = cursor.active): Promise<void> {
    if (!option) return;
    navigation.dialog = null;
    // The hits of an earlier search must not stand beside this card.
    if (typeof option === 'object' && (navigation.isWide || /^(search|browse|me)$/.test(navigation.place))) {
      mainSearch.text = '';
      mainSearch.clearFilters();
      if (navigation.place === 'me') navigation.go('search');
    }
    await tick();
    if (typeof option === 'string') runCommand(option);
    else navigation.open(detailOf(option));
  }

  function copyActive(): void {
    if (typeof cursor.active === 'object') void copyPhone(cursor.active);
  }

  function onkeydown(event: KeyboardEvent): void {
    const action = event.key === 'Enter' ? () => void choose() : isPressed('copyPhone', event) && copyActive;
    if (cursor.move(event)) search.dropQueued();
    if (!action || event.isComposing) return;
    event.preventDefault();
    if (cursor.key || commands.length) action();
    else search.whenAnswered(action, event.key === 'Enter' ? 'open' : 'copy');
  }

  function status(): string {
    if (!text || commands.length) return '';
    if (!search.isAnswered) return t('Asking the server…', 'Server wird gefragt…');
    if (search.result?.coverage.some(isBeingMade))
      return t('The directory is being made…', 'Das Verzeichnis wird angelegt…');
    if (more > 0)
      return t('{n} more. Type on to narrow them down.', '{n} weitere. Tippen Sie weiter, um sie einzugrenzen.', {
        n: more,
      });
    if (search.result?.near && !exact) return t('No exact hit.', 'Kein genauer Treffer.');
    return found.length ? '' : t('No matches.', 'Keine Treffer.');
  }
</script>

<Dialog title={translate(COMMANDS.palette.label)} high>
  <input
    role="combobox"
    aria-label={t('Person, institute or action', 'Person, Einrichtung oder Aktion')}
    placeholder={t('Person, institute or action', 'Person, Einrichtung oder Aktion')}
    aria-expanded={options.length > 0}
    aria-controls="commands"
    aria-activedescendant={cursor.activeId}
    maxlength={MAX_QUERY_LENGTH}
    bind:value={search.text}
    {onkeydown}
  />
  <div id="commands" role="listbox" aria-label={t('Matches', 'Treffer')} hidden={!options.length}>
    {#each options as option, index (optionKey(option))}
      {@const terms = search.result?.terms ?? []}
      <button
        id="command-{index}"
        type="button"
        class="entry"
        role="option"
        tabindex="-1"
        aria-selected={option === cursor.active}
        onclick={() => choose(option)}
      >
        {#if typeof option === 'string'}
          {@const keys = keyCaps(keysOf(option, IS_MAC))}
          <span class="grow clip">{translate(COMMANDS[option].label)}</span>
          {#if keys}<kbd>{keys}</kbd>{/if}
        {:else if 'person' in option}
          <PersonRow entry={option} {terms} hasLookAlike={alike.has(option)} />
        {:else}
          <InstituteRow entry={option} {terms} />
        {/if}
      </button>
    {/each}
  </div>
  <p class="muted small" role="status">{status()}</p>
</Dialog>

<style>
  #commands {
    max-height: 55vh;
    overflow-y: auto;
  }
  #commands :global([data-tick]) {
    pointer-events: none;
  }
  p:empty {
    position: absolute;
  }
</style>
