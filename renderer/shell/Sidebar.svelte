<script lang="ts">
  import {
    Building2,
    ClipboardCheck,
    History,
    ListChecks,
    ScrollText,
    Search,
    Settings,
    SquareCheck,
    UserRound,
    Users,
  } from '../widgets/icons';
  import type { Component } from 'svelte';
  import { COMMANDS, type CommandName } from '../../electron/contract/commands';
  import AccountList from '../accounts/AccountList.svelte';
  import { changeLog } from '../changes/change-log.svelte';
  import { selection } from '../people/selection.svelte';
  import { runCommand } from './commands';
  import { isListed } from './listed-commands';
  import { t, translate } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { reloadOn } from '../platform/reload';

  const PLACES: [CommandName, Component][] = [
    ['search', Search],
    ['browse', Users],
    ['institutes', Building2],
    ['list', ListChecks],
    ['selection', SquareCheck],
    ['changes', History],
    ['review', ClipboardCheck],
    ['journal', ScrollText],
    ['me', UserRound],
  ];
  const counts: Partial<Record<CommandName, number>> = $derived({
    selection: selection.size,
    changes: changeLog.recent,
  });

  $effect(() => {
    reloadOn('copies-changed');
    void changeLog.load();
  });
</script>

{#snippet place(name: CommandName, Icon: Component)}
  {@const label = translate(COMMANDS[name].label)}
  <button
    class="entry"
    title={label}
    aria-current={navigation.place.split('-')[0] === name ? 'page' : undefined}
    onclick={() => runCommand(name)}
  >
    <Icon size={17} />
    <span class="label grow clip">{label}</span>
    {#if counts[name]}<span class="count pill" class:danger={name === 'changes' && changeLog.hasNewPrivileges}>
        {counts[name]}
      </span>{/if}
  </button>
{/snippet}

<nav class="screen-only" aria-label={t('Places and installations', 'Bereiche und Installationen')}>
  {#each PLACES.filter(([name]) => isListed(name)) as [name, icon] (name)}{@render place(name, icon)}{/each}
  <AccountList />
  <span class="grow"></span>
  {@render place('settings', Settings)}
</nav>

<style>
  nav {
    position: relative;
    display: flex;
    flex: 0 0 var(--sidebar-width);
    flex-direction: column;
    gap: 1px;
    min-width: 0;
    padding: 10px 8px;
    overflow: hidden auto;
    border-right: 1px solid var(--line);
    background: var(--sunken);
    user-select: none;
  }
  nav :global(.entry) {
    position: relative;
    flex: none;
  }
  .entry[aria-current] {
    background: color-mix(in srgb, var(--accent) 14%, var(--sunken));
    font-weight: 600;
  }
  .entry > :global(svg) {
    color: var(--muted);
  }
  .entry[aria-current] > :global(svg) {
    color: var(--accent);
  }
  @media (max-width: 1000px) {
    nav {
      flex-basis: 54px;
      scrollbar-width: none;
    }
    nav :global(.label) {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    .count {
      position: absolute;
      top: -3px;
      right: -6px;
      padding: 0 5px;
      font-size: 0.72rem;
    }
  }
</style>
