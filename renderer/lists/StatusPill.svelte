<script lang="ts">
  import { OUTCOME_LABELS, STATUS_LABELS } from '../../electron/contract/labels';
  import type { RowResult } from '../../electron/contract/lists';
  import { formatDate, t, translate } from '../platform/language';

  const { result }: { result: RowResult } = $props();
  const { gone, deleted, status } = $derived(result);
  const TONES = { found: 'good', ambiguous: 'warning', 'not-found': 'muted', duplicate: 'muted', error: 'danger' };
</script>

<span class="pill {gone || deleted ? 'danger' : TONES[status]}">
  {deleted
    ? t('Deleted on {day}', 'Gelöscht am {day}', { day: formatDate(deleted.at, { dateStyle: 'medium' }) })
    : translate(gone ? OUTCOME_LABELS.deleted : STATUS_LABELS[status])}
</span>
