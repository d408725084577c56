import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { NO_POLICY } from '../../electron/accounts/policy';
import { readFresh } from '../../electron/directory/resources';
import { cardUid } from '../../electron/exports/card-uid';
import { phoneListName } from '../../electron/exports/file-name';
import { listFileOf } from '../../electron/lists/list-file';
import { scratchFolder } from '../support/cleanup';
import { commandIn } from '../support/command';
import { codeOf, draft, openKartei, signedIn } from '../support/kartei';
import { PRIVATE_NUMBER, startOffice } from '../support/phone-list';
import { reply, startRelay } from '../support/relay';
import { startStudip } from '../support/studip';

async function exported(kartei, source, format, language = 'de') {
  const path = join(scratchFolder(), `list.${format}`);
  const save = await kartei.exports.prepare(source, format, language);
  await save(path);
  return path;
}

const tableIn = (path: string): string[][] => parse(readFileSync(path), { bom: true, delimiter: ';' });
const valuesIn = (path: string, name: string) =>
  [
    ...readFileSync(path, 'utf8')
      .replaceAll('\r\n ', '')
      .matchAll(new RegExp(`^${name}\\b[^:]*:(.*)`, 'gm')),
  ].map(([, value]) => value);

async function atOffice() {
  const office = await startOffice();
  const session = await signedIn(office.studip.site, 'autor');
  const source = { of: 'institute', account: session.account.id, id: office.institute.id, name: office.institute.name };
  return { ...office, ...session, source };
}

describe('an institute’s table', () => {
  test('begins with name and number, and has one line for someone with two rows', async () => {
    const { kartei, source } = await atOffice();
    const rows = tableIn(await exported(kartei, source, 'csv'));
    expect(rows.map((row) => row.slice(0, 4))).toEqual([
      ['Nachname', 'Vorname', 'Telefon', 'Raum'],
      ['Leer', 'Lars', '', ''],
      ['Möllenkamp', 'Anke', '0555 798-4711, -4712', 'A14 1-112'],
      ['O’Brien', 'Sean', '0555 798-2208; 0555 798-3300', 'A14 0-031; Labor 2'],
    ]);
    expect(rows[0]).not.toContain('Auszug');
  });

  test('follows the filter by name, room or number, and says so', async () => {
    const { kartei, source } = await atOffice();
    const filters = {
      Möllenkamp: ['moellenkamp', 'MOLLEN', 'anke möll', 'A14 1.112', 'a141112', '4712', '+49 555 7984712', '798 4711'],
      'O’Brien': ['obrien', "O'Brien, Sean", 'labor', '3300', 'sean 2208'],
    };
    for (const [name, texts] of Object.entries(filters))
      for (const filter of texts) {
        const [header, ...rows] = tableIn(await exported(kartei, { ...source, filter }, 'csv'));
        expect([header.at(-1), ...rows.map((row) => [row[0], row.at(-1)])]).toEqual([
          'Auszug',
          [name, `Gefiltert nach „${filter}“`],
        ]);
      }
    expect(await kartei.exports.addresses({ ...source, filter: 'A14' })).toHaveLength(2);
    expect(valuesIn(await exported(kartei, { ...source, filter: 'leer' }, 'vcf'), 'FN')).toEqual(['Lars Leer']);
  });

  test('opens as a list again, as do its vCards', async () => {
    const { kartei, source, studip } = await atOffice();
    const command = commandIn();
    await command.add('Uni', studip.site);
    await command(['sync']);
    const cases = [
      ['', ['lleer', 'amoellenkamp', 'seanob']],
      ['Möllenkamp', ['amoellenkamp']],
    ] as const;
    for (const [format, language] of [
      ['xlsx', 'de'],
      ['csv', 'en'],
      ['vcf', 'de'],
    ])
      for (const [filter, usernames] of cases) {
        const { json } = await command([
          'lookup',
          await exported(kartei, { ...source, filter }, format, language),
          '--json',
        ]);
        expect(
          json().map(({ status, person }) => `${status} ${person?.username}`),
          `${format} ${filter}`,
        ).toEqual(usernames.map((username) => `found ${username}`));
      }
  });
});

test('a file is named after the institute, whatever that is called', () => {
  const named = (name: string, filter = '') => phoneListName({ name, filter }, 'de').replace(/ \d{4}-\d\d-\d\d$/, '');
  expect(named('Institut für Physik')).toBe('Telefonliste Institut für Physik');
  expect(named('Physik', 'a14')).toBe('Telefonliste Physik (Auszug)');
  expect(named('../..\\C:*?"<a>|%TEMP%\0\n\u202egpj')).toBe('Telefonliste .. .. C a TEMP gpj');
  expect(named('CON.')).toBe('Telefonliste CON.');
  expect(named('')).toBe('Telefonliste');
  expect(named('😀'.repeat(300))).toBe(`Telefonliste ${'😀'.repeat(27)}`);
});

test('a policy against exports forbids the PDF before it is made', async () => {
  const kartei = openKartei({ policy: { ...NO_POLICY, allowExport: false } });
  expect(await codeOf(kartei.exports.preparePdf(() => expect.unreachable()))).toBe('policy-export');
});

describe('a vCard', () => {
  const NUMBERS = ['0555 798-4711', '0555 798-4712'];

  test('has the same UID and the office numbers from every source, login and data folder', async () => {
    const { kartei, account, directory, source, studip, anke } = await atOffice();
    const { data: person } = await readFresh(directory, { kind: 'profile', id: anke.id });
    expect(person.phone).toBe(PRIVATE_NUMBER);
    const second = await kartei.accounts.save(draft(studip.site, { name: 'Root' }));
    const people = [second, account].map(({ id }) => ({ account: id, person }));
    const command = commandIn();
    await command.add('Uni', `${studip.site}/dispatch.php/start`, 'dozent');
    await command(['sync']);
    const list = join(scratchFolder(), 'list.csv');
    const fromList = list.replace('.csv', '.vcf');
    writeFileSync(list, 'Username\namoellenkamp\namoellenkamp\n');
    await command(['lookup', list, '--out', fromList]);
    const paths = [
      await exported(kartei, { ...source, filter: 'anke' }, 'vcf'),
      await exported(kartei, { of: 'people', people }, 'vcf'),
      await exported(kartei, { of: 'search', query: { text: 'Anke Möllenkamp', accounts: [account.id] } }, 'vcf'),
      fromList,
    ];
    for (const path of paths) {
      expect([valuesIn(path, 'UID'), valuesIn(path, 'TEL')]).toEqual([[cardUid(studip.site, anke.id)], NUMBERS]);
      expect(readFileSync(path, 'utf8')).not.toMatch(new RegExp(`${PRIVATE_NUMBER}|Gartenweg`));
    }
    expect(valuesIn(fromList, 'ORG')).toEqual(['Institut für Optik']);
  });

  test('has another UID on another installation, even for the same id', async () => {
    const { kartei, account, directory, anke } = await atOffice();
    const other = await kartei.accounts.save(draft((await startStudip()).site, { name: 'Test' }));
    const { data: person } = await readFresh(directory, { kind: 'profile', id: anke.id });
    const people = [account, other].map(({ id }) => ({ account: id, person }));
    expect(new Set(valuesIn(await exported(kartei, { of: 'people', people }, 'vcf'), 'UID')).size).toBe(2);
  });

  test('of someone whom a list finds on two installations is the one with a number', async () => {
    const { kartei, directory, studip, anke } = await atOffice();
    const other = await startStudip();
    other.university.add({ ...anke });
    const { id } = await kartei.accounts.save(draft(other.site, { name: 'Test' }));
    await readFresh(directory, { kind: 'memberships', id: anke.id });
    await kartei.lists.open(listFileOf('list.csv', Buffer.from('Username\namoellenkamp\n')));
    const layout = { hasHeader: true, roles: ['username'] };
    await kartei.lists.current.lookUpOn([kartei.directories.get(id), directory], layout, () => undefined);
    const path = await exported(kartei, { of: 'list' }, 'vcf');
    expect([valuesIn(path, 'UID'), valuesIn(path, 'TEL')]).toEqual([[cardUid(studip.site, anke.id)], NUMBERS]);
  });

  test('keeps its UID from release to release', () => {
    expect(cardUid('https://studip.uni.example', '76ed43ef286fb55cf9e41beadb484a9f')).toBe(
      '8f8bdd61-be25-5be0-8e15-eec932458424',
    );
  });

  test('has the numbers of further posts, each once, but no fax or home number from the office’s field', async () => {
    const { kartei, directory, source, studip, anke, employ } = await atOffice();
    const phone = '+49 555 798-4711, 0555 798-9000 Fax 798-9001, privat: 0171 234567; 04421 98765 (Privat)';
    employ(anke, { phone, room: 'W3', institute: studip.university.campus.institutes[1] });
    await readFresh(directory, { kind: 'memberships', id: anke.id });
    const path = await exported(kartei, { ...source, filter: 'anke' }, 'vcf');
    expect(valuesIn(path, 'TEL')).toEqual([...NUMBERS, '0555 798-9000']);
    expect(valuesIn(path, 'NOTE')).toEqual([
      'Institut für Optik\\nA14 1-112\\nMi 14–15 Uhr\\n\\nInstitut für Angewandte Informatik\\nW3\\n+49 555 798-4711\\, 0555 798-9000 Fax 798-9001',
    ]);
  });

  test('names a post once, also if a home number was left out of it', async () => {
    const { kartei, directory, source, studip, employ } = await atOffice();
    const person = studip.add('Yrsa', 'Yxkull');
    employ(person, { phone: '798-1111, privat: 0171 234567', room: 'W3', officeHours: '' });
    await readFresh(directory, { kind: 'memberships', id: person.id });
    await readFresh(directory, { kind: 'staff', id: source.id });
    expect(valuesIn(await exported(kartei, { ...source, filter: 'yxkull' }, 'vcf'), 'NOTE')).toEqual(['W3']);
  });
});

describe('the text of show and me', () => {
  const rowsOf = ({ out }) =>
    out
      .trim()
      .split('\n')
      .map((line) => line.split(/ {2,}/));

  async function withCommand(login = 'root') {
    const office = await startOffice();
    const relay = await startRelay(office.studip.site);
    const command = commandIn();
    await command.add('Uni', relay.site, login);
    return { ...office, relay, command };
  }

  test('leads with the office, and labels what is private and puts it last', async () => {
    const { command, anke } = await withCommand('amoellenkamp');
    for (const args of [['me'], ['show', 'amoellenkamp'], ['me', '--offline']]) {
      const rows = rowsOf(await command(args));
      expect(rows.slice(0, 6)).toEqual([
        ['formatted-name', 'Prof. Dr. Anke Möllenkamp'],
        ['office-phone', '0555 798-4711, -4712'],
        ['room', 'A14 1-112'],
        ['office-hours', 'Mi 14–15 Uhr'],
        ['institute', 'Institut für Optik'],
        ['email', anke.email],
      ]);
      expect(rows.slice(-2)).toEqual([
        ['private-phone', PRIVATE_NUMBER],
        ['private-address', 'Gartenweg 3'],
      ]);
    }
  });

  test('leaves the JSON as it was, and asks for no posts for it', async () => {
    const { command, studip } = await withCommand('amoellenkamp');
    for (const args of [['me'], ['show', 'amoellenkamp']]) {
      const json = (await command([...args, '--json'])).json();
      expect(json).toMatchObject({ phone: PRIVATE_NUMBER, address: 'Gartenweg 3' });
      expect(Object.keys(json).join()).not.toMatch(/office|private|room/);
    }
    expect(studip.requests.filter(({ url }) => url.includes('/institute-memberships'))).toEqual([]);
  });

  test('tells an unknown number from none, and does not fail over it', async () => {
    const { command, relay } = await withCommand();
    expect(rowsOf(await command(['show', 'lleer']))[1]).toEqual(['office-phone', 'none listed']);
    await command(['show', 'seanob']);
    for (const status of [403, 500]) {
      relay.fault = (exchange) =>
        exchange.request.url!.includes('/institute-memberships')
          ? reply(status, '{"errors":[{"title":"No"}]}')(exchange)
          : exchange.pass();
      const shown = await command(['show', 'amoellenkamp']);
      expect(shown).toMatchObject({ code: 0, err: expect.stringContaining('could not be read') });
      expect(rowsOf(shown)[1]).toEqual(['office-phone', 'unknown']);
    }
    expect(await command(['show', 'seanob'])).toMatchObject({
      code: 0,
      out: expect.stringContaining('798-2208'),
      err: expect.stringContaining('stored earlier'),
    });
  });
});
