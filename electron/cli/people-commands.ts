import { describe, hasCode, isAway, KarteiError, toProblem } from '../contract/errors';
import type { Person, Resources } from '../contract/people';
import { isNear } from '../contract/views';
import { copyGap, unreadInstitutes } from '../directory/copied-positions';
import type { Directory } from '../directory/directory';
import { identify } from '../directory/identify';
import { readCached, readFresh } from '../directory/resources';
import { endProgress, personJson, printJson, printTable, printMessage } from './output';
import { UsageError, type Session } from './session';

const MAX_ROUNDS = 12;

export async function search(session: Session, words: string[], { limit }: { limit: number }): Promise<void> {
  const { kartei, options } = session;
  const query = { text: words.join(' '), accounts: session.accounts().map(({ id }) => id) };
  if (!query.text.trim() || query.text.length > 300)
    throw new UsageError('Give a text of 1 to 300 characters to search for.');
  // The best match may be on any of the server's pages, since it sorts by name.
  const ask = async (account: string): Promise<void> => {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      await kartei.search.remote(query, account, round > 0);
      const { coverage } = await kartei.search.local({ ...query, accounts: [account] }, 0, 1);
      if (coverage[0]?.state !== 'more') return;
    }
  };
  if (!options.offline) await Promise.allSettled(query.accounts.map(ask));
  const { hits, total, coverage } = await kartei.search.local(query, 0, limit);
  for (const { account, state, problem } of coverage) {
    const name = kartei.accounts.get(account).record.name;
    if (problem) printMessage(`${name}: ${describe(problem, 'en')}`);
    else if (state === 'names-only')
      printMessage(`${name}: Stud.IP cannot search by e-mail address. Run "kartei sync" to search all addresses.`);
    else if (state !== 'complete')
      printMessage(
        `${name}: ${state === 'more' ? 'there may be more hits on the server' : 'only the cache was searched'}.`,
      );
  }
  // "Nobody" must not look like an answer while an installation is missing from it.
  const failures = coverage.filter(({ state }) => state === 'failed');
  session.failed = hits.length
    ? failures.filter(({ problem }) => !isAway(problem)).length === coverage.length
    : failures.length > 0;
  const accountOf = (id: string): Directory['account'] => kartei.accounts.get(id);
  if (options.json)
    return printJson(hits.map(({ person, account, match }) => ({ ...personJson(person, accountOf(account)), match })));
  const rows = hits.map(({ person, account, match }) => [
    person.formattedName,
    person.username,
    person.email,
    person.permission,
    accountOf(account).record.name,
    isNear(match) ? 'similar' : '',
  ]);
  if (rows.length) printTable([['NAME', 'USERNAME', 'E-MAIL', 'PERMISSION', 'ACCOUNT', ''], ...rows]);
  if (total !== hits.length || !total)
    printMessage(total ? `${hits.length} of ${total} shown. Use --limit for more.` : 'Nobody found.');
}

export async function read<K extends keyof Resources>(
  directory: Directory,
  kind: K,
  id: string,
): Promise<Resources[K]> {
  let reason: unknown = new KarteiError('not-cached');
  try {
    if (!directory.account.isOffline) return (await readFresh<K>(directory, { kind, id })).data;
  } catch (error) {
    if (!isAway(toProblem(error))) throw error;
    reason = error;
  }
  const cached = await readCached<K>(directory, { kind, id });
  if (!cached) throw reason;
  printMessage(`From the cache, as of ${new Date(cached.at).toISOString()}.`);
  if (cached.isPartial) printMessage('There may be more: this is from the full copy, which lacks the role "user".');
  return cached.data;
}

/** A server that is away turns the rest of the run offline, so that it is not waited for twice. */
export async function identifyOrUseCache({ kartei }: Session, directory: Directory, user: string): Promise<Person> {
  try {
    return await identify(directory, user);
  } catch (error) {
    if (!isAway(toProblem(error))) throw error;
    printMessage(describe(toProblem(error), 'en'));
    kartei.network.offline = true;
    return identify(directory, user);
  }
}

function printPerson({ options }: Session, directory: Directory, person: Person): void {
  const json = personJson(person, directory.account);
  if (options.json) printJson(json);
  else printTable(Object.entries(json).flatMap(([name, value]) => (value ? [[name, String(value)]] : [])));
}

export async function me(session: Session): Promise<void> {
  const directory = session.directory();
  printPerson(session, directory, await read(directory, 'profile', directory.account.record.userId));
}

export async function show(session: Session, user: string): Promise<void> {
  const directory = session.directory();
  const listed = await identifyOrUseCache(session, directory, user);
  const profile = await read(directory, 'profile', listed.id).catch((error: unknown) => {
    if (!hasCode(error, 'not-found', 'not-cached') && !isAway(toProblem(error))) throw error;
    printMessage('The details are not available. This is what the list knew.');
    return listed;
  });
  printPerson(session, directory, profile);
}

export async function memberships(session: Session, user: string): Promise<void> {
  const directory = session.directory();
  const positions = await read(directory, 'memberships', (await identifyOrUseCache(session, directory, user)).id);
  if (session.options.json) {
    return printJson(
      positions.map(({ instituteId, instituteName, role, room, phone, fax, officeHours }) => ({
        institute: { id: instituteId, name: instituteName },
        permission: role,
        ...{ location: room || null, phone: phone || null, fax: fax || null, 'office-hours': officeHours || null },
      })),
    );
  }
  if (!positions.length) return printMessage('No institute memberships that this account can see.');
  printTable([
    ['INSTITUTE', 'ROLE', 'ROOM', 'PHONE', 'OFFICE HOURS'],
    ...positions.map((position) => [
      position.instituteName,
      position.role,
      position.room,
      position.phone,
      position.officeHours,
    ]),
  ]);
}

export async function sync(session: Session): Promise<void> {
  const directory = session.directory();
  const { account } = directory;
  if (account.isOffline) throw new KarteiError('offline');
  const since = Date.now();
  await session
    .sync(directory)
    .catch((error: unknown) => {
      if (isAway(toProblem(error))) printMessage('The copy is unfinished. Run the command again to go on from here.');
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
