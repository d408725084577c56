<script lang="ts">
  import AccountForm from '../accounts/AccountForm.svelte';
  import PasswordDialog from '../accounts/PasswordDialog.svelte';
  import RemovalDialog from '../removal/RemovalDialog.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import ErrorBoundary from '../widgets/ErrorBoundary.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import Palette from './Palette.svelte';
  import ShortcutSheet from './ShortcutSheet.svelte';
</script>

<!-- Unlike an if block, a keyed list lets a closing dialog still read its props. -->
{#each navigation.dialog ? [navigation.dialog] : [] as dialog (dialog)}
  <ErrorBoundary>
    {#if dialog.kind === 'account'}
      <AccountForm id={dialog.id} signIn={dialog.signIn} />
    {:else if dialog.kind === 'password'}
      <PasswordDialog id={dialog.id} />
    {:else if dialog.kind === 'removal'}
      <RemovalDialog accountId={dialog.account} people={dialog.people} />
    {:else if dialog.kind === 'palette'}
      <Palette />
    {:else}
      <ShortcutSheet />
    {/if}
    {#snippet frame(message)}<Dialog title={t('Error', 'Fehler')}>{@render message()}</Dialog>{/snippet}
  </ErrorBoundary>
{/each}
