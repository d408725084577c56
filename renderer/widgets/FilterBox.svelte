<script lang="ts">
  import { MAX_QUERY_LENGTH } from '../../electron/contract/calls';

  let { value = $bindable(), label }: { value: string; label: string } = $props();

  /** In an empty box, Esc is left to the pane around it. */
  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !value || event.isComposing) return;
    event.preventDefault();
    value = '';
  }
</script>

<input
  type="search"
  class="screen-only"
  aria-label={label}
  placeholder={label}
  maxlength={MAX_QUERY_LENGTH}
  bind:value
  {onkeydown}
/>
