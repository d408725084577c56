<script lang="ts">
  import type { CommandName } from '../../electron/contract/commands';
  import AccountBanners from '../accounts/AccountBanners.svelte';
  import ChangesPane from '../changes/ChangesPane.svelte';
  import CleanupPane from '../cleanups/CleanupPane.svelte';
  import CleanupsPlace from '../cleanups/CleanupsPlace.svelte';
  import ProtectedPlace from '../cleanups/ProtectedPlace.svelte';
  import InstitutesPane from '../institutes/InstitutesPane.svelte';
  import { listLookup } from '../lists/list-lookup.svelte';
  import { memberList } from '../lists/open-file.svelte';
  import ListPlace from '../lists/ListPlace.svelte';
  import SelectionPane from '../people/SelectionPane.svelte';
  import { selection } from '../people/selection.svelte';
  import JournalPlace from '../journal/JournalPlace.svelte';
  import MemberListPlace from '../review/MemberListPlace.svelte';
  import { review } from '../review/review.svelte';
  import ReviewPane from '../review/ReviewPane.svelte';
  import ReviewPlace from '../review/ReviewPlace.svelte';
  import SearchPane from '../search/SearchPane.svelte';
  import SettingsPlace from '../settings/SettingsPlace.svelte';
  import ErrorBoundary from '../widgets/ErrorBoundary.svelte';
  import { app } from '../platform/app.svelte';
  import { listen } from '../platform/bridge.svelte';
  import { feedback } from '../platform/feedback.svelte';
  import { t } from '../platform/language';
  import { commandFor, runCommand, typeIntoSearch } from './commands';
  import { watch } from '../platform/watch.svelte';
  import DetailPane from './DetailPane.svelte';
  import Dialogs from './Dialogs.svelte';
  import { navigation } from '../platform/navigation.svelte';
  import { focusList } from '../platform/panes';
  import { triggerReload } from '../platform/reload';
  import OwnProfilePlace from './OwnProfilePlace.svelte';
  import Notices from './Notices.svelte';
  import { followRequestedSearches } from './requested-search.svelte';
  import Sidebar from './Sidebar.svelte';
  import Toast from './Toast.svelte';
  import Welcome from './Welcome.svelte';

  const { place } = $derived(navigation);
  const isDemo = $derived(app.state.demo);

  $effect(() => listen('command', ({ command }) => runCommand(command as CommandName)));
  $effect(() =>
    listen('close-refused', () =>
      feedback.show(
        navigation.dialog?.kind === 'warn'
          ? t('The window stays open while sending.', 'Das Fenster bleibt offen, solange gesendet wird.')
          : t('The window stays open while deleting.', 'Das Fenster bleibt offen, solange gelöscht wird.'),
      ),
    ),
  );
  followRequestedSearches();
  $effect(() => {
    navigation.removeDetails((detail) => !app.account(detail.account));
    selection.removeWhere((entry) => !app.account(entry.account));
  });

  // The demo and the user's own accounts do not share an open list or clean-up.
  watch(
    () => isDemo,
    () => {
      [listLookup, memberList].forEach((file) => file.list && file.close());
      if (place === 'cleanups-open') navigation.go('cleanups');
    },
  );

  function onkeydown(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    if (event.key === 'Escape') feedback.problem = null;
    // Esc leaves the card, unless it has something nearer to close.
    if (event.key === 'Escape' && navigation.detail && !document.querySelector('dialog, :popover-open')) {
      if (!(event.target as Element).closest('#list')) void focusList();
      return;
    }
    const command = commandFor(event);
    if (!command) return typeIntoSearch(event);
    event.preventDefault();
    runCommand(command);
  }

  function ondrop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    if (navigation.dialog || !app.accounts.length) return;
    // A file that is dropped on that review's result is another list of members.
    const isOfMembers = place === 'review-list' || (place === 'review-result' && review.kind === 'unlisted');
    navigation.go(isOfMembers ? 'review-list' : 'list');
    void (isOfMembers ? memberList : listLookup).openFile(file);
  }
</script>

<svelte:window
  {onkeydown}
  {ondrop}
  onfocus={() => app.state.hasCleanups && !navigation.dialog && triggerReload('decisions-changed')}
  ondragover={(event) => event.dataTransfer?.types.includes('Files') && event.preventDefault()}
  onmouseup={({ button }) => button > 2 && runCommand(button === 3 ? 'back' : 'forward')}
/>

<div class="window">
  {#if app.accounts.length || place === 'settings' || place === 'journal' || place.startsWith('cleanups')}
    <ErrorBoundary>
      <Sidebar />
      {#snippet frame(message)}<aside class="pane">{@render message()}</aside>{/snippet}
    </ErrorBoundary>
  {/if}
  <main class="pane">
    <Notices />
    <AccountBanners />
    <ErrorBoundary>
      {#if place === 'settings'}
        <SettingsPlace />
      {:else if place === 'journal'}
        <JournalPlace />
      {:else if place === 'cleanups'}
        <CleanupsPlace />
      {:else if !app.accounts.length && place !== 'cleanups-open'}
        <Welcome />
      {:else if place === 'cleanups-protected'}
        <ProtectedPlace />
      {:else if place === 'me'}
        <OwnProfilePlace />
      {:else if place === 'list'}
        <ListPlace />
      {:else if place === 'review' || (place.startsWith('review') && !app.account(review.account))}
        <ReviewPlace />
      {:else if place === 'review-list'}
        <MemberListPlace />
      {:else}
        <div class="split" class:has-detail={navigation.detail} class:table={navigation.isTable}>
          <div id="list" class="middle pane">
            <ErrorBoundary>
              {#if place === 'institutes'}
                <InstitutesPane />
              {:else if place === 'selection'}
                <SelectionPane />
              {:else if place === 'review-result'}
                <ReviewPane />
              {:else if place === 'cleanups-open'}
                <CleanupPane />
              {:else if place === 'changes'}
                <ChangesPane />
              {:else}
                <SearchPane />
              {/if}
            </ErrorBoundary>
          </div>
          {#if navigation.detail || !navigation.isTable}<div class="right pane"><DetailPane /></div>{/if}
        </div>
      {/if}
    </ErrorBoundary>
  </main>
</div>
<Dialogs />
<Toast />

<style>
  .window,
  .split {
    display: flex;
    height: 100%;
    min-height: 0;
  }
  .split {
    flex: 1;
    min-height: 220px;
  }
  aside {
    flex: 0 0 var(--sidebar-width);
    border-right: 1px solid var(--line);
    background: var(--sunken);
  }
  .middle {
    position: relative;
    flex: 0 0 clamp(335px, 37%, 440px);
    border-right: 1px solid var(--line);
  }
  .table .middle {
    flex: 1 1 0;
  }
  .table:not(.has-detail) .middle {
    border: 0;
  }
  .table .right {
    flex: 0.8 1 0;
  }
  @media screen and (max-width: 700px) {
    .middle {
      flex: 1;
      border: 0;
    }
    .has-detail .middle,
    .split:not(.has-detail) .right {
      display: none;
    }
  }
  @media print {
    .window,
    .split {
      display: block;
      height: auto;
    }
    .middle {
      border: 0;
    }
    .has-detail .middle,
    .split:not(.has-detail) .right {
      display: none;
    }
  }
</style>
