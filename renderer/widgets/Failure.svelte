<script lang="ts">
  import { CircleAlert } from './icons';
  import type { Problem } from '../../electron/contract/errors';
  import { explain } from '../platform/language';

  const { problem, tone = 'danger' }: { problem: Problem | null; tone?: 'danger' | 'warning' } = $props();
</script>

{#if problem}
  <p class="note {tone}" role="alert" {@attach (note) => note.scrollIntoView({ block: 'nearest' })}>
    <CircleAlert size={16} />{explain(problem)}
  </p>
{/if}
