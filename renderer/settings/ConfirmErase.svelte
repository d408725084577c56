<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../platform/language';

  interface Props {
    text: string;
    action: string;
    oncancel(): void;
    onconfirm(): void;
    children?: Snippet;
  }
  const { text, action, oncancel, onconfirm, children }: Props = $props();
</script>

<div class="note warning wrap" role="alert">
  <div class="grow stack tight">
    <p>{text}</p>
    {@render children?.()}
  </div>
  <button class="button" onclick={oncancel} {@attach (button) => button.focus()}>{t('Cancel', 'Abbrechen')}</button>
  <button class="button destructive" onclick={onconfirm}>{action}</button>
</div>

<style>
  .grow {
    min-width: min(220px, 100%);
  }
</style>
