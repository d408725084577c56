import type { Cache } from '../cache/cache';
import { copyGap, INSTITUTES, unreadInstitutes } from '../cache/copied-positions';
import { grantsPrivileges } from '../contract/changes';
import { describe, isServerUnavailable, KarteiError, toProblem } from '../contract/errors';
import { localTime } from '../contract/time';
import { changesOf } from '../core/changes';
import { changeCells, changeJson } from './changes-command';
import { endProgress, printJson, printMessage, printTable } from './output';
import { UsageError, type Session } from './session';

function countStaff({ resources }: Cache): { staff: number; institutes: number } {
  return { staff: resources.peopleWithPositions().length, institutes: resources.get(INSTITUTES)?.data.length ?? 0 };
}

export async function sync(
  session: Session,
  { staff, privileged }: { staff?: boolean; privileged?: boolean },
): Promise<void> {
  const directory = session.directory();
  const { account } = directory;
  if (staff && privileged) throw new UsageError('--privileged needs the full copy. Leave out --staff.');
  if (account.isOffline) throw new KarteiError('offline');
  if (staff && account.keeps === 'everyone') {
    throw new UsageError(
      `"${account.record.name}" keeps a full copy, which includes the staff. "kartei sync" refreshes it. To give it up with its list of changes, choose the staff directory in the app's settings, or run "kartei accounts wipe NAME --keep-favourites" first.`,
    );
  }
  const startedAt = Date.now();
  const { permission } = account.record;
  const hadCopy = await directory.hasCopy();
  await session
    .sync(directory, staff ? 'staff' : 'everyone')
    .catch((error: unknown) => {
      if (isServerUnavailable(toProblem(error)))
        printMessage(
          `The ${staff ? 'staff directory' : 'copy'} is unfinished. Run the command again to go on from here.`,
        );
      throw error;
    })
    .finally(() => {
      endProgress();
      if (account.record.permission !== permission)
        printMessage(`This login's permission is now ${account.record.permission}, and was ${permission}.`);
    });
  const { people } = await directory.storage();
  // An interrupted sync or a search may have noticed some. Kartei's own deletions were reported when they were made.
  const changes = (await changesOf(directory, session.kartei.journal, 'last sync')).filter((change) =>
    privileged ? grantsPrivileges(change) : change.at >= startedAt || !change.deletedBy,
  );
  const readAt = await directory.use((cache) => (staff ? cache.staff : cache.copy).readAt());
  if (readAt !== null && readAt < startedAt)
    printMessage(`This went on from an interrupted sync, so the oldest part is of ${localTime(readAt)}.`);
  const [gap, unread] = await directory.use((cache) => [copyGap(cache), unreadInstitutes(cache)] as const);
  if (gap) printMessage(describe(gap, 'en'));
  else if (unread.length)
    printMessage(`The members of ${unread.length} of its institutes are unknown: this Stud.IP does not list them.`);
  const counts = staff ? await directory.use(countStaff) : null;
  const summary = `${account.record.name}: ${people} people`;
  const first = account.stored
    ? 'This is the first full copy, so there is nothing to compare it with yet.'
    : 'A one-off call stores nothing, so there is nothing to compare with. Without a keychain, see KARTEI_KEY_FILE.';
  if (!staff && !hadCopy) printMessage(`${summary}. ${first}`);
  if (session.options.json) {
    return printJson({
      account: account.record.name,
      people,
      ...counts,
      ...(unread.length > 0 && { 'unread-institutes': unread.map(({ id, name }) => ({ id, name })) }),
      changes: changes.map((change) => changeJson(change, account)),
    });
  }
  if (counts) return printMessage(`${account.record.name}: ${counts.staff} staff at ${counts.institutes} institutes.`);
  printTable(changes.map(changeCells));
  if (hadCopy) printMessage(`${summary}, ${changes.length} changes.`);
}
