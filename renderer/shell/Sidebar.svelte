<script lang="ts">
  import {
    BrushCleaning,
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
  import { canManage } from '../people/actions';
  import { protections } from '../people/protections.svelte';
  import { selection } from '../people/selection.svelte';
  import { runCommand } from './commands';
  import { isListed } from './listed-commands';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { t, translate } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { reloadOn } from '../platform/reload';

  type Places = [CommandName, Component][];
  const EVERYDAY: Places = [
    ['search', Search],
    ['browse', Users],
    ['institutes', Building2],
    ['list', ListChecks],
    ['selection', SquareCheck],
    ['me', UserRound],
  ];
  const MANAGING: Places = [
    ['review', ClipboardCheck],
    ['changes', History],
    ['cleanups', BrushCleaning],
    ['journal', ScrollText],
  ];
  const { detail } = $derived(navigation);
  /** A link may lead from the user's own profile to someone else's. */
  const hasLeftOwn = $derived(
    navigation.place === 'me' && detail?.kind === 'person' && detail.person.id !== app.account(detail.account)?.userId,
  );
  const current = $derived(hasLeftOwn ? '' : navigation.place.split('-')[0]);
  const managing = $derived(MANAGING.filter(isShown));

  /** A place that is left out can still be reached by its shortcut, and shows while the user is there. */
  function isShown([name]: Places[number]): boolean {
    if (name === current) return true;
    if (name === 'selection') return selection.size > 0;
    return name === 'review' || name === 'changes' ? canManage() : isListed(name);
  }

  let dueCleanups = $state(0);
  const counts: Partial<Record<CommandName, number>> = $derived({
    selection: selection.size,
    changes: changeLog.recent,
    cleanups: dueCleanups,
  });

  $effect(() => {
    reloadOn('copies-changed');
    void changeLog.load();
  });
  const decisionsKey = $derived(app.state.hasCleanups ? app.accounts.map(({ id }) => id).join() : null);
  $effect(() => {
    reloadOn('decisions-changed', 'refresh');
    void protections.load();
    if (decisionsKey === null) dueCleanups = 0;
    // A failure shows in the place itself.
    else
      call('dueCleanups').then(
        (count) => (dueCleanups = count),
        () => undefined,
      );
  });
</script>

{#snippet place(name: CommandName, Icon: Component)}
  {@const label = translate(COMMANDS[name].label)}
  <button
    class="entry"
    title={label}
    aria-current={current === name ? 'page' : undefined}
    onclick={() => runCommand(name)}
  >
    <Icon size={17} />
    <span class="label grow clip">{label}</span>
    {#if counts[name]}<span
        class="count pill"
        class:danger={name === 'changes' && changeLog.hasNewPrivileges}
        class:warning={name === 'cleanups'}
      >
        {counts[name]}{#if name === 'cleanups'}<span class="visually-hidden">&nbsp;{t('due', 'fällig')}</span>{/if}
      </span>{/if}
  </button>
{/snippet}

<nav class="screen-only" aria-label={t('Places and installations', 'Bereiche und Installationen')}>
  {#each EVERYDAY.filter(isShown) as [name, icon] (name)}{@render place(name, icon)}{/each}
  {#if managing.length}
    <h2 class="group"><span class="label caption">{t('Manage', 'Verwalten')}</span></h2>
    {#each managing as [name, icon] (name)}{@render place(name, icon)}{/each}
  {/if}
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
  nav :global(.group) {
    flex: none;
    margin-top: 14px;
    padding: 0 10px 2px;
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
    nav :global(.group) {
      margin: 8px 0;
      padding: 0;
      border-top: 1px solid var(--line);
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
