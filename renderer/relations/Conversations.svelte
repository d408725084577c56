<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { app } from '../platform/app.svelte';
  import { formatDate, t } from '../platform/language';
  import Loaded from '../widgets/Loaded.svelte';
  import { Resource } from '../widgets/resource.svelte';
  import RichText from '../widgets/RichText.svelte';
  import Comments from './Comments.svelte';

  const { account, id }: { account: string; id: string } = $props();
  const resource = new Resource<'conversations'>(() => ({ account, kind: 'conversations', id }));
  const isSelf = $derived(app.account(account)?.userId === id);
  const opened = new SvelteSet<string>();

  function label(isPosting: boolean): string {
    if (isPosting)
      return t('This person’s Blubber postings, read-only.', 'Blubber-Beiträge dieser Person, nur zum Lesen.');
    return isSelf
      ? t('Your private Blubber chats, read-only.', 'Ihre privaten Blubber-Chats, nur zum Lesen.')
      : t(
          'Private Blubber chats that you share with this person, read-only. Not their public posts.',
          'Private Blubber-Chats, die Sie mit dieser Person teilen, nur zum Lesen. Nicht ihre öffentlichen Beiträge.',
        );
  }
</script>

<Loaded
  {resource}
  empty={t(
    'No shared chats. Stud.IP shows only the private Blubber chats that you are part of.',
    'Keine gemeinsamen Chats. Stud.IP zeigt nur private Blubber-Chats, an denen Sie beteiligt sind.',
  )}
  withheld={t('Stud.IP does not show you these conversations.', 'Stud.IP zeigt Ihnen diese Unterhaltungen nicht.')}
>
  {#snippet children(conversations)}
    <p class="muted small">{label(conversations[0]!.isPosting)}</p>
    {#each conversations as { id: thread, name, html, at, isPosting } (thread)}
      {#if isPosting}
        <div class="card">
          <p class="muted small">{formatDate(at)}</p>
          <RichText {html} />
        </div>
      {:else}
        <details class="card" ontoggle={() => opened.add(thread)}>
          <summary>
            {name || t('Chat without a title', 'Chat ohne Titel')} <span class="muted small">{formatDate(at)}</span>
          </summary>
          {#if opened.has(thread)}<div class="stack"><RichText {html} /><Comments {account} id={thread} /></div>{/if}
        </details>
      {/if}
    {/each}
  {/snippet}
</Loaded>

<style>
  .card {
    padding: 8px 14px;
  }
  summary {
    color: inherit;
    overflow-wrap: anywhere;
  }
  summary span {
    margin-left: 6px;
    font-weight: 400;
  }
  .stack {
    gap: 8px;
    padding-bottom: 6px;
  }
</style>
