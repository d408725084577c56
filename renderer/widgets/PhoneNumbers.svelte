<script lang="ts">
  import { phoneLink } from '../../electron/contract/links';
  import { officeNumbersIn, withoutPrivate } from '../../electron/contract/office-phone';
  import Copyable from './Copyable.svelte';

  const { label, field }: { label: string; field: string } = $props();
  const text = $derived(withoutPrivate(field));
  const numbers = $derived(officeNumbersIn(field));
  /** Words beside the numbers, such as "mornings only", must not be lost. */
  const hasRemark = $derived(!numbers.length || /\p{L}/u.test(text));
</script>

{#each numbers as value, index (index)}<span class="number">
    <Copyable {label} {value} link={phoneLink(value)} />
  </span>{/each}
{#if text && hasRemark}<span class="remark lines" class:muted={numbers.length}>{text}</span>{/if}

<style>
  .number {
    font-variant-numeric: tabular-nums;
  }
  .remark {
    display: block;
    font-size: 1rem;
    font-weight: 400;
  }
</style>
