import type { Account } from '../accounts/account';
import { grantsPrivileges, type Change } from '../contract/changes';
import { KarteiError } from '../contract/errors';
import { isDay, localTime, startOfDay } from '../contract/time';
import { changesOf } from '../core/changes';
import { personJson, printJson, printMessage, printTable, timeJson } from './output';
import { UsageError, type Session } from './session';

export function changeJson({ kind, before, person }: Change, account: Account): Record<string, unknown> {
  return { kind, before: before || null, person: personJson(person, account) };
}

export function changeCells({ kind, before, person, deletedBy }: Change): string[] {
  const remark = deletedBy ? `deleted with Kartei by ${deletedBy}` : before && `was ${before}`;
  return [kind, person.formattedName, person.username, person.permission, remark];
}

/** A day begins at midnight on this computer. */
function timeOf(text: string): number {
  const time = /^\S{10}[T ]\d\d:\d\d/.test(text) ? Date.parse(text) : startOfDay(text);
  if (!isDay(text.slice(0, 10)) || Number.isNaN(time))
    throw new UsageError(`--since takes a day such as 2027-01-31, or a time such as 2027-01-31T02:00, not "${text}".`);
  return time;
}

export async function changes(session: Session, flags: { since?: string; privileged?: boolean }): Promise<void> {
  const { kartei, options } = session;
  const since = flags.since === undefined ? 0 : timeOf(flags.since);
  const directory = session.directory();
  const { account } = directory;
  if (options.demo && !options.offline) await session.sync(directory);
  const copiedAt = await directory.copyReadAt();
  if (copiedAt === null) throw new KarteiError('changes-need-copy', account.record.name);
  const found = (await changesOf(directory, kartei.journal, since)).filter(
    (change) => !flags.privileged || grantsPrivileges(change),
  );
  if (options.json)
    printJson(
      found.map((change) => ({
        ...changeJson(change, account),
        time: timeJson(change.at),
        ...(change.deletedBy && { 'deleted-by': change.deletedBy }),
      })),
    );
  else printTable(found.map((change) => [localTime(change.at), ...changeCells(change)]));
  printMessage(`${account.record.name}: ${found.length} changes, up to the sync of ${localTime(copiedAt)}.`);
}
