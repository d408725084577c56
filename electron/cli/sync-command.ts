import { copyGap, unreadInstitutes } from '../cache/copied-positions';
import { describe, isServerUnavailable, KarteiError, toProblem } from '../contract/errors';
import { endProgress, personJson, printJson, printMessage, printTable } from './output';
import type { Session } from './session';

export async function sync(session: Session): Promise<void> {
  const directory = session.directory();
  const { account } = directory;
  if (account.isOffline) throw new KarteiError('offline');
  const since = Date.now();
  await session
    .sync(directory)
    .catch((error: unknown) => {
      if (isServerUnavailable(toProblem(error)))
        printMessage('The copy is unfinished. Run the command again to go on from here.');
      throw error;
    })
    .finally(endProgress);
  const { people } = await directory.storage();
  const changes = (await directory.changes()).filter(({ at }) => at >= since);
  const [gap, unread] = await directory.use((cache) => [copyGap(cache), unreadInstitutes(cache)] as const);
  if (gap) printMessage(describe(gap, 'en'));
  else if (unread.length)
    printMessage(`The members of ${unread.length} of its institutes are unknown: this Stud.IP does not list them.`);
  if (session.options.json) {
    return printJson({
      account: account.record.name,
      people,
      ...(unread.length > 0 && { 'unread-institutes': unread.map(({ id, name }) => ({ id, name })) }),
      changes: changes.map(({ kind, before, person }) => ({
        kind,
        before: before || null,
        person: personJson(person, account),
      })),
    });
  }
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
