<script lang="ts">
  import { Copy } from './icons';
  import { copy, openLink } from '../platform/feedback.svelte';
  import { t } from '../platform/language';
  import IconButton from './IconButton.svelte';

  interface Props {
    label: string;
    value: string;
    link?: string | null;
    /** Shown in place of an empty value. Without it the row is left out. */
    missing?: string;
  }
  const { label, value, link, missing }: Props = $props();
</script>

{#if value || missing}
  <div class="fact">
    <dt class="muted">{label}</dt>
    <dd>
      {#if value && link}<button class="link" onclick={() => openLink(link)}>{value}</button>{:else}<span
          class="lines"
          class:muted={!value}
        >
          {value || missing}
        </span>{/if}
      {#if value}<IconButton
          icon={Copy}
          label={t('Copy {label}', '{label} kopieren', { label })}
          onclick={() => copy(value)}
        />{/if}
    </dd>
  </div>
{/if}

<style>
  .fact {
    display: grid;
    grid-template-columns: minmax(84px, min(130px, 32%)) minmax(0, 1fr);
    gap: 10px;
  }
  dt,
  dd > .link,
  dd > span {
    padding: 4px 0;
    overflow-wrap: anywhere;
    user-select: text;
  }
  dd {
    display: flex;
    align-items: start;
    gap: 4px;
  }
  .fact:not(:hover, :focus-within) dd > :global(.screen-only) {
    opacity: 0.55;
  }
</style>
