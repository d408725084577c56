<script lang="ts">
  import type { Line } from '../../electron/contract/cleanup';
  import { differingWords, inPieces } from '../../electron/contract/candidate';

  /** `text` is the row, or one cell of it. */
  const { line, text }: { line?: Line; text: string } = $props();
  const differing = $derived(line?.candidates.length === 1 ? differingWords(line, line.candidates[0]!) : null);
</script>

{#if differing?.size}{#each inPieces(text) as piece, at (at)}{#if differing.has(piece)}<mark>
        {piece}
      </mark>{:else}{piece}{/if}{/each}{:else}{text}{/if}

<style>
  mark {
    border-radius: 3px;
    background: color-mix(in srgb, var(--warning) 16%, transparent);
    font-weight: 600;
    text-decoration-color: var(--warning);
  }
</style>
