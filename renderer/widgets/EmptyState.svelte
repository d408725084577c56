<script lang="ts">
  import type { Component, Snippet } from 'svelte';

  interface Props {
    icon: Component;
    title?: string;
    text: string;
    children?: Snippet;
  }
  const { icon: Icon, title, text, children }: Props = $props();
</script>

<div class="blank stack">
  <span><Icon size={22} strokeWidth={1.7} /></span>
  {#if title}<h2>{title}</h2>{/if}
  <p class="muted">{text}</p>
  {@render children?.()}
</div>

<style>
  .blank {
    flex: 1;
    align-items: center;
    justify-content: center;
    gap: 10px;
    padding: 32px 20px;
    text-align: center;
  }
  span {
    display: grid;
    place-items: center;
    width: 48px;
    height: 48px;
    border-radius: 50%;
    background: var(--hover);
    color: var(--muted);
  }
  p {
    max-width: 46ch;
  }
</style>
