<script lang="ts">
  import { t } from '../platform/language';

  interface Props {
    text: string;
    action: string;
    oncancel(): void;
    onconfirm(): void;
  }
  const { text, action, oncancel, onconfirm }: Props = $props();
</script>

<div class="note warning wrap" role="alert">
  <p class="grow">{text}</p>
  <button class="button" onclick={oncancel} {@attach (button) => button.focus()}>{t('Cancel', 'Abbrechen')}</button>
  <button class="button destructive" onclick={onconfirm}>{action}</button>
</div>

<style>
  p {
    min-width: min(220px, 100%);
  }
</style>
