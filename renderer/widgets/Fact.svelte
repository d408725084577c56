<script lang="ts">
  import Copyable from './Copyable.svelte';

  /** An empty value takes no row. */
  const { label, value, link }: { label: string; value: string; link?: string | null } = $props();
</script>

{#if value}
  <div class="fact">
    <dt class="muted">{label}</dt>
    <dd><Copyable {label} {value} {link} /></dd>
  </div>
{/if}

<style>
  .fact {
    display: grid;
    grid-template-columns: minmax(84px, min(140px, 32%)) minmax(0, 1fr);
    gap: 10px;
  }
  dt {
    padding: 4px 0;
    overflow-wrap: anywhere;
  }
</style>
