<script lang="ts">
  import { ArrowLeft, ArrowRight, ContactRound, X } from '../widgets/icons';
  import AccountPicker from '../widgets/AccountPicker.svelte';
  import AccountTag from '../widgets/AccountTag.svelte';
  import EmptyState from '../widgets/EmptyState.svelte';
  import ErrorBoundary from '../widgets/ErrorBoundary.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import { keyOf, navigation } from '../platform/navigation.svelte';
  import { focusList } from '../platform/panes';
  import DetailView from './DetailView.svelte';
  import { ownProfile } from '../card/own-profile.svelte';

  const { detail: shown, glance } = $derived(navigation.location);
  const account = $derived(shown && app.account(shown.account));
  const isOwn = $derived(navigation.place === 'me' && keyOf(shown) === `${account?.id}/${account?.userId}`);

  function close(): void {
    navigation.go(navigation.place);
    void focusList();
  }
</script>

<section class="pane" aria-label={t('Details', 'Details')} data-colour={account?.colour}>
  {#each account && shown ? [shown] : [] as detail (keyOf(detail))}
    <ErrorBoundary><DetailView {detail} {glance} /></ErrorBoundary>
  {:else}
    <EmptyState
      icon={ContactRound}
      text={t('Choose an entry to see its details.', 'Wählen Sie einen Eintrag, um die Details zu sehen.')}
    />
  {/each}
  <!-- It is shown above the card, but Tab reaches the card first. -->
  <div class="bar row screen-only" class:accented={account}>
    <IconButton
      icon={ArrowLeft}
      label={t('Back', 'Zurück')}
      disabled={!navigation.canGoBack}
      onclick={() => navigation.step(-1)}
    />
    <IconButton
      icon={ArrowRight}
      label={t('Forward', 'Vorwärts')}
      disabled={!navigation.canGoForward}
      onclick={() => navigation.step(1)}
    />
    <span class="grow"></span>
    {#if account && isOwn}
      <AccountPicker value={account.id} onchange={(id) => ownProfile.show(id)} />
    {:else if account}
      {#if app.accounts.length > 1}<AccountTag id={account.id} />{/if}
      <IconButton icon={X} label={t('Close details', 'Details schließen')} onclick={close} />
    {/if}
  </div>
</section>

<style>
  .bar {
    flex: none;
    order: -1;
    gap: 4px;
    padding: 7px 12px 0;
    border-top: 3px solid transparent;
  }
  .accented {
    border-color: var(--accent);
  }
</style>
