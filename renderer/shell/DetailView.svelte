<script lang="ts">
  import { untrack } from 'svelte';
  import PersonCard from '../card/PersonCard.svelte';
  import InstituteDetails from '../institutes/InstituteDetails.svelte';
  import { navigation, type Detail, type Glance } from '../platform/navigation.svelte';
  import { t } from '../platform/language';
  import { focusCard, isNarrow } from '../platform/panes';
  import CourseDetails from '../relations/CourseDetails.svelte';
  import { search } from '../search/search.svelte';
  import { holdRequests } from '../widgets/held-requests';

  /** How long the typing must rest before the top hit's card asks for the office's number. */
  const REST_MS = 700;

  const { detail, glance }: { detail: Detail; glance?: Glance } = $props();
  const isTopHit = $derived(glance === 'top-hit');
  let hasRested = $state(false);

  // Typing alone must not store the private details of everyone who tops the list on the way.
  holdRequests(() => (!isTopHit ? 'none' : hasRested ? 'details' : 'all'));
  $effect(() => {
    void search.queryKey;
    const timer = setTimeout(() => (hasRested = true), REST_MS);
    return () => clearTimeout(timer);
  });
  // The link or row that led here may be gone or covered, and the keyboard would start over at the top of the window.
  $effect(() => {
    if (untrack(() => isNarrow.current) || document.activeElement === document.body) void focusCard();
  });

  /** Using the top hit's card opens it. A link in it has led elsewhere by now. */
  function open(): void {
    if (navigation.location.glance === 'top-hit') navigation.open(detail);
  }
</script>

<div class="scroll">
  <!-- svelte-ignore a11y_no_static_element_interactions (the button below does the same) -->
  <div
    id="card"
    class="page stack"
    tabindex="-1"
    onclick={open}
    onkeydown={({ key, target, currentTarget }) => key === 'Enter' && target === currentTarget && open()}
  >
    {#if detail.kind === 'person'}
      <PersonCard entry={detail} tab={detail.tab ?? 'profile'} isOpened={!glance} />
    {:else if detail.kind === 'course'}
      <CourseDetails account={detail.account} id={detail.id} title={detail.title} />
    {:else}
      <InstituteDetails account={detail.account} id={detail.id} title={detail.title} />
    {/if}
    {#if isTopHit}
      <button class="more link small screen-only" onclick={focusCard}>
        {t('Show everything', 'Alles anzeigen')} <kbd>↵</kbd>
      </button>
    {/if}
  </div>
</div>

<style>
  .more {
    align-self: start;
  }
  .page {
    padding-top: 8px;
    outline: none;
  }
</style>
