<script lang="ts">
  import { Clock } from './icons';
  import { isServerUnavailable, type Problem } from '../../electron/contract/errors';
  import { explain, formatAge, formatDate, t } from '../platform/language';

  const { at, problem }: { at: number; problem: Problem } = $props();
</script>

<p class="row muted small" title={formatDate(at)}>
  <Clock size={14} />
  {t('From the cache, read {age}.', 'Aus dem Cache, gelesen {age}.', { age: formatAge(at) })}
  {isServerUnavailable(problem) ? '' : explain(problem)}
</p>
