<script lang="ts">
  import { MAX_QUERY_LENGTH } from '../../electron/contract/calls';

  let { value = $bindable(), label }: { value: string; label: string } = $props();

  /** In an empty box, Esc is left to the pane around it. Enter and ↓ lead to the first row that is left. */
  function onkeydown(event: KeyboardEvent): void {
    const rows = (event.target as Element).parentElement;
    if (event.isComposing) return;
    if (event.key === 'Escape' && value) value = '';
    else if (event.key === 'Enter' || event.key === 'ArrowDown')
      (
        rows?.querySelector<HTMLElement>('tbody button, li button') ??
        rows?.closest('.pane')?.querySelector('[role=grid]')
      )?.focus();
    else return;
    event.preventDefault();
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
