<script lang="ts">
  import type { Component } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  const { icon: Icon, label, ...rest }: { icon: Component; label: string } & HTMLButtonAttributes = $props();
</script>

<button type="button" class="screen-only" aria-label={label} title={label} {...rest}><Icon size={16} /></button>

<style>
  button {
    display: grid;
    flex: none;
    place-items: center;
    width: 28px;
    height: 28px;
    border-radius: 7px;
    color: var(--muted);
  }
  button:hover:enabled {
    background: var(--hover);
    color: var(--text);
  }
  button[aria-pressed='true'] :global(svg) {
    color: var(--accent);
    fill: currentColor;
  }
</style>
