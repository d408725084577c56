<script lang="ts">
  import type { RowResult } from '../../electron/contract/lists';
  import LockMark from '../people/LockMark.svelte';
  import { app } from '../platform/app.svelte';
  import { explain, t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import StatusPill from './StatusPill.svelte';

  const { account, result, onopen }: { account: string; result: RowResult; onopen: () => void } = $props();
  const { person, candidates, problem, gone } = $derived(result);
</script>

<div role="cell" data-colour={app.account(account)?.colour} title={problem && !gone ? explain(problem) : undefined}>
  <StatusPill {result} />
  {#if person}
    <span>
      {#if gone}<s class="muted">{person.formattedName}</s>{:else}
        <button class="link" onclick={() => navigation.openPerson({ account, person })}>{person.formattedName}</button>
      {/if}
      <span class="muted small">{person.username}</span>
      {#if !gone}<LockMark {person} />{/if}
    </span>
  {:else if candidates.length}
    <button class="link small" onclick={onopen}>
      {t('{n} candidate|{n} candidates', '{n} Vorschlag|{n} Vorschläge', { n: candidates.length })}
    </button>
  {:else if result.status === 'error'}
    <button class="link small" onclick={onopen}>{t('Show reason', 'Grund zeigen')}</button>
  {/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 8px;
  }
</style>
