<script lang="ts">
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import type { Task } from '../platform/task.svelte';
  import CloseButton from '../widgets/CloseButton.svelte';

  interface Props {
    checking: Task;
    deleting: Task;
    /** How many would go, and what has to be typed for that. */
    count: number;
    expected: string;
    typed: string;
    isStopping: boolean;
    oncheck: () => void;
  }
  let { checking, deleting, count, expected, typed = $bindable(), isStopping = $bindable(), oncheck }: Props = $props();
  const mayConfirm = $derived(count > 0 && !checking.busy && !checking.problem && !deleting.problem);

  function stop(): void {
    isStopping = true;
    deleting.cancel();
  }

  function openSettings(): void {
    navigation.dialog = null;
    navigation.go('settings');
  }
</script>

{#if deleting.busy}
  <button type="button" class="button" aria-disabled={isStopping} onclick={stop} {@attach (button) => button.focus()}>
    {t('Stop', 'Anhalten')}
  </button>
{:else}
  {#if mayConfirm}
    <label class="field">
      {t('To confirm, type “{expected}”', 'Tippen Sie zur Bestätigung „{expected}“', { expected })}
      <input autocomplete="off" maxlength="400" bind:value={typed} {@attach (input) => input.focus()} />
    </label>
  {/if}
  <CloseButton />
  {#if checking.problem?.code === 'read-only'}
    <button type="button" class="button primary" onclick={openSettings}>
      {t('Open settings', 'Einstellungen öffnen')}
    </button>
  {:else if deleting.problem}
    <button type="button" class="button primary" onclick={oncheck}>{t('Check again', 'Erneut prüfen')}</button>
  {/if}
  {#if mayConfirm}
    <button class="button destructive" disabled={typed.trim() !== expected}>
      {t('Delete {n} person|Delete {n} people', '{n} Person löschen|{n} Personen löschen', { n: count })}
    </button>
  {/if}
{/if}

<style>
  .field {
    display: flex;
    flex: 1 1 100%;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 10px;
    overflow-wrap: anywhere;
  }
  input {
    flex: 1 1 120px;
  }
</style>
