import fc from 'fast-check';
import { expect, test } from 'vitest';
import { confirmationText, confirmedPeople } from '../../electron/contract/confirmation';
import { planSheet } from '../../electron/exports/removal-sheets';
import { holdsOf, readyToDelete } from '../support/deleting';
import { codeOf } from '../support/kartei';
import { verdictsOf } from '../support/matching';
import { person } from '../support/people';
import { reply, reset } from '../support/relay';
import { exportedRows, lookedUp } from '../support/worker';

const daysAgo = (days: number) => Math.floor(Date.now() / 1000 - days * 86_400);

test('a name alone, a lecturer’s address alone and a recent sign-in hold people back', async () => {
  const { studip, copy, preview, run, listed } = await readyToDelete();
  const add = (username: string, family: string, traits = {}) =>
    studip.add('Quirin', family, { username, email: `${username}@x.example`, ...traits });
  add('named', 'Namentlich');
  add('lecturer', 'Lehrend', { permission: 'dozent' });
  add('both', 'Beides', { permission: 'dozent' });
  add('login', 'Kennung', { permission: 'dozent' });
  add('student', 'Lernend');
  const active = add('active', 'Rege', { signedInAt: daysAgo(29.9) });
  add('idle', 'Ruhend', { signedInAt: daysAgo(30.1) });
  await copy.run();
  const rows = [
    ';;Quirin Namentlich',
    ';lecturer@x.example;',
    ';both@x.example;Quirin Beides',
    'login;;',
    ';student@x.example;',
    'active;;',
    'idle;;',
  ];
  const plan = await preview(await listed(`Kennung;E-Mail;Name\n${rows.join('\n')}`));
  expect(holdsOf(plan)).toEqual([
    'named name-only',
    'lecturer address-only',
    'both',
    'login',
    'student',
    'active recently-active',
    'idle',
  ]);
  expect(plan.rows.map(({ lastSignIn }) => lastSignIn).filter(Boolean)).toEqual([active.signedInAt! * 1000]);
  expect(await run(plan, '4 Uni')).toEqual(['held', 'held', 'deleted', 'deleted', 'deleted', 'held', 'deleted']);
});

test('a server that does not tell of sign-ins is no hold, but one that is lost ends the preview', async () => {
  const { leavers, preview, on } = await readyToDelete();
  leavers[0].signedInAt = daysAgo(1);
  for (const status of [403, 404, 400, 500]) {
    on(/config-values/, reply(status, '{"errors":[{"title":"Not Found"}]}'));
    expect(holdsOf(await preview([leavers[0]]))).toEqual(['leaver-a']);
  }
  on(/config-values/, reset);
  expect(await codeOf(preview([leavers[0]]))).toBe('connection-lost');
});

test('the preview checks each row again on the server, since the copy may be out of date', async () => {
  const { studip, copy, preview, listed } = await readyToDelete();
  const [, renamed, moved, twice] = ['Eins', 'Zwei', 'Drei', 'Vier', 'Fünf', 'Sechs'].map((family, n) =>
    studip.add('Quirin', family, { username: ['q1', 'q2', 'q3', 'q4', 'zobel', 'q6'][n] }),
  );
  await copy.run();
  const targets = await listed(
    `Quirin Eins\nQuirin Zwei <${renamed.email}>\n${moved.email}\n${twice.email}\nzobel\nq6`,
  );
  studip.add('Quirin', 'Eins');
  studip.university.add(Object.assign(renamed, { given: 'Quentin' }));
  moved.email = 'other@x.example';
  studip.add('Quirin', 'Vier', { email: twice.email });
  studip.add('Zita', 'Zobel');
  expect(holdsOf(await preview(targets))).toEqual([
    'q1 unconfirmed name-only',
    'q2 unconfirmed',
    'q3 unconfirmed',
    'q4 unconfirmed',
    'zobel unconfirmed',
    'q6',
  ]);
});

test('a name that is too common for the server to be searched is not confirmed', async () => {
  const { studip, copy, preview, listed, on } = await readyToDelete();
  studip.add('Quirin', 'Eins', { username: 'q1' });
  await copy.run();
  const targets = await listed('Quirin Eins');
  on(/search/, ({ pass }) => pass((document) => (document.meta.page.total = 9000)));
  expect(holdsOf(await preview(targets))).toEqual(['q1 unconfirmed name-only']);
});

test('a lecturer’s address on a plain line is held too, and a namesake with another address is no rival', async () => {
  const { studip, copy, preview, listed } = await readyToDelete();
  const lecturer = studip.add('Quirin', 'Lehrend', { username: 'q1', permission: 'dozent' });
  const student = studip.add('Quirin', 'Eins', { username: 'q2' });
  studip.add('Quirin', 'Eins');
  await copy.run();
  const targets = await listed(`${lecturer.email}\n${student.email}`);
  expect([targets.map(({ origin }) => origin!.matchedBy), holdsOf(await preview(targets))]).toEqual([
    ['email', 'email'],
    ['q1 address-only', 'q2'],
  ]);
});

test('two accounts with the same name and address are both only candidates', async () => {
  const { studip, copy, directory } = await readyToDelete();
  for (const username of ['q1', 'q2']) studip.add('Quirin', 'Eins', { username, email: 'q@x.example' });
  await copy.run();
  expect(await verdictsOf(directory, 'Quirin Eins <q@x.example>')).toEqual(['ambiguous q1 q2']);
});

test('a doubt that the server cannot settle never counts as settled', async () => {
  const { studip, directory, on } = await readyToDelete();
  studip.add('Rita', 'Anders', { username: 'zobel' });
  on(/search%5D=.*%25/, ({ pass }) => pass((document) => (document.meta.page.total = 9000)));
  expect(await verdictsOf(directory, 'zobel')).toEqual(['ambiguous row-word «zobel» zobel']);
  on(/search%5D=.*%25/, reset);
  expect(await verdictsOf(directory, 'zobel')).toEqual(['error connection-lost']);
  expect(await verdictsOf(directory, 'Kennung;Abgezeichnet\nzobel;Udo Weg')).toEqual(['error connection-lost']);
});

test('only deletions on the same installation count as namesakes, however many there are', async () => {
  const { studip, kartei, leavers, preview, run, listed } = await readyToDelete();
  const { id, username, given: givenName, family: familyName } = leavers[0];
  const entry = {
    source: 'app',
    accountName: 'Uni',
    actor: { id, username },
    person: person(givenName, familyName, { username }),
  } as const;
  await kartei.journal.begin({ ...entry, site: 'https://other.example' });
  expect(holdsOf(await preview(await listed('leaver-a')))).toEqual(['leaver-a']);
  for (const successor of ['Nina', 'Nora']) {
    await run(await preview([studip.user('leaver-a')]), 'leaver-a');
    studip.add(successor, 'Nachfolge', { username: 'leaver-a' });
  }
  expect(holdsOf(await preview([...(await listed('leaver-a')), leavers[1]]))).toEqual([
    'leaver-a namesake-gone',
    'leaver-b',
  ]);
});

test('a picked candidate is held, and again checked for a newcomer', async () => {
  const { studip, directory, leavers, preview } = await readyToDelete();
  const list = await lookedUp(directory, 'Name\n(Lea Verlassen)');
  expect(await list.targets()).toEqual([]);
  list.pick(2, leavers[1].id);
  studip.add('Verlassen', 'Leah');
  expect(holdsOf(await preview(await list.targets()))).toEqual(['leaver-b picked']);
  studip.add('Lea', 'Verlassen');
  expect(holdsOf(await preview(await list.targets()))).toEqual(['leaver-b unconfirmed picked']);
  expect([
    (await list.markGone([leavers[1].id]))[0].gone,
    await list.targets(),
    (await exportedRows(list, 'en'))[1][2],
  ]).toEqual([true, [], 'Deleted']);
});

test('candidates show their institutes also where the copy could not read any staff', async () => {
  const { studip, directory, copy, on } = await readyToDelete();
  studip.add('Dorothea', 'Lindholm');
  on(/institutes\/\w+\/memberships/, reply(404));
  await copy.run();
  const [{ candidates }] = (await lookedUp(directory, 'Dorothea Lindholm')).results;
  expect(candidates.find(({ username }) => username === 'dozent')!.institutes).toHaveLength(2);
});

test('a list that is run again does not reach a namesake, nor the next holder of a username', async () => {
  const { studip, leavers, preview, run, listed } = await readyToDelete();
  await run(await preview(leavers.slice(0, 2)), '2 Uni');
  studip.add('Nina', 'Nachfolge', { username: 'leaver-a' });
  expect(holdsOf(await preview(await listed('Lea Verlassen\nleaver-a')))).toEqual([
    'leaver-c namesake-gone name-only',
    'leaver-a namesake-gone',
  ]);
  const exact = await listed('Kennung;Name\nleaver-c;Lea Verlassen\nleaver-a;Nina Nachfolge');
  expect(holdsOf(await preview(exact))).toEqual(['leaver-c', 'leaver-a']);
});

test('a family name whose bearer was deleted does not reach the owner of that username', async () => {
  const { studip, preview, run, listed } = await readyToDelete();
  studip.add('Rita', 'Anders', { username: 'zobel' });
  await run(await preview([studip.add('Zita', 'Zobel', { username: 'zz1' })]), 'zz1');
  expect(holdsOf(await preview(await listed('Zobel')))).toEqual(['zobel namesake-gone']);
  expect(holdsOf(await preview(await listed('Kennung\nzobel')))).toEqual(['zobel']);
});

test('someone whose deletion failed is no namesake that is gone', async () => {
  const { studip, leavers, preview, run, listed, onSecondDelete } = await readyToDelete();
  onSecondDelete(reply(403, '{"errors":[]}'));
  await run(await preview([leavers[1]]), 'leaver-b');
  studip.university.add(Object.assign(leavers[1], { username: 'renamed' }));
  studip.add('Nina', 'Nachfolge', { username: 'leaver-b' });
  expect(holdsOf(await preview(await listed('leaver-b')))).toEqual(['leaver-b']);
});

test('naming someone a second time does not shed the hold of their row', async () => {
  const { studip, preview, listed } = await readyToDelete();
  const person = studip.add('Quirin', 'Eins', { username: 'q1' });
  const [target] = await listed('Quirin Eins');
  for (const people of [
    [target, person],
    [person, target],
  ])
    expect(holdsOf(await preview(people))).toEqual(['q1 name-only']);
});

test('the row goes into the exported preview and, without its other columns, into the journal', async () => {
  const { kartei, leavers, preview, listed } = await readyToDelete();
  const plan = await preview(await listed('Kennung;Grund\nleaver-a;Krankheit\nleaver-b;Umzug'));
  const choices = { ticked: [], spared: [leavers[1].id] };
  expect(planSheet(plan, choices, 'en').rows.map((row) => row.slice(0, 8).join())).toEqual([
    'Decision,Holds,File,Sheet,Row,The row says,Matched by,Found: Username',
    'Will be deleted,,leavers.csv,,2,leaver-a · Krankheit,Username,leaver-a',
    'Held back,,leavers.csv,,3,leaver-b · Umzug,Username,leaver-b',
  ]);
  await kartei.removals.run({ plan: plan.id, ...choices, confirmation: 'leaver-a' }, () => {});
  expect((await kartei.journal.entries('leavers.csv')).map(({ origin }) => origin)).toEqual([
    {
      file: 'leavers.csv',
      sheet: '',
      row: 2,
      matchedBy: 'username',
      offered: [],
      cells: [{ heading: 'Kennung', role: 'username', text: 'leaver-a' }],
    },
  ]);
});

test('whatever happens to a list and a directory of namesakes, nobody goes unheld unless all their cells fit', async () => {
  const { studip, kartei, copy, preview, listed } = await readyToDelete({ size: 14 });
  const name = fc.record({
    given: fc.constantFrom('Maria', 'Michael', 'Maria Luise', 'Hùng', 'Hưng', 'Peter'),
    family: fc.constantFrom('Quandt', 'Quandt-Peter', 'Peter', 'Möller', 'Müller'),
  });
  const index = fc.nat(9);
  const row = fc.record({
    person: index,
    filled: fc.subarray([0, 1, 2, 3], { minLength: 1 }),
    damage: fc.array(
      fc.record({ column: fc.nat(3), from: index, kind: fc.constantFrom('shift', 'shift', 'typo', 'swap') }),
      { maxLength: 2 },
    ),
  });
  const change = fc.record({
    person: index,
    kind: fc.constantFrom('leaves', 'renamed', 'reused', 'namesake', 'address'),
    name,
  });
  const cellsOf = ({ username, email, given, family }) => [username, email, given, family];
  let round = 0;
  let deleted = 0;

  await fc.assert(
    fc.asyncProperty(
      fc.array(name, { minLength: 10, maxLength: 10 }),
      fc.array(row, { minLength: 8, maxLength: 12 }),
      fc.array(change, { maxLength: 4 }),
      fc.boolean(),
      async (names, rows, changes, isCopyStale) => {
        const { university } = studip;
        for (const user of [...university.users.values()]) if (user.username !== 'root') university.remove(user);
        round++;
        const people = names.map(({ given, family }, n) => studip.add(given, family, { username: `r${round}u${n}` }));
        const lines = rows.map(({ person, filled, damage }) => {
          const cells = cellsOf(people[person]);
          for (const { column, from, kind } of damage) {
            if (kind === 'swap') [cells[2], cells[3]] = [cells[3], cells[2]];
            else cells[column] = kind === 'typo' ? `x${cells[column]}` : cellsOf(people[from])[column];
          }
          return cells.map((cell, column) => (filled.includes(column) ? cell : ''));
        });
        if (isCopyStale) await copy.run();
        for (const { person, kind, name } of changes) {
          const user = people[person];
          if (!university.users.has(user.id)) continue;
          if (kind === 'leaves' || kind === 'reused') university.remove(user);
          if (kind === 'reused') studip.add(name.given, name.family, { username: user.username });
          if (kind === 'namesake') studip.add(user.given, user.family);
          if (kind === 'renamed') university.add(Object.assign(user, name));
          if (kind === 'address') user.email = `new.${user.email}`;
        }
        if (!isCopyStale) await copy.run();
        const before = new Map([...university.users].map(([id, user]) => [id, cellsOf(user)]));
        // The first row keeps every column filled, so that none is taken for unused.
        const plan = await preview(
          await listed(
            ['Kennung;E-Mail;Vorname;Nachname', 'x;x@x.example;X;Y', ...lines.map((cells) => cells.join(';'))].join(
              '\n',
            ),
          ),
        );
        const leaving = confirmedPeople(plan, { ticked: [] });
        if (leaving.length)
          await kartei.removals.run(
            { plan: plan.id, ticked: [], confirmation: confirmationText(leaving, 'Uni') },
            () => {},
          );
        for (const [id, facts] of before) {
          if (university.users.has(id)) continue;
          deleted++;
          const cells = lines[plan.rows.find(({ person }) => person.id === id)!.origin!.row - 3];
          expect(cells.map((cell, column) => cell || facts[column])).toEqual(facts);
          expect(cells[0] || cells[1]).not.toBe('');
        }
      },
    ),
    { numRuns: 40 },
  );
  expect(deleted).toBeGreaterThan(40);
});
