<script lang="ts">
  import { X } from './icons';
  import type { Snippet } from 'svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    title: string;
    colour?: string;
    wide?: boolean;
    /** Stays at the top while its height changes. */
    high?: boolean;
    /** Cannot be closed while this is set. */
    locked?: boolean;
    onsubmit?: () => void;
    children: Snippet;
    footer?: Snippet;
  }
  const { title, colour, wide, high, locked, onsubmit, children, footer }: Props = $props();

  function modal(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    (dialog.querySelector<HTMLElement>('[data-first]') ?? dialog.querySelector<HTMLElement>('input, select'))?.focus();
    return () => {
      dialog.close();
      // The element that opened the dialog may no longer exist, such as the button of a deleted person.
      (opener?.isConnected && opener !== document.body
        ? opener
        : document.querySelector<HTMLElement>('#search-box')
      )?.focus();
    };
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit?.();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || document.querySelector(':popover-open')) return;
    event.preventDefault();
    if (!locked) navigation.dialog = null;
  }
</script>

<svelte:window {onkeydown} />

<dialog {@attach modal} class:wide class:high data-colour={colour} aria-labelledby="dialog-title">
  <form onsubmit={submit}>
    <div class="head row">
      <h2 id="dialog-title" class="grow">{title}</h2>
      <IconButton
        icon={X}
        label={t('Close', 'Schließen')}
        disabled={locked}
        onclick={() => (navigation.dialog = null)}
      />
    </div>
    <div class="body stack">{@render children()}</div>
    {#if footer}<div class="foot row wrap">{@render footer()}</div>{/if}
  </form>
</dialog>

<style>
  dialog {
    width: 540px;
    max-width: calc(100vw - 24px);
    max-height: calc(100vh - 24px);
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }
  dialog[data-colour] {
    border-top: 4px solid var(--accent);
  }
  dialog::backdrop {
    background: #0d101566;
  }
  .wide {
    width: 720px;
  }
  .high {
    margin-top: 10vh;
    max-height: 86vh;
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 30px);
  }
  .head {
    padding: 14px 14px 8px 20px;
  }
  .body {
    position: relative;
    flex: auto;
    padding: 4px 20px 20px;
    scroll-padding: 24px;
    overflow-y: auto;
  }
  .body > :global(*) {
    flex: none;
  }
  .foot {
    justify-content: end;
    padding: 12px 20px;
    border-top: 1px solid var(--line);
  }
</style>
