import type { Change } from '../contract/changes';
import type { Directory } from '../directory/directory';
import type { Journal } from '../journal/journal';

/** Newest first, with Kartei's own deletions told from those of others. Without `since`, only the latest thousands. */
export async function changesOf(
  directory: Directory,
  journal: Journal,
  since?: number | 'last sync',
): Promise<Change[]> {
  const changes = await (since === 'last sync'
    ? directory.use((cache) => cache.changes.ofLastSync())
    : directory.changes(since));
  if (!changes.some(({ kind }) => kind === 'gone')) return changes;
  const deleted = await journal.deletedOn(directory.account.record.site);
  const actors = new Map(deleted.map(({ person, actor }) => [person.id, actor.username]));
  for (const change of changes)
    if (change.kind === 'gone' && actors.has(change.person.id)) change.deletedBy = actors.get(change.person.id);
  return changes;
}
