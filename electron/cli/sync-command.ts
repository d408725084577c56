import type { Cache } from '../cache/cache';
import { copyGap, INSTITUTES, unreadInstitutes } from '../cache/copied-positions';
import { describe, isServerUnavailable, KarteiError, toProblem } from '../contract/errors';
import { endProgress, personJson, printJson, printMessage, printTable } from './output';
import { UsageError, type Session } from './session';

function countStaff({ resources }: Cache): { staff: number; institutes: number } {
  return { staff: resources.peopleWithPositions().length, institutes: resources.get(INSTITUTES)?.data.length ?? 0 };
}

export async function sync(session: Session, { staff }: { staff?: boolean }): Promise<void> {
  const directory = session.directory();
  const { account } = directory;
  if (account.isOffline) throw new KarteiError('offline');
  if (staff && account.keeps === 'everyone') {
    throw new UsageError(
      `"${account.record.name}" keeps a full copy, which includes the staff. "kartei sync" refreshes it. To give it up with its list of changes, choose the staff directory in the app's settings, or run "kartei accounts wipe NAME --keep-favourites" first.`,
    );
  }
  const since = Date.now();
  await session
    .sync(directory, staff ? 'staff' : 'everyone')
    .catch((error: unknown) => {
      if (isServerUnavailable(toProblem(error)))
        printMessage(
          `The ${staff ? 'staff directory' : 'copy'} is unfinished. Run the command again to go on from here.`,
        );
      throw error;
    })
    .finally(endProgress);
  const { people } = await directory.storage();
  const changes = (await directory.changes()).filter(({ at }) => at >= since);
  const [gap, unread] = await directory.use((cache) => [copyGap(cache), unreadInstitutes(cache)] as const);
  if (gap) printMessage(describe(gap, 'en'));
  else if (unread.length)
    printMessage(`The members of ${unread.length} of its institutes are unknown: this Stud.IP does not list them.`);
  const counts = staff ? await directory.use(countStaff) : null;
  if (session.options.json) {
    return printJson({
      account: account.record.name,
      people,
      ...counts,
      ...(unread.length > 0 && { 'unread-institutes': unread.map(({ id, name }) => ({ id, name })) }),
      changes: changes.map(({ kind, before, person }) => ({
        kind,
        before: before || null,
        person: personJson(person, account),
      })),
    });
  }
  if (counts) return printMessage(`${account.record.name}: ${counts.staff} staff at ${counts.institutes} institutes.`);
  printTable(
    changes.map(({ kind, before, person }) => [
      kind,
      person.formattedName,
      person.username,
      person.permission,
      before && `was ${before}`,
    ]),
  );
  printMessage(`${account.record.name}: ${people} people, ${changes.length} changes.`);
}
