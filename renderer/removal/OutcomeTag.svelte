<script lang="ts">
  import { OUTCOME_LABELS } from '../../electron/contract/labels';
  import type { RemovalResult } from '../../electron/contract/removal';
  import { translate } from '../platform/language';

  const { outcome }: Pick<RemovalResult, 'outcome'> = $props();
  const TONES = {
    deleted: 'good',
    gone: 'warning',
    kept: 'danger',
    open: 'warning',
    held: 'muted',
    'not-started': 'muted',
  };
</script>

<span class="pill {TONES[outcome]}">{translate(OUTCOME_LABELS[outcome])}</span>
