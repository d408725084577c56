<script lang="ts">
  import { formatDate, t } from '../platform/language';
  import Loaded from '../widgets/Loaded.svelte';
  import { Resource } from '../widgets/resource.svelte';
  import RichText from '../widgets/RichText.svelte';

  const { account, id }: { account: string; id: string } = $props();
  const resource = new Resource<'comments'>(() => ({ account, kind: 'comments', id }));
</script>

<Loaded {resource} inline empty={t('No comments.', 'Keine Kommentare.')}>
  {#snippet children(comments)}
    {#each comments as comment (comment.id)}
      <div class="comment">
        <p class="small">
          <strong>{comment.author || t('Author unknown', 'Verfasser:in unbekannt')}</strong>
          <span class="muted">{formatDate(comment.at)}</span>
        </p>
        <RichText html={comment.html} />
      </div>
    {/each}
  {/snippet}
</Loaded>

<style>
  .comment {
    align-self: start;
    max-width: 100%;
    padding: 7px 12px;
    border-radius: 4px 12px 12px;
    background: var(--sunken);
  }
</style>
