<script lang="ts">
  import { Clock } from './icons';
  import { isServerUnavailable, type Problem } from '../../electron/contract/errors';
  import { app } from '../platform/app.svelte';
  import { explain, formatAge, formatDate, t } from '../platform/language';

  const { at, problem }: { at: number; problem: Problem } = $props();
</script>

<p class="row muted small" title={formatDate(at)}>
  <Clock size={14} />
  {t('Last read {age}.', 'Stand: {age}.', { age: formatAge(at) })}
  {isServerUnavailable(problem) || app.hasBannerFor(problem) ? '' : explain(problem)}
</p>
