<script lang="ts">
  import { untrack } from 'svelte';
  import PersonCard from '../card/PersonCard.svelte';
  import InstituteDetails from '../institutes/InstituteDetails.svelte';
  import type { Detail, Glance } from '../platform/navigation.svelte';
  import { focusCard, isNarrow } from '../platform/panes';
  import CourseDetails from '../relations/CourseDetails.svelte';
  import { search } from '../search/search.svelte';
  import { holdRequestsWhile } from '../widgets/held-requests';

  /** How long the typing must rest before the top hit's card asks the server. */
  const REST_MS = 700;

  const { detail, glance }: { detail: Detail; glance?: Glance } = $props();
  const isTopHit = $derived(glance === 'top-hit');
  let isHeld = $state(untrack(() => isTopHit));

  holdRequestsWhile(() => isHeld);
  $effect(() => {
    void search.queryKey;
    if (!isTopHit) return void (isHeld = false);
    const timer = setTimeout(() => (isHeld = false), REST_MS);
    return () => clearTimeout(timer);
  });
  // The link or row that led here may be gone or covered, and the keyboard would start over at the top of the window.
  $effect(() => {
    if (untrack(() => isNarrow.current) || document.activeElement === document.body) void focusCard();
  });
</script>

<div class="scroll">
  <div id="card" class="page stack" tabindex="-1">
    {#if detail.kind === 'person'}
      <PersonCard entry={detail} tab={detail.tab ?? 'profile'} isOpened={!glance} />
    {:else if detail.kind === 'course'}
      <CourseDetails account={detail.account} id={detail.id} title={detail.title} />
    {:else}
      <InstituteDetails account={detail.account} id={detail.id} title={detail.title} />
    {/if}
  </div>
</div>

<style>
  .page {
    padding-top: 8px;
    outline: none;
  }
</style>
