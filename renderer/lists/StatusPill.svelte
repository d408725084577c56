<script lang="ts">
  import { OUTCOME_LABELS, STATUS_LABELS } from '../../electron/contract/labels';
  import type { RowResult } from '../../electron/contract/lists';
  import { translate } from '../platform/language';

  const { result }: { result: RowResult } = $props();
  const TONES = { found: 'good', ambiguous: 'warning', 'not-found': 'muted', duplicate: 'muted', error: 'danger' };
</script>

<span class="pill {result.gone ? 'danger' : TONES[result.status]}">
  {translate(result.gone ? OUTCOME_LABELS.deleted : STATUS_LABELS[result.status])}
</span>
