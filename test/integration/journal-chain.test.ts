import { copyFileSync, readFileSync, renameSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import keytar from 'keytar';
import { describe, expect, test, vi } from 'vitest';
import { SystemKeychain } from '../../electron/accounts/keychain';
import { KarteiError } from '../../electron/contract/errors';
import { Random } from '../../electron/demo/random';
import { scratchFolder } from '../support/cleanup';
import { commandIn } from '../support/command';
import { readyToDelete } from '../support/deleting';
import { intentFor, journalIn, record, tamper, withJournalFile } from '../support/journal';
import { codeOf, openKartei } from '../support/kartei';
import { reset } from '../support/relay';

const RENAME = `UPDATE intents SET data = replace(data, '"p2"', '"mallory"') WHERE rowid = 2;`;
const UNCHAIN = `${['intents', 'outcomes']
  .map((table) => `ALTER TABLE ${table} DROP COLUMN hash; ALTER TABLE ${table} DROP COLUMN previous;`)
  .join('')} CREATE INDEX store.outcomes_by_intent ON outcomes (intent); PRAGMA store.user_version = 2;`;

async function journalOf(count: number) {
  const kartei = openKartei();
  await record(kartei.journal, 1, count);
  return { kartei, journal: kartei.journal, home: kartei.home, ...journalIn(kartei.home) };
}

/** A journal as format 2 left it. */
async function unchainedJournalOf(count: number) {
  const made = await journalOf(count);
  const entries = await made.journal.entries();
  await tamper(made.home, UNCHAIN);
  await keytar.deletePassword('Kartei', made.headName);
  return { ...made, entries };
}

/** The entries that are shown, oldest first, and all that is reported besides their flaws. */
async function found(journal) {
  const { entries, check } = await journal.read();
  const shown = entries.map(({ person, flaw }) => [person.username, flaw].filter(Boolean).join(':')).reverse();
  const reported = [...check.faults, ...check.gaps.map(({ kind, first, count }) => `${kind} ${first}+${count}`)];
  expect(check.isSound).toBe(!reported.length && !check.flawed);
  return [shown.join(' '), ...reported];
}

/** A keychain that does not take some writes, as if the process had died before them. */
function failingAt(fails: (name: string, secret: string) => boolean) {
  const keychain = new SystemKeychain();
  const set = keychain.set.bind(keychain);
  keychain.set = (name, secret) =>
    fails(name, secret) ? Promise.reject(new KarteiError('keychain-locked')) : set(name, secret);
  return keychain;
}

describe('a journal that was tampered with', () => {
  test.each([
    ['a changed entry', RENAME, ['p1 mallory:changed p3 p4']],
    [
      'a changed outcome',
      `UPDATE outcomes SET data = replace(data, 'deleted', 'kept') WHERE rowid = 3`,
      ['p1 p2 p3:outcome-changed p4'],
    ],
    ['a changed time', 'UPDATE outcomes SET at = at + 1 WHERE rowid = 1', ['p1:outcome-changed p2 p3 p4']],
    ['a removed entry', 'DELETE FROM intents WHERE rowid = 2', ['p1 p3 p4', 'entries-missing 2+1']],
    ['a removed first entry', 'DELETE FROM intents WHERE rowid = 1', ['p2 p3 p4', 'entries-missing 1+1']],
    [
      'a removed outcome',
      'DELETE FROM outcomes WHERE rowid = 2',
      ['p1 p2:outcome-missing p3 p4', 'outcomes-missing 2+1'],
    ],
    [
      'a removed last outcome',
      'DELETE FROM outcomes WHERE rowid = 4',
      ['p1 p2 p3 p4:outcome-missing', 'outcomes-missing 4+1'],
    ],
    [
      'entries cut off the end',
      'DELETE FROM intents WHERE rowid > 2; DELETE FROM outcomes WHERE rowid > 2',
      ['p1 p2', 'entries-missing 3+2', 'outcomes-missing 3+2'],
    ],
    [
      'a removed entry whose gap was closed',
      'DELETE FROM intents WHERE rowid = 3; UPDATE intents SET rowid = 3 WHERE rowid = 4',
      ['p1 p2 p4:changed', 'entries-missing 4+1'],
    ],
    [
      'an added entry',
      `INSERT INTO intents SELECT 'x', replace(replace(data, id, 'x'), '"p4"', '"p5"'), hash, hash FROM intents WHERE rowid = 4`,
      ['p1 p2 p3 p4 p5:changed'],
    ],
    [
      'an entry added far from the others',
      `INSERT INTO intents (rowid, id, data) SELECT 9e15, 'x', replace(data, id, 'x') FROM intents WHERE rowid = 1`,
      ['p1 p2 p3 p4 p1:changed'],
    ],
    [
      'a repeated outcome',
      'INSERT INTO outcomes SELECT * FROM outcomes WHERE rowid = 1',
      ['p1:outcome-changed p2 p3 p4'],
    ],
    [
      'an outcome of no entry',
      `INSERT INTO outcomes SELECT 'x', at, data, previous, hash FROM outcomes WHERE rowid = 1`,
      ['p1 p2 p3 p4', 'outcomes-unreadable 5+1'],
    ],
    [
      'an outcome given to another entry',
      'UPDATE outcomes SET intent = (SELECT id FROM intents WHERE rowid = 1) WHERE rowid = 2',
      ['p1:outcome-changed p2:outcome-missing p3 p4'],
    ],
    [
      'two entries that swapped places',
      'UPDATE intents SET rowid = 9 WHERE rowid = 2; UPDATE intents SET rowid = 2 WHERE rowid = 3; UPDATE intents SET rowid = 3 WHERE rowid = 9',
      ['p1 p3:changed p2:changed p4'],
    ],
    [
      'entries that are no entries any more',
      `UPDATE intents SET data = '{"person":null}' WHERE rowid = 1; UPDATE intents SET data = CAST(x'fffe' AS TEXT) WHERE rowid = 2`,
      ['p3 p4', 'entries-unreadable 1+2'],
    ],
    [
      'an entry that is partly garbled',
      `UPDATE intents SET data = replace(data, 'Name":"Jörn",', CAST(x'ff017b22' AS TEXT)) WHERE rowid = 3`,
      ['p1 p2 p3:changed p4'],
    ],
    [
      'a format that was set back',
      `${RENAME} PRAGMA store.user_version = 2`,
      ['p1 mallory:changed p3 p4', 'format-set-back'],
    ],
    ['a format that cannot be', 'PRAGMA store.user_version = -1', ['p1 p2 p3 p4', 'file-damaged']],
    [
      'hashes that were stripped to get the rows signed anew',
      RENAME + UNCHAIN,
      ['p1:unchecked mallory:unchecked p3:unchecked p4:unchecked', 'format-set-back'],
    ],
  ])('reports %s, shows the rest, and is left as it is', async (_, sql, expected) => {
    const { journal, home, path, headName } = await journalOf(4);
    expect(await found(journal)).toEqual(['p1 p2 p3 p4']);
    await tamper(home, sql);
    const stored = async () => [readFileSync(path, 'hex'), await keytar.getPassword('Kartei', headName)];
    const before = await stored();
    expect([await found(journal), await found(openKartei({ home }).journal)]).toEqual([expected, expected]);
    expect(await stored()).toEqual(before);
  });

  test('reports an older copy of itself, takes no entry on top of it, and is sound again once restored', async () => {
    const { journal, path } = await journalOf(2);
    const older = readFileSync(path);
    await record(journal, 3);
    const current = readFileSync(path);
    writeFileSync(path, older);
    expect(await codeOf(record(journal, 4))).toBe('journal-damaged');
    expect(await found(journal)).toEqual(['p1 p2', 'entries-missing 3+1', 'outcomes-missing 3+1']);
    writeFileSync(path, current);
    await record(journal, 4);
    expect(await found(journal)).toEqual(['p1 p2 p3 p4']);
  });

  test('reports a copy that went on differently, although Kartei wrote all of it', async () => {
    const { journal, path, headName } = await journalOf(1);
    const file = readFileSync(path);
    const head = await keytar.getPassword('Kartei', headName);
    await record(journal, 2);
    const other = readFileSync(path);
    writeFileSync(path, file);
    await keytar.setPassword('Kartei', headName, head!);
    await record(journal, 3);
    writeFileSync(path, other);
    expect(await found(journal)).toEqual(['p1 p2:changed']);
  });

  test('reports an emptied file, and does not start afresh in it', async () => {
    const { journal, path } = await journalOf(2);
    truncateSync(path, 0);
    expect((await journal.read()).check).toMatchObject({ isSound: false, gaps: [{ count: 2 }, { count: 2 }] });
    expect([await codeOf(record(journal, 3)), readFileSync(path).length]).toEqual(['journal-damaged', 0]);
  });

  test('shows the first entries of a file that was cut short', async () => {
    const { journal, path } = await journalOf(60);
    truncateSync(path, readFileSync(path).length - 4096);
    const { check } = await journal.read();
    expect([check.faults, check.total > 45]).toEqual([['file-damaged'], true]);
  });

  test('says so when the keychain has lost its head', async () => {
    const { journal, headName } = await journalOf(2);
    await keytar.deletePassword('Kartei', headName);
    expect([await found(journal), await codeOf(record(journal, 3))]).toEqual([
      ['p1 p2', 'head-missing'],
      'journal-damaged',
    ]);
  });
});

test('a journal of a later format is refused and left untouched', async () => {
  const { journal, home, path } = await journalOf(1);
  await tamper(home, 'PRAGMA store.user_version = 4');
  const before = readFileSync(path, 'hex');
  expect([await codeOf(journal.read()), await codeOf(record(journal, 2)), readFileSync(path, 'hex')]).toEqual([
    'newer-format',
    'newer-format',
    before,
  ]);
});

test('flipped bits never pass as sound, cost few entries, and are not repaired', async () => {
  const { journal, path } = await journalOf(60);
  const whole = readFileSync(path);
  const truth = await journal.entries();
  const random = new Random('bits');
  const offsets = Array.from(whole.keys());
  // Most of a page is rows. Its first bytes hold its structure.
  const structural = offsets.filter((offset) => offset % 4096 < 32 || offset < 128);
  let noticed = 0;
  for (let round = 0; round < 150; round++) {
    const bytes = Buffer.from(whole);
    const offset = random.pick(round % 3 ? offsets : structural);
    bytes[offset] ^= 1 << (round % 8);
    writeFileSync(path, bytes);
    const reading = await journal.read().catch((error) => error.code as string);
    expect(readFileSync(path).equals(bytes), `byte ${offset}`).toBe(true);
    if (typeof reading === 'string') {
      expect([reading, offset < 128]).toEqual(['journal-unreadable', true]);
      continue;
    }
    const unmarked = reading.entries
      .filter(({ flaw }) => !flaw)
      .map((each) => ({ ...each, inDamagedJournal: undefined }));
    const ids = new Set(unmarked.map(({ id }) => id));
    expect(unmarked, `byte ${offset}`).toEqual(truth.filter(({ id }) => reading.check.isSound || ids.has(id)));
    if (offset > 4096 && offset % 4096 > 400 && offset % 4096 < 3900)
      expect(unmarked.length, `byte ${offset}`).toBeGreaterThanOrEqual(58);
    noticed += Number(!reading.check.isSound);
  }
  expect(noticed).toBeGreaterThan(75);
});

describe('there is no false alarm', () => {
  test('after a crash between the row and the head, and the head then catches up', async () => {
    const { journal, home } = await journalOf(1);
    await record(openKartei({ home, keychain: failingAt(() => true) }).journal, 2, 3);
    expect(await found(journal)).toEqual(['p1 p2 p3']);
    await tamper(home, 'DELETE FROM intents WHERE rowid = 3');
    expect(await found(journal)).toEqual(['p1 p2', 'entries-missing 3+1']);
  });

  test('while two write at once and the command checks', async () => {
    const { journal, home } = await journalOf(1);
    const other = openKartei({ home }).journal;
    let isChecking = true;
    let count = 1;
    const writers = [journal, other].map(async (each) => {
      while (isChecking) await record(each, ++count);
    });
    const codes = [];
    for (let round = 0; round < 4; round++) codes.push((await commandIn(home)(['journal', '--verify'])).code);
    isChecking = false;
    await Promise.all(writers);
    expect([codes, (await other.read()).check]).toMatchObject([[0, 0, 0, 0], { isSound: true, total: count }]);
  });
});

test('the head is saved during a long run, but not for each row', async () => {
  const { kartei, journal, headName } = await journalOf(1);
  const set = vi.spyOn(kartei.keychain, 'set');
  await journal.writing(async () => {
    await record(journal, 2, 51);
    await expect
      .poll(async () => JSON.parse((await keytar.getPassword('Kartei', headName))!).intents.number, { timeout: 20_000 })
      .toBe(51);
  });
  expect(set).toHaveBeenCalledTimes(1);
});

describe('a journal of format 2', () => {
  test('is migrated whole, also by two at once, and guarded from then on', async () => {
    const { journal, home, entries } = await unchainedJournalOf(3);
    const [own, command] = await Promise.all([journal.entries(), commandIn(home)(['journal', '--verify'])]);
    expect([own, command.code]).toEqual([entries, 0]);
    await withJournalFile(home, (db) => expect(db.prepare('PRAGMA store.user_version').raw().all([])).toEqual([[3]]));
    await tamper(home, `${RENAME} DELETE FROM intents WHERE rowid = 3`);
    expect(await found(journal)).toEqual(['p1 mallory:changed', 'entries-missing 3+1']);
  });

  test.each([
    ['before', (_, secret) => secret === 'starting'],
    ['after', (_, secret) => secret !== 'starting'],
  ])('survives a crash %s its migration', async (_, fails) => {
    const { journal, home, entries } = await unchainedJournalOf(3);
    const keychain = failingAt((name, secret) => name.endsWith('/head') && fails(name, secret));
    expect(await codeOf(openKartei({ home, keychain }).journal.read())).toBe('keychain-locked');
    expect(await journal.entries()).toEqual(entries);
  });

  test('is shown but not signed if it is damaged already', async () => {
    const { journal, home, path } = await unchainedJournalOf(3);
    await tamper(home, `UPDATE intents SET data = replace(data, 'Weg 2', CAST(x'ff01' AS TEXT)) WHERE rowid = 2`);
    const before = readFileSync(path, 'hex');
    expect([await found(journal), await codeOf(record(journal, 4)), readFileSync(path, 'hex')]).toEqual([
      ['p1:unchecked p2:changed p3:unchecked'],
      'journal-damaged',
      before,
    ]);
  });
});

describe('while the journal is damaged', () => {
  test('nobody is deleted, until the file is moved away', async () => {
    const { kartei, studip, leavers, preview, run, journal } = await readyToDelete();
    await run(await preview(leavers.slice(0, 2)), '2 Uni');
    const plan = await preview([leavers[2]]);
    await tamper(kartei.home, 'DELETE FROM intents WHERE rowid = 1');
    expect([await codeOf(run(plan, 'leaver-c')), await codeOf(preview([leavers[2]])), studip.deletes().length]).toEqual(
      ['journal-damaged', 'journal-damaged', 2],
    );
    renameSync(journalIn(kartei.home).path, join(scratchFolder(), 'damaged.db'));
    expect([await run(await preview([leavers[2]]), 'leaver-c'), await journal()]).toEqual([
      ['deleted'],
      ['deleted answer'],
    ]);
  });

  test.skipIf(process.platform === 'win32')('a run ends when the file is swapped under it', async () => {
    const { kartei, studip, leavers, preview, run, onSecondDelete } = await readyToDelete();
    onSecondDelete(({ pass }) => {
      const { path } = journalIn(kartei.home);
      copyFileSync(path, `${path}.copy`);
      renameSync(`${path}.copy`, path);
      return pass();
    });
    expect([await run(await preview()), studip.deletes()]).toEqual([
      ['deleted', 'deleted journal-damaged', 'not-started'],
      [leavers[0].id, leavers[1].id],
    ]);
  });

  test.each([
    ['was changed', `UPDATE intents SET data = replace(data, 'leaver-b', 'other') WHERE rowid = 2`],
    ['lost its outcome', 'DELETE FROM outcomes'],
  ])('an entry that %s is not settled', async (_, sql) => {
    const { kartei, relay, studip, preview, run, onSecondDelete } = await readyToDelete();
    onSecondDelete((exchange) => (relay.fault = reset)(exchange));
    await run(await preview());
    relay.fault = undefined;
    expect(await kartei.journal.unsettled()).toHaveLength(1);
    await tamper(kartei.home, sql);
    const before = await kartei.journal.entries();
    const requests = studip.requests.length;
    await kartei.removals.settle();
    expect([await kartei.journal.entries(), studip.requests.length]).toEqual([before, requests]);
  });
});

describe('the command', () => {
  test('verifies a sound journal, an open entry included, and a folder without one', async () => {
    const { journal, home, path } = await journalOf(2);
    await journal.begin(intentFor(3));
    const kartei = commandIn(home);
    expect(await kartei(['journal', '--verify'])).toMatchObject({
      code: 0,
      out: 'Checked 3 entries: nothing was changed or removed.\n',
      err: '',
    });
    expect((await kartei(['journal', '--verify', '--json'])).json()).toEqual({
      ok: true,
      file: path,
      entries: 3,
      faults: [],
      gaps: [],
      flawed: [],
    });
    expect(await kartei(['journal'])).toMatchObject({ code: 0, err: '' });
    expect((await kartei(['journal', '--verify', 'p1'])).code).toBe(2);
    expect(await commandIn()(['journal', '--verify'])).toMatchObject({
      code: 0,
      out: 'There is no journal in this data folder.\n',
    });
  });

  test('names what is wrong, and lists and exports the rest with a warning', async () => {
    const { journal, home } = openKartei();
    vi.useFakeTimers({ toFake: ['Date'] });
    for (const day of [1, 2, 3, 4]) {
      vi.setSystemTime(new Date(2027, 0, day, 9, 30));
      await record(journal, day);
    }
    vi.useRealTimers();
    const [fourth, , , first] = (await journal.entries()).map(({ at }) => new Date(at).toISOString());
    await tamper(home, `${RENAME} DELETE FROM intents WHERE rowid = 3`);
    const kartei = commandIn(home);
    const verified = await kartei(['journal', '--verify']);
    expect([verified.code, verified.out]).toEqual([
      1,
      '1 entry is missing (between 2027-01-01 09:30 and 2027-01-04 09:30).\n' +
        'Entry changed or added: 2027-01-02 09:30, mallory (Jörn Weg 2)\n',
    ]);
    const json = await kartei(['journal', '--verify', '--json']);
    expect([json.code, json.json()]).toMatchObject([
      1,
      {
        ok: false,
        gaps: [{ kind: 'entries-missing', first: 3, count: 1, after: first, before: fourth }],
        flawed: [{ username: 'mallory', flaw: 'changed' }],
      },
    ]);
    const out = join(scratchFolder(), 'journal.csv');
    const listed = await kartei(['journal', '--json', '--out', out]);
    expect([listed.code, listed.json().map(({ flaw }) => flaw)]).toEqual([0, [undefined, 'changed', undefined]]);
    expect(listed.err).toMatch(/Warning: the journal is damaged.*entry is missing.*mallory/s);
    expect(readFileSync(out, 'utf8').trim().split('\r\n').slice(1, 3)).toEqual([
      expect.stringMatching(/p4.*Unchanged, but the journal is damaged elsewhere"?;/),
      expect.stringMatching(/mallory.*Entry changed or added;/),
    ]);
  });

  test('fails on a file that cannot be opened at all, in JSON too', async () => {
    const { home, path } = await journalOf(1);
    writeFileSync(path, Buffer.alloc(8192, 7));
    const { code, json, err } = await commandIn(home)(['journal', '--verify', '--json']);
    expect([code, json(), err]).toMatchObject([
      1,
      { ok: false, faults: ['unreadable'] },
      expect.stringContaining(path),
    ]);
  });
});

test('of two journals in the data folder, neither is passed over in silence', async () => {
  const { journal, home, path } = await journalOf(2);
  const aside = join(scratchFolder(), 'aside');
  renameSync(path, aside);
  await record(journal, 3);
  const second = journalIn(home).path;
  renameSync(aside, path);
  const { code, err } = await commandIn(home)(['journal', '--verify']);
  expect([code, err]).toEqual([1, expect.stringContaining('more than one journal')]);
  expect(await codeOf(record(journal, 4))).toBe('journal-several');
  renameSync(second, aside);
  expect((await journal.entries()).map(({ person }) => person.username)).toEqual(['p2', 'p1']);
});
