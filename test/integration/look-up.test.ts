import { beforeAll, describe, expect, test } from 'vitest';
import { codeOf, signedIn } from '../support/kartei';
import { reset, startRelay } from '../support/relay';
import { startStudip, type Studip } from '../support/studip';
import { exportedRows, lookedUp, openList } from '../support/worker';

let studip: Studip;
beforeAll(async () => {
  studip = await startStudip();
  const people = {
    kuehn: 'Quirin Kühnast',
    twin1: 'Quirin Zwilling',
    twin2: 'Quirin Zwilling',
    baur: 'Quirin Baurle',
    thomas: 'Martin Thomasz',
    '0042': 'Null Zwei',
    hp_x: 'Ha Pe',
    'gast@partner.example': 'Gast Geber',
    li: 'Xi Li',
  };
  for (const [username, name] of Object.entries(people))
    studip.add(...(name.split(' ') as [string, string]), {
      username,
      email: `${username.replace(/twin\d/, 'office').split('@')[0]}@mail.example`,
    });
});

async function look(directory, text: string, onProgress = () => {}, signal?: AbortSignal) {
  const list = await openList(text);
  await list.lookUpOn([directory], list.view, onProgress, signal);
  return list.results.map(({ status, person, candidates, problem }) =>
    [status, person?.username, problem?.code, ...candidates.map((each) => each.username).sort()]
      .filter(Boolean)
      .join(' '),
  );
}

describe.each([true, false])('with a full copy: %s', (hasCopy) => {
  let directory;
  beforeAll(async () => {
    const session = await signedIn(studip.site);
    if (hasCopy) await session.copy.run();
    directory = session.directory;
  });

  test('usernames match whole, in any case, and never nearly', async () => {
    expect(await look(directory, 'Nutzername\nKUEHN\nkuhn\nkueh\nli\nhp_x\nhp%x\n0042\n42\nkuehn')).toEqual([
      'found kuehn',
      'not-found',
      'not-found',
      'found li',
      'found hp_x',
      'not-found',
      'found 0042',
      'ambiguous row-zeros 0042',
      'duplicate kuehn',
    ]);
  });

  test('names match in any spelling of an umlaut, but a near or partial name is never found', async () => {
    const rows = [
      'Quirin Kuehnast',
      'Dr. Quirin Kuhnast',
      '"KÜHNAST, Quirin"',
      'Quirin Zwilling',
      'Kühnast',
      'Quirin Bauerle',
      'Quirin K?hnast',
      'Niemand Nirgends',
    ];
    expect(await look(directory, `Name\n${rows.join('\n')}`)).toEqual([
      'found kuehn',
      'duplicate kuehn',
      'duplicate kuehn',
      'ambiguous twin1 twin2',
      'ambiguous kuehn',
      'ambiguous row-spelling baur',
      'error row-garbled',
      'not-found',
    ]);
    expect(await look(directory, 'Vorname;Nachname\nThomasz;Martin\nQuirin;Kühnasd')).toEqual([
      'ambiguous row-spelling thomas',
      'not-found kuehn',
    ]);
  });

  test('an address needs the copy, and is never "not found" without it', async () => {
    expect(await look(directory, 'E-Mail\nKuehn@Mail.example\noffice@mail.example\nnobody@mail.example')).toEqual(
      hasCopy
        ? ['found kuehn', 'ambiguous twin1 twin2', 'not-found row-address-unknown']
        : Array(3).fill('error needs-copy'),
    );
  });

  test('plain lines may mix ids, usernames, addresses and names', async () => {
    expect(
      await look(
        directory,
        `${studip.user('baur').id.toUpperCase()}\ngast@partner.example\nXi Li\n${'f'.repeat(32)}\nhp_x@mail.example`,
      ),
    ).toEqual([
      'found baur',
      'found gast@partner.example',
      'found li',
      'not-found',
      hasCopy ? 'found hp_x' : 'error needs-copy',
    ]);
  });

  test('a cell that is too long for a name is an error of its row', async () => {
    expect(await look(directory, `username\n${'x'.repeat(2000)}\nli`)).toEqual(['error row-too-long', 'found li']);
  });

  test('columns that disagree are not settled silently', async () => {
    expect(
      await look(
        directory,
        'username;vorname;nachname;x\nkuehn;Ganz;Anders\nold;Quirin;Baurle\ntwin2;Quirin;Zwilling\n;;;x',
      ),
    ).toEqual(['ambiguous row-conflict kuehn', 'not-found baur', 'found twin2', 'error row-empty']);
  });
});

test('when the server goes away the remaining rows are errors, and a look-up can be cancelled', async () => {
  const relay = await startRelay(studip.site);
  const { directory } = await signedIn(relay.site);
  const text = `username\n${Array.from({ length: 50 }, (_, n) => `user${n}`).join('\n')}`;
  const stop = new AbortController();
  expect(await codeOf(look(directory, text, () => stop.abort(), stop.signal))).toBe('cancelled');
  Object.assign(relay, { fault: reset, count: 0 });
  expect([await look(directory, text), relay.count <= 10]).toEqual([Array(50).fill('error connection-lost'), true]);
});

test('a candidate can be picked and taken back, and the result keeps the list’s own columns', async () => {
  const { directory } = await signedIn(studip.site);
  const list = await lookedUp(directory, 'Titel\n\nName;Grund\nQuirin Zwilling;Rente\nQuirin Zwilling;Umzug');
  const { id } = studip.user('twin2');
  list.pick(5, id);
  expect(list.pick(4, id).map(({ status, duplicateOf }) => [status, duplicateOf])).toEqual([
    ['found', null],
    ['duplicate', 4],
  ]);
  expect(list.pick(4, '').map(({ status }) => status)).toEqual(['ambiguous', 'found']);
  expect(await codeOf(() => list.pick(4, studip.user('root').id))).toBe('bad-input');
  expect((await exportedRows(list, 'de'))[2].slice(0, 6)).toEqual([
    'Quirin Zwilling',
    'Umzug',
    '5',
    'Gefunden',
    expect.any(String),
    'twin2',
  ]);
});

test('a pick on one page of a long list makes a duplicate of a row on another', async () => {
  const { directory, copy } = await signedIn(studip.site);
  await copy.run();
  const filler = Array.from({ length: 1200 }, (_, n) => `nobody${n}`);
  const list = await lookedUp(directory, ['Quirin Zwilling', ...filler, 'twin2'].join('\n'));
  const { id } = studip.user('twin2');
  list.pick(1, id);
  const ends = () => [list.results[0], list.results[1201]].map(({ status, gone }) => `${status} ${gone}`);
  expect(ends()).toEqual(['found false', 'duplicate false']);
  await list.markGone([id]);
  expect([ends(), list.outcomeOf().pages.from(1201), list.outcomeOf().pages.from(1202)]).toEqual([
    ['found true', 'duplicate true'],
    [list.results[1201]],
    [],
  ]);
});
