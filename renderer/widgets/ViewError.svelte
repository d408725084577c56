<script lang="ts">
  import { toProblem } from '../../electron/contract/errors';
  import { explain, t } from '../platform/language';
  import EmptyState from './EmptyState.svelte';
  import { CircleAlert } from './icons';

  const { error, onretry }: { error: unknown; onretry: () => void } = $props();
</script>

<!-- toProblem() keeps the error's kind and drops its message, which may quote personal data. -->
<div class="pane" role="alert">
  <EmptyState
    icon={CircleAlert}
    title={t('This view could not be shown', 'Diese Ansicht lässt sich nicht anzeigen')}
    text={explain(toProblem(error))}
  >
    <button type="button" class="button" data-first onclick={onretry}>{t('Try again', 'Erneut versuchen')}</button>
  </EmptyState>
</div>
