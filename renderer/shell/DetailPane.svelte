<script lang="ts">
  import { ArrowLeft, ArrowRight, ContactRound, X } from '../widgets/icons';
  import InstituteDetails from '../institutes/InstituteDetails.svelte';
  import PersonDetails from '../people/PersonDetails.svelte';
  import CourseDetails from '../relations/CourseDetails.svelte';
  import AccountTag from '../widgets/AccountTag.svelte';
  import EmptyState from '../widgets/EmptyState.svelte';
  import ErrorBoundary from '../widgets/ErrorBoundary.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import { keyOf, navigation } from '../platform/navigation.svelte';

  const account = $derived(navigation.detail && app.account(navigation.detail.account));
</script>

<section class="pane" aria-label={t('Details', 'Details')} data-colour={account?.colour}>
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
    {#if account}
      <AccountTag id={account.id} />
      <IconButton
        icon={X}
        label={t('Close details', 'Details schließen')}
        onclick={() => navigation.go(navigation.place)}
      />
    {/if}
  </div>
  {#each account && navigation.detail ? [navigation.detail] : [] as detail (keyOf(detail))}
    <ErrorBoundary>
      <div class="scroll">
        <div class="page stack">
          {#if detail.kind === 'person'}
            <PersonDetails
              account={detail.account}
              listed={detail.person}
              evidence={detail.evidence}
              tab={detail.tab ?? 'profile'}
            />
          {:else if detail.kind === 'course'}
            <CourseDetails account={detail.account} id={detail.id} title={detail.title} />
          {:else}
            <InstituteDetails account={detail.account} id={detail.id} title={detail.title} />
          {/if}
        </div>
      </div>
    </ErrorBoundary>
  {:else}
    <EmptyState
      icon={ContactRound}
      text={t('Choose an entry to see its details.', 'Wählen Sie einen Eintrag, um die Details zu sehen.')}
    />
  {/each}
</section>

<style>
  .bar {
    flex: none;
    gap: 4px;
    padding: 7px 12px 0;
    border-top: 3px solid transparent;
  }
  .accented {
    border-color: var(--accent);
  }
  .page {
    padding-top: 8px;
  }
</style>
