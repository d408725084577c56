import type { RestoreResult } from '../contract/backup';
import { tolerate } from '../contract/errors';
import type { SetAside } from '../storage/set-aside';
import type { JournalContents } from './contents';
import { TABLES } from './format';
import { JournalStore, type Dependencies } from './store';

function isStartOf(shorter: JournalContents, longer: JournalContents): boolean {
  return TABLES.every((table) => {
    const { number, hash } = shorter.head[table];
    return !number || longer.tables[table][number - 1]?.hash === hash;
  });
}

/** A sound journal makes way only for one that has all of its entries. */
export async function restoreJournal(
  deps: Dependencies,
  backup: JournalContents,
  aside: SetAside,
): Promise<RestoreResult['journal']> {
  const id = JournalStore.existingId(deps.home);
  const store = new JournalStore(backup.id, deps);
  // The data folder may have been copied here, and then it lacks only this.
  if (id === backup.id) await store.adoptSecrets(backup);
  if (id) {
    const present = id === backup.id ? store : new JournalStore(id, deps);
    const own = await present.contents().catch(tolerate('journal-damaged', 'journal-unreadable'));
    if (own && id === backup.id && isStartOf(backup, own)) return 'present';
    if (own && !isStartOf(own, backup)) return 'other';
    await aside.move(present.path);
  }
  await store.adoptSecrets(backup);
  await store.writeWhole(backup);
  return (await store.read()).check.isSound ? 'restored' : 'incomplete';
}
