<script lang="ts">
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';

  /** `isDone` is for a dialog whose work is over. */
  const { isDone = false }: { isDone?: boolean } = $props();
</script>

<button
  type="button"
  class="button"
  class:primary={isDone}
  onclick={() => (navigation.dialog = null)}
  {@attach (button) => void (isDone && button.focus())}
>
  {isDone ? t('Done', 'Fertig') : t('Cancel', 'Abbrechen')}
</button>
