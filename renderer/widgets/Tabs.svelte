<script lang="ts" generics="T extends string">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    tabs: [T, string][];
    current: T;
    onchange: (tab: T) => void;
    children: Snippet;
  }
  const { label, tabs, current, onchange, children }: Props = $props();

  function onkeydown(event: KeyboardEvent): void {
    const index = tabs.findIndex(([name]) => name === current);
    const next = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined || event.altKey) return;
    const [name] = tabs.at(next % tabs.length)!;
    event.preventDefault();
    onchange(name);
    document.getElementById(`tab-${name}`)?.focus();
  }
</script>

{#if tabs.length > 1}
  <div class="screen-only" role="tablist" aria-label={label}>
    {#each tabs as [name, title] (name)}
      <button
        id="tab-{name}"
        role="tab"
        aria-selected={name === current}
        tabindex={name === current ? 0 : -1}
        onclick={() => onchange(name)}
        {onkeydown}
      >
        {title}
      </button>
    {/each}
  </div>
{/if}
<div
  class="stack"
  class:alone={tabs.length < 2}
  {...tabs.length > 1 && { role: 'tabpanel', 'aria-labelledby': `tab-${current}` }}
>
  {@render children()}
</div>

<style>
  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0 clamp(9px, 4vw - 28px, 18px);
    border-bottom: 1px solid var(--line);
  }
  .alone {
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }
  button {
    margin-bottom: -1px;
    padding: 7px 0;
    border-bottom: 2px solid transparent;
    color: var(--muted);
    font-weight: 500;
  }
  button:hover {
    color: var(--text);
  }
  button[aria-selected='true'] {
    border-color: var(--accent);
    color: var(--text);
  }
  @media (max-width: 1150px) {
    button {
      font-size: 0.93rem;
    }
  }
</style>
