<script lang="ts">
  import { TriangleAlert } from './icons';
  import type { Component, Snippet } from 'svelte';

  interface Props {
    tone: 'muted' | 'warning' | 'danger';
    text: string;
    title?: string;
    icon?: Component;
    children?: Snippet;
  }
  const { tone, text, title, icon: Icon = TriangleAlert, children }: Props = $props();
</script>

<div class="banner row small screen-only {tone}" role="status">
  <Icon size={15} />
  <p class="grow" {title}>{text}</p>
  {@render children?.()}
</div>

<style>
  .banner {
    flex: none;
    min-height: 30px;
    padding: 2px 14px;
    border-bottom: 1px solid var(--line);
    background: color-mix(in srgb, currentColor 7%, var(--surface));
  }
  p {
    padding: 3px 0;
  }
</style>
