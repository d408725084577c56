import type { BackupSummary } from '../../electron/contract/backup';
import { call } from '../platform/bridge.svelte';
import { attempt } from '../platform/feedback.svelte';
import { navigation } from '../platform/navigation.svelte';

/** The backup that the journal's view shows in place of this computer's journal. */
class OpenBackup {
  summary = $state.raw<BackupSummary | null>(null);

  choose(): Promise<void> {
    return attempt(
      call('chooseBackup').then((file) => {
        if (file) navigation.dialog = { kind: 'open-backup', file };
      }),
    );
  }

  close(): void {
    if (this.summary) void call('closeBackup');
    this.summary = null;
  }
}

export const openBackup = new OpenBackup();
