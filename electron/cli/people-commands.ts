import { describe, hasCode, isServerUnavailable, KarteiError, toProblem } from '../contract/errors';
import { render } from '../contract/language';
import { isPrivileged, type Person, type Resources } from '../contract/people';
import type { AccountTimes } from '../contract/review';
import { hasExpired, neverTold } from '../contract/sign-in-facts';
import type { Directory } from '../directory/directory';
import { identify } from '../directory/identify';
import { readCached, readFresh } from '../directory/resources';
import { personJson, printJson, printTable, printMessage, timeJson } from './output';
import { personRows, readOffices } from './person-text';
import type { Session } from './session';

export async function read<K extends keyof Resources>(
  directory: Directory,
  kind: K,
  id: string,
): Promise<Resources[K]> {
  let reason: unknown = new KarteiError('not-cached');
  try {
    if (!directory.account.isOffline) return (await readFresh<K>(directory, { kind, id })).data;
  } catch (error) {
    if (!isServerUnavailable(toProblem(error))) throw error;
    reason = error;
  }
  const cached = await readCached<K>(directory, { kind, id });
  if (!cached) throw reason;
  printMessage(`From the cache, as of ${new Date(cached.at).toISOString()}.`);
  if (cached.isPartial)
    printMessage('There may be more: this is from the institutes\' lists, which lack the role "user".');
  return cached.data;
}

/** A server that is away turns the rest of the run offline, so that it is not waited for twice. */
export async function identifyOrUseCache({ kartei }: Session, directory: Directory, user: string): Promise<Person> {
  try {
    return await identify(directory, user);
  } catch (error) {
    if (!isServerUnavailable(toProblem(error))) throw error;
    printMessage(describe(toProblem(error), 'en'));
    kartei.network.offline = true;
    return identify(directory, user);
  }
}

async function printPerson({ options }: Session, directory: Directory, person: Person, more = {}): Promise<void> {
  const json = { ...personJson(person, directory.account), ...more };
  if (options.json) printJson(json);
  else printTable(personRows(json, await readOffices(directory, person.id)));
}

export async function me(session: Session): Promise<void> {
  const directory = session.directory();
  await printPerson(session, directory, await read(directory, 'profile', directory.account.record.userId));
}

export async function show(session: Session, user: string): Promise<void> {
  const directory = session.directory();
  const listed = await identifyOrUseCache(session, directory, user);
  const { record } = directory.account;
  const profile = await read(directory, 'profile', listed.id).catch((error: unknown) => {
    if (!hasCode(error, 'not-found', 'not-cached') && !isServerUnavailable(toProblem(error))) throw error;
    printMessage('The details are not available. This is what the list knew.');
    if (hasCode(error, 'not-found') && record.permission === 'admin')
      printMessage('This account is locked or invisible. Stud.IP does not tell an admin which.');
    return listed;
  });
  // The profile is worth showing without them.
  const { lastSignIn, expiresAt } = await directory.times.of(listed.id).catch((): AccountTimes => ({}));
  if (!session.options.json && isPrivileged(record)) {
    const untold = neverTold(record);
    if (hasExpired({ expiresAt })) printMessage('This account has expired.');
    if (untold) printMessage(render(untold, 'en', { version: record.version }));
  }
  await printPerson(session, directory, profile, {
    ...(typeof lastSignIn === 'number' && { 'last-sign-in': timeJson(lastSignIn) }),
    ...(lastSignIn === 0 && { 'never-signed-in': true }),
    ...(typeof expiresAt === 'number' && { expires: timeJson(expiresAt) }),
  });
}

export async function memberships(session: Session, user: string): Promise<void> {
  const directory = session.directory();
  const positions = await read(directory, 'memberships', (await identifyOrUseCache(session, directory, user)).id);
  if (session.options.json) {
    return printJson(
      positions.map(({ instituteId, instituteName, role, room, phone, fax, officeHours }) => ({
        institute: { id: instituteId, name: instituteName },
        permission: role,
        location: room || null,
        phone: phone || null,
        fax: fax || null,
        'office-hours': officeHours || null,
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
