import type { Protection } from '../contract/cleanup';
import { describe, hasCode, isServerUnavailable, KarteiError, tolerate, toProblem } from '../contract/errors';
import type { Person } from '../contract/people';
import { dayOf, isDay } from '../contract/time';
import { identify } from '../directory/identify';
import { loadListFile } from '../lists/list-file';
import { isMeant } from './cleanup-choice';
import { exporter } from './list-commands';
import { printJson, printMessage, printTable, timeJson } from './output';
import { UsageError, type Session } from './session';

interface ProtectOptions {
  reason?: string;
  until?: string;
  remove?: boolean;
  list?: boolean;
  out?: string;
  import?: string;
}

function protectionJson({ person, reason, until, by, at }: Protection, account: string): Record<string, unknown> {
  const listed = { id: person.id, account, username: person.username, 'formatted-name': person.formattedName };
  return { person: listed, reason, until, by, time: timeJson(at) };
}

async function list(session: Session, out: string | undefined): Promise<void> {
  const { id, record } = session.directory().account;
  const write = out === undefined ? null : exporter(session, out, ['xlsx', 'csv']);
  const all = await session.kartei.protections.on(record.site);
  await write?.({ of: 'protected', account: id });
  const rows = all.map(({ person, reason, until, by, at }) => [
    person.username,
    person.formattedName,
    until ?? '',
    by,
    dayOf(at),
    reason,
  ]);
  if (session.options.json) printJson(all.map((each) => protectionJson(each, record.name)));
  else if (!all.length) printMessage(`Nobody is protected on ${record.name}.`);
  else if (!write) printTable([['USERNAME', 'NAME', 'UNTIL', 'BY', 'SINCE', 'REASON'], ...rows]);
}

/** By the name on the list, which needs no server, or else by the person's present one. */
async function remove(session: Session, user: string): Promise<void> {
  const { protections } = session.kartei;
  const directory = session.directory();
  const { site } = directory.account.record;
  const listed = (await protections.on(site)).map(({ person }) => person);
  const [named, another] = new Map(
    listed.filter((each) => isMeant(user, each)).map((each) => [each.id, each]),
  ).values();
  const present =
    named && !another ? named : await identify(directory, user).catch(tolerate('no-person', 'not-cached'));
  if (!present || !listed.some(({ id }) => id === present.id)) throw new KarteiError('not-protected', user);
  await protections.remove(directory, present.id);
  printMessage(`${present.formattedName} (${present.username}) is no longer protected.`);
}

/** An objection must not have to wait for the server. */
async function personInCleanups({ kartei }: Session, site: string, user: string): Promise<Person | undefined> {
  for (const { id } of (await kartei.cleanups.infos()).filter((each) => each.site === site)) {
    const row = (await (await kartei.cleanups.get(id)).rows()).find(
      ({ person, state }) => person && state !== 'deleted' && isMeant(user, person),
    );
    if (row) return row.person!;
  }
  return undefined;
}

async function add(session: Session, user: string, reason: string, until: string | undefined): Promise<void> {
  if (until !== undefined && !isDay(until)) throw new UsageError(describe({ code: 'bad-day', detail: until }, 'en'));
  const directory = session.directory();
  const { name, site } = directory.account.record;
  const person = await identify(directory, user).catch(async (error: unknown) => {
    const isAway = isServerUnavailable(toProblem(error)) || hasCode(error, 'not-cached');
    return (isAway && (await personInCleanups(session, site, user))) || Promise.reject(error);
  });
  const before = (await session.kartei.protections.on(site)).find((each) => each.person.id === person.id);
  const [added] = await session.kartei.protections.add(directory, [person], reason, until ?? null);
  if (before)
    printMessage(
      `This replaces the protection "${before.reason}", which had ${before.until ? `${before.until} as its last day` : 'no end'}.`,
    );
  if (session.options.json) printJson(protectionJson(added!, name));
  printMessage(
    `${person.formattedName} (${person.username}) is protected on ${name}${until ? ` through ${until}` : ''}.`,
  );
}

export async function protect(session: Session, user: string | undefined, flags: ProtectOptions): Promise<void> {
  const { kartei, options } = session;
  const takes = (...names: string[]): boolean => Object.keys(flags).every((name) => names.includes(name));
  if (options.url !== undefined) throw new KarteiError('cleanups-need-storage');
  await session.seedDemo();
  if (user !== undefined && flags.reason !== undefined && takes('reason', 'until'))
    return add(session, user, flags.reason, flags.until);
  if (user !== undefined && flags.remove && takes('remove')) return remove(session, user);
  if (user === undefined && flags.list && takes('list', 'out')) return list(session, flags.out);
  if (user !== undefined || flags.import === undefined || !takes('import'))
    throw new UsageError(
      'Give USER --reason TEXT [--until DATE], USER --remove, --list [--out FILE] or --import FILE.',
    );
  const rows = await kartei.lists.cellsOf(await loadListFile(flags.import));
  const { read, added } = await kartei.protections.addFrom(session.directory(), rows);
  if (options.json) printJson({ read, added });
  printMessage(`Read ${read} rows, and protected ${added} more people or for longer.`);
}
