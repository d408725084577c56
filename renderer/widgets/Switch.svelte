<script lang="ts">
  interface Props {
    label: string;
    hint?: string;
    checked: boolean;
    disabled?: boolean;
    onchange: (on: boolean) => unknown;
  }
  const { label, hint, checked, disabled, onchange }: Props = $props();
  const id = $props.id();
</script>

<!-- The switch has no state of its own, so it does not move if the main process refuses the change. -->
<div class="setting">
  <button
    {id}
    type="button"
    role="switch"
    aria-checked={checked}
    aria-labelledby="{id}-label"
    aria-describedby={hint && `${id}-hint`}
    {disabled}
    onclick={() => onchange(!checked)}
  ></button>
  <div>
    <label id="{id}-label" for={id}>{label}</label>
    {#if hint}<p id="{id}-hint" class="muted small">{hint}</p>{/if}
  </div>
</div>

<style>
  .setting {
    display: flex;
    gap: 12px;
  }
  label {
    font-weight: 500;
    line-height: 24px;
  }
  button {
    flex: none;
    width: 38px;
    height: 24px;
    padding: 2px;
    border: 1px solid transparent;
    border-radius: 12px;
    background: var(--edge);
  }
  button::before {
    content: '';
    display: block;
    width: 18px;
    height: 18px;
    border: 1px solid transparent;
    border-radius: 50%;
    background: var(--surface);
  }
  [aria-checked='true'] {
    background: var(--accent);
  }
  [aria-checked='true']::before {
    margin-left: auto;
  }
</style>
