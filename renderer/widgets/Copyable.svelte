<script lang="ts">
  import { Copy } from './icons';
  import { copy, openLink } from '../platform/feedback.svelte';
  import { t } from '../platform/language';
  import IconButton from './IconButton.svelte';

  const { label, value, link }: { label: string; value: string; link?: string | null } = $props();
</script>

<span class="copyable">
  {#if link}
    <button class="link value" onclick={() => openLink(link)}>{value}</button>
  {:else}
    <span class="lines value">{value}</span>
  {/if}
  <IconButton icon={Copy} label={t('Copy {label}', '{label} kopieren', { label })} onclick={() => copy(value)} />
</span>

<style>
  .copyable {
    display: inline-flex;
    align-items: center;
    gap: 2px;
    max-width: 100%;
  }
  .value {
    min-width: 0;
    overflow-wrap: anywhere;
    user-select: text;
  }
  .copyable:not(:hover, :focus-within) > :global(.screen-only) {
    opacity: 0;
  }
</style>
