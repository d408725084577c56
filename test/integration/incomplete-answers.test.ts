import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { readCached, readFresh } from '../../electron/directory/resources';
import { scratchFolder } from '../support/cleanup';
import { commandIn } from '../support/command';
import { codeOf, openKartei, signedIn } from '../support/kartei';
import { reply, startRelay } from '../support/relay';
import { startStudip } from '../support/studip';
import { lookedUp } from '../support/worker';

async function campus(version: string, login = 'root') {
  const studip = await startStudip({ version, size: 60 });
  const relay = await startRelay(studip.site);
  const session = await signedIn(relay.site, login);
  const { kartei, account, directory } = session;
  const { institutes, positions } = studip.university.campus;
  const [first, second] = positions.filter(({ user }) => user.username === 'dozent');
  return {
    ...session,
    studip,
    relay,
    first,
    second,
    empty: institutes.find((institute) => !positions.some((each) => each.institute === institute))!,
    fail: (part: string, fault = reply(500, '{"errors":[{"title":"Oops"}]}')) =>
      (relay.fault = (exchange) => (exchange.request.url!.includes(part) ? fault(exchange) : exchange.pass())),
    /** A moment later, so that the copy is newer than all that was read before. */
    sync: () => sleep(3).then(() => session.copy.run()),
    staff: ({ id }) => readCached(directory, { kind: 'staff', id }),
    memberships: (name: string) => readCached(directory, { kind: 'memberships', id: studip.user(name).id }),
    open: (name: string) => readFresh(directory, { kind: 'memberships', id: studip.user(name).id }),
    async phoneList({ id }) {
      const path = join(scratchFolder(), 'list.csv');
      await (
        await kartei.exports.prepare({ of: 'institute', account: account.id, id }, 'csv', 'en')
      )(path);
      return readFileSync(path, 'utf8');
    },
  };
}

describe.each(['5.2.9', '5.4.11'])('Stud.IP %s, which lists no institute’s members', (version) => {
  test('leaves them unknown in the copy, a search and an export, and keeps the memberships that were read', async () => {
    const { kartei, account, copy, first, open, sync, staff, memberships, phoneList } = await campus(version);
    const { data } = await open('dozent');
    await sync();
    expect(copy.status()).toMatchObject({ readAt: expect.any(Number), problem: null });
    expect([await staff(first.institute), await memberships('tutor')]).toEqual([null, null]);
    expect([data.length, (await memberships('dozent'))!.data]).toEqual([2, data]);
    const query = { text: '', accounts: [], institute: { account: account.id, id: first.institute.id } };
    expect(await codeOf(kartei.search.remote(query, account.id, false))).toBe('no-staff-list');
    expect((await kartei.search.local(query, 0, 9)).coverage).toMatchObject([{ state: 'unasked' }]);
    expect(await codeOf(phoneList(first.institute))).toBe('no-staff-list');
  });

  test('names each chat', async () => {
    const { studip, directory } = await campus(version);
    const { data } = await readFresh(directory, { kind: 'conversations', id: studip.user('amueller').id });
    expect(data.map(({ name }) => name)).toEqual([version === '5.2.9' ? 'Dr. Anna Müller' : 'Anna Müller, ich']);
  });
});

describe.each(['5.5.8', '6.1', '6.3.alpha'])('Stud.IP %s, whose institutes do not list the role user', (version) => {
  test('a copy neither denies nor hides such a membership', async () => {
    const { sync, open, memberships } = await campus(version);
    await sync();
    expect(await memberships('autor')).toBeNull();
    expect(await memberships('dozent')).toMatchObject({ data: [{}, {}], isPartial: true });
    await open('autor');
    await sync();
    expect((await memberships('autor'))!.data).toMatchObject([{ role: 'user' }]);
  });

  test('a list’s candidates have unknown institutes, unless a department makes them worth asking for', async () => {
    const { studip, directory, first, sync } = await campus(version);
    studip.add('Alina', 'Sommerkamp');
    await sync();
    const institutesIn = async (list: string) =>
      (await lookedUp(directory, list)).results[0].candidates.map(({ institutes }) => institutes);
    expect(await institutesIn('Alina Sommerkamp')).toEqual([null, null]);
    expect(await institutesIn('Vorname;Nachname;Abteilung\nAlina;Sommerkamp;Informatik')).toEqual([
      [first.institute.name],
      [],
    ]);
  });
});

test('a newer copy brings a person’s posts up to date, and knows an institute without staff to be empty', async () => {
  const { studip, first, second, empty, open, sync, staff, memberships } = await campus('6.1');
  await open('dozent');
  first.room = 'Neubau';
  studip.university.campus.positions = studip.university.campus.positions.filter((each) => each !== second);
  await sync();
  expect((await memberships('dozent'))!.data).toMatchObject([{ room: 'Neubau' }]);
  expect((await staff(empty))!.data).toEqual([]);
});

test('a copy by the release proves nothing about an institute for which it stored nobody', async () => {
  const { directory, first, second, open, sync, staff, memberships } = await campus('6.1');
  await open('dozent');
  await sync();
  await directory.use(({ db }) => {
    db.run(`DELETE FROM meta WHERE name = 'staffLists'`);
    db.run('DELETE FROM posts WHERE institute = ?', second.institute.id);
  });
  expect([await staff(second.institute), await memberships('autor')]).toEqual([null, null]);
  expect((await staff(first.institute))!.data).not.toEqual([]);
  expect((await memberships('dozent'))!.data).toHaveLength(2);
});

test('a phone list is not exported from a copy that lacks someone who opted out of the search', async () => {
  const { studip, first, sync, staff, phoneList } = await campus('6.1', 'autor');
  studip.user('dozent').unsearchable = true;
  await sync();
  expect(await staff(first.institute)).toMatchObject({ isPartial: true });
  expect(await phoneList(first.institute)).toContain('Lindholm');
  await sync();
  expect(await phoneList(first.institute)).toContain('Lindholm');
});

test('members sent without their people are an error, not an empty list', async () => {
  const { directory, relay, first } = await campus('6.1');
  relay.fault = ({ pass }) => pass((document) => delete document.included);
  expect(await codeOf(readFresh(directory, { kind: 'staff', id: first.institute.id }))).toBe('bad-answer');
});

test('a post that its holder hid is neither shown, exported nor stored where Stud.IP marks it', async () => {
  const { directory, second, open, sync, memberships, phoneList } = await campus('6.3.alpha');
  Object.assign(second, { hidden: true, room: 'Geheimzimmer' });
  await sync();
  expect([(await memberships('dozent'))!.data.length, (await open('dozent')).data.length]).toEqual([1, 1]);
  expect(await phoneList(second.institute)).not.toContain('Lindholm');
  await readFresh(directory, { kind: 'staff', id: second.institute.id });
  expect(await phoneList(second.institute)).not.toContain('Lindholm');
  const stored = await directory.use(({ db }) => db.rows('SELECT data FROM posts UNION SELECT data FROM resources'));
  expect(JSON.stringify(stored)).not.toContain('Geheimzimmer');
});

test('an unknown creation date is not 1970, not even where the release stored it so', async () => {
  const { studip, directory } = await campus('6.3.alpha');
  const address = { kind: 'profile', id: studip.user('root2').id } as const;
  const { data } = await readFresh(directory, address);
  await directory.use(({ resources }) => resources.put(address, { ...data, createdAt: '1970-01-01T01:00:00+01:00' }));
  expect([data.createdAt, (await readCached(directory, address))!.data.createdAt]).toEqual(['', '']);
  expect((await readFresh(directory, { kind: 'profile', id: studip.user('root').id })).data.createdAt).toMatch(/^2024/);
});

describe('a copy that meets a failing list', () => {
  test.each([500, 502, 404, 200])(
    'is complete despite a %i, and names the institute it knows nothing of',
    async (status) => {
      const { kartei, account, copy, first, second, fail, sync, staff } = await campus('6.1');
      fail(second.institute.id, reply(status, 'Oops', { 'content-type': 'text/html' }));
      await sync();
      const problem = { code: 'staff-unread', detail: second.institute.name };
      expect(copy.status()).toMatchObject({ readAt: expect.any(Number), problem });
      expect([await staff(second.institute), !!(await staff(first.institute))]).toEqual([null, true]);
      const { directories } = openKartei({ home: kartei.home });
      await directories.get(account.id).hasCopy();
      expect(directories.copyOf(account.id).status().problem).toEqual(problem);
    },
  );

  test.each([
    ['one institute', 'staff-unread'],
    ['the list of institutes', 'institutes-unread'],
  ])('keeps what was known with its age when %s fails, until it works again', async (what, code) => {
    const { copy, relay, second, fail, sync, staff, memberships } = await campus('6.1');
    await sync();
    const before = (await staff(second.institute))!;
    fail(what === 'one institute' ? second.institute.id : '/institutes?');
    await sync();
    const kept = (await staff(second.institute))!;
    expect([copy.status().problem?.code, kept.data, kept.at <= before.at]).toEqual([code, before.data, true]);
    expect((await memberships('dozent'))!.data).toHaveLength(2);
    relay.fault = undefined;
    await sync();
    expect(copy.status().problem).toBeNull();
  });

  test('lets go of a list that is now withheld', async () => {
    const { second, fail, sync, staff } = await campus('6.1');
    await sync();
    fail(second.institute.id, reply(403, '{"errors":[{"title":"Forbidden"}]}'));
    await sync();
    expect(await staff(second.institute)).toBeNull();
  });

  test.each([
    [403, 'forbidden'],
    [404, 'no-route'],
  ])('fails and keeps what was known if a proxy begins to answer everything with %i', async (status, code) => {
    const { relay, second, sync, staff } = await campus('6.1');
    await sync();
    const { data } = (await staff(second.institute))!;
    let isCutOff = false;
    relay.fault = (exchange) => {
      isCutOff ||= exchange.request.url!.includes('/memberships');
      return isCutOff ? reply(status, '<h1>No</h1>', { 'content-type': 'text/html' })(exchange) : exchange.pass();
    };
    expect([await codeOf(sync()), (await staff(second.institute))?.data]).toEqual([code, data]);
  });

  test('stays unfinished if the whole server fails', async () => {
    const { studip, directory, sync } = await campus('6.1');
    studip.before = ({ url }) => void (studip.university.databaseDown ||= url!.includes('/memberships'));
    expect([await codeOf(sync()), await directory.hasCopy()]).toEqual(['server-error', false]);
  });
});

test('the command says which members are unknown, and offline never answers "none" for them', async () => {
  const { studip, relay, second, fail } = await campus('5.5.8');
  const kartei = commandIn();
  await kartei.add('Uni', relay.site);
  fail(second.institute.id);
  const { code, err, json } = await kartei(['sync', '--json']);
  const { id, name } = second.institute;
  expect([code, json().people, json()['unread-institutes']]).toEqual([0, studip.university.users.size, [{ id, name }]]);
  expect(err).toContain(`failed to list the members of: ${name}.`);
  expect(await kartei(['memberships', 'autor', '--offline', '--json'])).not.toMatchObject({ code: 0 });
  expect((await kartei(['memberships', 'dozent', '--offline'])).err).toContain('There may be more');

  await kartei.add('Alt', (await startStudip({ version: '5.4.11' })).site);
  expect((await kartei(['sync', '--account', 'Alt'])).err).toContain('The members of 17 of its institutes are unknown');
});

test('a department also counts where a member of staff is only affiliated', async () => {
  const { studip, directory, first, empty, sync } = await campus('6.1');
  const { positions } = studip.university.campus;
  const twins = [1, 2].map(() => studip.add('Zita', 'Zwilling'));
  for (const user of twins) positions.push({ ...first, id: user.id, user });
  positions.push({ ...first, id: 'affiliated', user: twins[1], institute: empty, role: 'user' });
  await sync();
  const { results } = await lookedUp(directory, `Vorname;Nachname;Abteilung\nZita;Zwilling;${empty.name}`);
  expect(results[0].candidates[0]).toMatchObject({ id: twins[1].id, institutes: [first.institute.name, empty.name] });
});
