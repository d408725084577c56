import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/places';
import { going, office, saved } from '../support/office-command';

const decision = (name: string) => join(ROOT, 'test', 'decisions', name);
const FIVE = ['pschmitz', 'nnull', 'pwalter', 'mwerner', 'tmoller'];
const planOf = ({ err }) => /--yes --plan (\w+)/.exec(err)![1];

test('the values of a status are named, and --where says which are meant', async () => {
  const { kartei, gone } = await office();
  const list = ['delete', '--list', decision('status.csv'), '--json'];
  const held = await kartei(list);
  expect(held.err).toContain('Status: ausgeschieden 5 · bleibt 1');
  expect(held.json()[2]).toMatchObject({
    outcome: 'held',
    holds: ['marked'],
    causes: [{ hold: 'marked', text: 'Status: bleibt' }],
  });
  const chosen = [...list, '--where', 'status=Ausgeschieden'];
  const preview = await kartei(chosen);
  expect([going(preview), preview.err]).toEqual([FIVE, expect.stringContaining('--where leaves out 1 row.')]);
  expect(going(await kartei([...chosen, '--where', '4=bleibt']))).toHaveLength(6);
  expect(going(await kartei([...chosen, '--where', 'Vorname=Tim']))).toEqual(['tmoller']);
  expect((await kartei([...chosen, '--yes', '--plan', planOf(preview)])).code).toBe(0);
  expect(gone()).toEqual(FIVE.toSorted());
});

test('--where takes colours and empty cells, and refuses what the file does not have', async () => {
  const { kartei } = await office();
  const preview = (file: string, where: string) =>
    kartei(['delete', '--list', saved('list', readFileSync(decision(file))), '--json', '--where', where]);
  expect(going(await preview('colour.xlsx', 'fill=none'))).toEqual(FIVE);
  expect(going(await preview('colour.xlsx', 'fill=green'))).toEqual(['khoeff']);
  for (const where of ['Austritt=past', 'Austritt=30.09.2026'])
    expect(going(await preview('future-date.csv', where))).toEqual(FIVE);
  expect(going(await preview('keep-column.csv', 'Behalten='))).toEqual(FIVE);
  expect(await preview('status.csv', 'Status=weg')).toMatchObject({
    code: 2,
    err: expect.stringContaining('ausgeschieden 5'),
  });
  expect(await preview('status.csv', 'Lage=weg')).toMatchObject({
    code: 2,
    err: expect.stringContaining('Vorname, Status'),
  });
});

test('a mark is released by its cause alone, and the journal records that', async () => {
  const { kartei } = await office();
  const list = ['delete', '--list', decision('status-other-word.csv'), '--json'];
  expect((await kartei([...list, '--include', 'marked'])).code).toBe(2);
  const done = await kartei([...list, '--release', 'Status: beurlaubt', '--yes', '--expect', '1']);
  expect(
    done
      .json()
      .map(({ outcome }) => outcome)
      .join(),
  ).toBe('held,held,deleted,held,held,held');
  expect((await kartei(['journal', '--json'])).json()).toMatchObject([
    { username: 'khoeff', holds: ['marked'], causes: [{ hold: 'marked', text: 'Status: beurlaubt' }] },
  ]);
});

test('--plan deletes the people of its preview on its installation, or nobody', async () => {
  const { kartei, gone } = await office();
  const other = await office();
  const code = planOf(await kartei(['delete', '--list', saved('list.txt', 'sgeht\nlgeht')]));
  const run = (command, text: string) =>
    command(['delete', '--list', saved('list.txt', text), '--yes', '--plan', code]);
  expect(await run(kartei, 'sgeht\nnnull')).toMatchObject({
    code: 1,
    err: expect.stringContaining('Nobody was deleted'),
  });
  // A test system that was cloned has the same ids.
  for (const username of ['sgeht', 'lgeht']) other.studip.university.remove(other.studip.user(username));
  const { json } = await kartei(['lookup', saved('list.txt', 'sgeht\nlgeht'), '--json']);
  for (const { person } of json()) other.studip.add('Sven', 'Geht', { id: person.id, username: person.username });
  expect((await run(other.kartei, 'sgeht\nlgeht')).code).toBe(1);
  expect([gone(), other.studip.deletes()]).toEqual([[], []]);
  expect([(await run(kartei, 'lgeht\nsgeht')).code, gone()]).toEqual([0, ['lgeht', 'sgeht']]);
});

test('causes that differ only in case are counted as one, as --release takes them', async () => {
  const { kartei } = await office();
  const file = saved('list.csv', 'Kennung;Notiz\nsgeht;Ruht\nlgeht;ruht\nnnull;\nkhoeff;');
  expect((await kartei(['delete', '--list', file])).err).toContain('2 × Notiz: Ruht');
});

test('with --where, rows of former members no longer count as members', async () => {
  const { kartei } = await office();
  const file = saved('staff.csv', readFileSync(decision('status.csv')));
  const unlisted = async (...flags: string[]) => {
    const { json, err } = await kartei(['review', 'unlisted', file, '--sync', '--json', ...flags]);
    expect(err).toContain('Status: ausgeschieden 5 · bleibt 1');
    return [...FIVE, 'khoeff'].filter((username) => json().some((each) => each.username === username));
  };
  expect(await unlisted()).toEqual([]);
  expect(await unlisted('--where', 'Status=bleibt')).toEqual(FIVE);
});

test('a row that is not ticked, but says that its person stays, sets them apart from the unlisted', async () => {
  const { kartei } = await office();
  const file = saved(
    'staff.csv',
    'Kennung;Status;Notiz\nsgeht;aktiv;\nlgeht;Withdrawn;\nnnull;weg;bleibt als Gast\nkhoeff;beurlaubt;',
  );
  const { json, err } = await kartei(['review', 'unlisted', file, '--sync', '--json', '--where', 'Status=aktiv']);
  expect(
    json()
      .map(({ username }) => username)
      .filter((name) => /geht|nnull|khoeff/.test(name)),
  ).toEqual(['lgeht']);
  for (const username of ['nnull', 'khoeff']) expect(err).toContain(`(${username}): Mentioned elsewhere`);
});

test('usernames that the journal knows do not make a list doubtful', async () => {
  const { kartei, studip } = await office();
  const first = Array.from({ length: 9 }, (_, n) => studip.add('Lea', `Weg${n}`, { username: `weg${n}` }).username);
  const list = saved('list.txt', [...first, 'sgeht'].join('\n'));
  await kartei(['delete', '--list', saved('first.txt', first.join('\n')), '--yes', '--expect', '9']);
  expect(going(await kartei(['delete', '--list', list, '--json']))).toEqual(['sgeht']);
  const other = await office();
  const { json } = await other.kartei(['delete', '--list', list, '--json']);
  expect(json()[9]).toMatchObject({ holds: ['doubtful-list'], causes: [{ text: expect.stringContaining('9 of 10') }] });
  expect(going(await other.kartei(['delete', '--list', list, '--json', '--include', 'doubtful-list']))).toEqual([
    'sgeht',
  ]);
});
