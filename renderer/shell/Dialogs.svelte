<script lang="ts">
  import AccountForm from '../accounts/AccountForm.svelte';
  import PasswordDialog from '../accounts/PasswordDialog.svelte';
  import OpenBackupDialog from '../backup/OpenBackupDialog.svelte';
  import RestoreDialog from '../backup/RestoreDialog.svelte';
  import SaveBackupDialog from '../backup/SaveBackupDialog.svelte';
  import DiscardDialog from '../cleanups/DiscardDialog.svelte';
  import NewCleanupDialog from '../cleanups/NewCleanupDialog.svelte';
  import NoteDialog from '../cleanups/NoteDialog.svelte';
  import ProtectDialog from '../cleanups/ProtectDialog.svelte';
  import RecordDialog from '../cleanups/RecordDialog.svelte';
  import ReleaseDialog from '../cleanups/ReleaseDialog.svelte';
  import RunDialog from '../cleanups/RunDialog.svelte';
  import WarnDialog from '../cleanups/WarnDialog.svelte';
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
      <RemovalDialog accountId={dialog.account} person={dialog.person} />
    {:else if dialog.kind === 'new-cleanup'}
      <NewCleanupDialog {...dialog} />
    {:else if dialog.kind === 'protect'}
      <ProtectDialog account={dialog.account} people={dialog.people} />
    {:else if dialog.kind === 'note'}
      <NoteDialog rows={dialog.rows} keeps={dialog.keeps} />
    {:else if dialog.kind === 'warn'}
      <WarnDialog numbers={dialog.numbers} />
    {:else if dialog.kind === 'release'}
      <ReleaseDialog rows={dialog.rows} />
    {:else if dialog.kind === 'run'}
      <RunDialog />
    {:else if dialog.kind === 'record'}
      <RecordDialog />
    {:else if dialog.kind === 'discard'}
      <DiscardDialog />
    {:else if dialog.kind === 'save-backup'}
      <SaveBackupDialog />
    {:else if dialog.kind === 'open-backup'}
      <OpenBackupDialog file={dialog.file} />
    {:else if dialog.kind === 'restore'}
      <RestoreDialog />
    {:else if dialog.kind === 'palette'}
      <Palette />
    {:else}
      <ShortcutSheet />
    {/if}
    {#snippet frame(message)}<Dialog title={t('Error', 'Fehler')}>{@render message()}</Dialog>{/snippet}
  </ErrorBoundary>
{/each}
