<script lang="ts">
  import { tick } from 'svelte';
  import { COMMANDS, keysOf } from '../../electron/contract/commands';
  import { fold } from '../../electron/contract/spelling';
  import type { Hit } from '../../electron/contract/views';
  import Dialog from '../widgets/Dialog.svelte';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { COMMAND_NAMES, runCommand } from './commands';
  import { isListed } from './listed-commands';
  import { t, translate } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { IS_MAC, keyCaps } from '../platform/keys';

  let text = $state('');
  let active = $state(0);
  let hits = $state.raw<Hit[]>([]);
  const entries = $derived([
    ...COMMAND_NAMES.filter(
      (name) =>
        name !== 'palette' && isListed(name) && fold(translate(COMMANDS[name].label)).includes(fold(text.trim())),
    ).map((name) => ({
      label: translate(COMMANDS[name].label),
      hint: '',
      keys: keyCaps(keysOf(name, IS_MAC)),
      run: () => runCommand(name),
    })),
    ...hits.map((hit) => ({
      label: hit.person.formattedName,
      hint: app.account(hit.account)?.name,
      keys: '',
      run: () => navigation.openPerson(hit),
    })),
  ]);

  async function oninput(): Promise<void> {
    const asked = text;
    active = 0;
    const found = asked.trim()
      ? (await call('search', { query: { text: asked, accounts: [] }, offset: 0, limit: 6 })).hits
      : [];
    if (asked === text) hits = found;
  }

  async function choose(run?: () => void): Promise<void> {
    navigation.dialog = null;
    await tick();
    run?.();
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: entries.length - 1 }[event.key];
    if (step === undefined && event.key !== 'Enter') return;
    event.preventDefault();
    if (step === undefined) return void choose(entries[active]?.run);
    active = (active + step) % entries.length || 0;
    document.getElementById(`command-${active}`)?.scrollIntoView({ block: 'nearest' });
  }
</script>

<Dialog title={translate(COMMANDS.palette.label)} high>
  <input
    role="combobox"
    aria-label={t('Command or person', 'Befehl oder Person')}
    placeholder={t('Command or person', 'Befehl oder Person')}
    aria-expanded={entries.length > 0}
    aria-controls="commands"
    aria-activedescendant={entries[active] && `command-${active}`}
    maxlength="300"
    bind:value={text}
    {oninput}
    {onkeydown}
  />
  <div id="commands" role="listbox" aria-label={t('Commands', 'Befehle')} hidden={!entries.length}>
    {#each entries as { label, hint, keys, run }, index (index)}
      <button
        id="command-{index}"
        class="entry"
        role="option"
        tabindex="-1"
        aria-selected={index === active}
        onclick={() => choose(run)}
      >
        <span class="grow clip">{label}</span>
        {#if keys}<kbd>{keys}</kbd>{:else}<span class="muted small clip">{hint}</span>{/if}
      </button>
    {/each}
  </div>
  {#if !entries.length}<p class="muted" role="status">{t('No matches.', 'Keine Treffer.')}</p>{/if}
</Dialog>

<style>
  #commands {
    max-height: 50vh;
    overflow-y: auto;
  }
</style>
