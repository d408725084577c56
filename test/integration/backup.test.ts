import { randomBytes } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MemoryKeychain } from '../../electron/accounts/keychain';
import { NO_POLICY } from '../../electron/accounts/policy';
import { markWarned, noteLetters, recipientsOf } from '../../electron/cleanups/warning';
import { DAY_MS } from '../../electron/contract/time';
import { filesHolding, scratchFolder } from '../support/cleanup';
import { ahead, fakeClock, inDays, readyToCleanUp, statesOf } from '../support/cleanups';
import { commandIn } from '../support/command';
import { journalIn, record, tamper } from '../support/journal';
import { codeOf, openKartei } from '../support/kartei';

const PASSPHRASE = 'grüne Äpfel im März';
const NO_KEYCHAIN = { DBUS_SESSION_BUS_ADDRESS: `unix:path=${join(import.meta.dirname, 'no-such-socket')}` };

async function backUp(kartei, path = join(scratchFolder(), 'Sicherung')) {
  await (
    await kartei.backups.prepare(PASSPHRASE)
  )(path);
  return path;
}
const restore = async (kartei, path: string) => kartei.restore(await kartei.backups.open(path, PASSPHRASE));
const otherComputer = (home = scratchFolder()) => openKartei({ home, keychain: new MemoryKeychain() });

/** A is deleted, B is kept, C waits, and the tutor is protected. */
async function atWork() {
  const session = await readyToCleanUp();
  const { kartei, directory, studip, leavers, start, finish, decideOn, warn } = session;
  await finish(await start('Sommer', [leavers[0]]));
  const cleanup = await start('Winter', leavers.slice(1));
  await decideOn(cleanup, ['leaver-b'], { kind: 'keep', note: 'Elternzeit' });
  await warn(cleanup);
  const { id, username } = studip.user('tutor');
  await kartei.protections.add(directory, [{ id, username, formattedName: 'Tom Tutor' }], 'Emeritus', null);
  return { ...session, cleanup, site: session.account.record.site };
}

test('another computer gets the journal, the clean-ups and the protected people back, and goes on with them', async () => {
  const { kartei, cleanup, site, leavers } = await atWork();
  const path = await backUp(kartei);
  expect(filesHolding(join(path, '..'), ['leaver', 'Winter', 'Emeritus', '127.0.0.1'])).toEqual([]);
  const other = otherComputer();
  expect(await restore(other, path)).toEqual({
    journal: 'restored',
    cleanups: 2,
    protections: 1,
    expired: 0,
    setAside: null,
  });
  expect(await other.journal.entries()).toEqual(await kartei.journal.entries());
  expect(await statesOf(await other.cleanups.open(cleanup.id))).toEqual(['kept', 'waiting']);
  expect(await other.protections.on(site)).toEqual(await kartei.protections.on(site));
  expect((await other.decisions.membershipsOf(site, [leavers[0].id])).size).toBe(1);
  await record(other.journal, 1);
  expect((await other.journal.read()).check).toMatchObject({ isSound: true, total: 2 });
  expect(await restore(other, path)).toEqual({
    journal: 'present',
    cleanups: 0,
    protections: 0,
    expired: 0,
    setAside: null,
  });
});

test('the command reads, exports and verifies a backup without a keychain, and stores nothing', async () => {
  const { kartei } = await atWork();
  const path = join(scratchFolder(), 'Sicherung ü');
  const made = await commandIn(kartei.home)(['journal', '--backup', path, '--passphrase-stdin'], `${PASSPHRASE}\n`);
  expect(made).toMatchObject({
    code: 0,
    err: expect.stringContaining('1 journal entry, 2 clean-ups, 1 protected person'),
  });
  const elsewhere = commandIn(scratchFolder(), NO_KEYCHAIN);
  const from = (...args: string[]) =>
    elsewhere(['journal', '--from', path, '--passphrase-stdin', ...args], `${PASSPHRASE.normalize('NFD')}\r\n`);
  expect((await from('--json')).json()).toEqual((await commandIn(kartei.home)(['journal', '--json'])).json());
  expect((await from('--json', 'nobody')).json()).toEqual([]);
  expect((await from('--verify', '--json')).json()).toMatchObject({
    ok: true,
    entries: 1,
    cleanups: [{ name: 'Sommer' }, { name: 'Winter' }],
    protected: [{ username: 'tutor', reason: 'Emeritus' }],
  });
  await from('--out', `${path}.csv`);
  expect(readFileSync(`${path}.csv`, 'utf8')).toContain('leaver-a');
  expect(readdirSync(elsewhere.home)).toEqual([]);
});

test.each([
  [['--backup', 'a'], '--passphrase-stdin'],
  [['--passphrase-stdin'], '--passphrase-stdin'],
  [['--restore'], '--restore needs --from'],
  [['--backup', 'a', '--from', 'b', '--passphrase-stdin'], 'either --backup or --from'],
  [['meier', '--backup', 'a', '--passphrase-stdin'], 'whole journal'],
])('journal %j is a wrong call', async (args, text) => {
  expect(await commandIn()(['journal', ...args], PASSPHRASE)).toMatchObject({
    code: 2,
    err: expect.stringContaining(text),
  });
});

describe('with a journal of three entries', () => {
  async function withJournal() {
    const kartei = openKartei();
    await record(kartei.journal, 1, 3);
    return { kartei, path: await backUp(kartei) };
  }
  const totalOf = async ({ journal }) => (await journal.read()).check.total;

  test('each fault of a backup has its own name', async () => {
    const { kartei, path } = await withJournal();
    const bytes = readFileSync(path);
    const opening = (content: Buffer | string, passphrase = PASSPHRASE) => {
      writeFileSync(path, content);
      return codeOf(kartei.backups.open(path, passphrase));
    };
    const flipped = (at: number) => Buffer.from(bytes.map((byte, index) => (index === at ? byte ^ 1 : byte)));
    expect(await opening(bytes, 'another one')).toBe('passphrase-wrong');
    for (const at of [30, 100, 500, bytes.length - 1]) expect(await opening(flipped(at))).toBe('backup-damaged');
    for (const length of [40, 200, bytes.length - 1])
      expect(await opening(bytes.subarray(0, length))).toBe('backup-damaged');
    for (const content of ['', 'Name;Vorname', randomBytes(5000)]) expect(await opening(content)).toBe('no-backup');
    expect(await opening('{"kartei-backup":2}')).toBe('newer-format');
    expect(await codeOf(kartei.backups.open(`${path}-missing`, PASSPHRASE))).toBe('file-unreadable');
  });

  test('a backup is refused where it would be worthless or is forbidden', async () => {
    const { kartei } = await withJournal();
    const managed = openKartei({ home: kartei.home, policy: { ...NO_POLICY, allowExport: false } });
    expect(await codeOf(kartei.backups.prepare('kurz'))).toBe('passphrase-length');
    expect(await codeOf(backUp(managed))).toBe('policy-export');
    expect(await codeOf(backUp(openKartei()))).toBe('backup-empty');
    await tamper(kartei.home, 'DELETE FROM store.intents WHERE rowid = 3');
    expect(await codeOf(backUp(kartei))).toBe('journal-damaged');
  });

  test('a backup replaces only an earlier one of the same data', async () => {
    const { kartei, path } = await withJournal();
    const behind = otherComputer();
    await restore(behind, path);
    await record(kartei.journal, 4);
    await backUp(kartei, path);
    const fresh = openKartei();
    await record(fresh.journal, 1, 9);
    const bytes = readFileSync(path);
    for (const other of [behind, fresh]) expect(await codeOf(backUp(other, path))).toBe('backup-would-replace');
    expect(await codeOf(backUp(kartei, journalIn(kartei.home).path))).toBe('backup-would-replace');
    expect([readFileSync(path).equals(bytes), await totalOf(kartei)]).toEqual([true, 4]);
  });

  test('a damaged journal makes way, and is kept', async () => {
    const { kartei, path } = await withJournal();
    await tamper(kartei.home, 'DELETE FROM store.intents WHERE rowid = 2');
    const { journal, setAside } = await restore(kartei, path);
    expect([journal, readdirSync(setAside)]).toEqual(['restored', [expect.stringMatching(/^journal-.*\.db$/)]]);
    expect((await kartei.journal.read()).check).toMatchObject({ isSound: true, total: 3 });
  });

  test('an older backup does not pass for the whole journal', async () => {
    const { kartei, path } = await withJournal();
    await record(kartei.journal, 4);
    rmSync(journalIn(kartei.home).path);
    expect(await restore(kartei, path)).toMatchObject({ journal: 'incomplete' });
    expect((await kartei.journal.read()).check.gaps).toContainEqual(
      expect.objectContaining({ kind: 'entries-missing', first: 4 }),
    );
  });

  test('a later backup continues a restored journal, unless that has entries of its own', async () => {
    const { kartei, path } = await withJournal();
    const [idle, busy, unrelated] = [otherComputer(), otherComputer(), otherComputer()];
    for (const each of [idle, busy]) await restore(each, path);
    for (const each of [busy, unrelated]) await record(each.journal, 9);
    await record(kartei.journal, 4, 5);
    await backUp(kartei, path);
    const outcomes = [];
    for (const each of [idle, busy, unrelated])
      outcomes.push([(await restore(each, path)).journal, await totalOf(each)]);
    expect(outcomes).toEqual([
      ['restored', 5],
      ['other', 4],
      ['other', 1],
    ]);
  });
});

test('an older backup unlocks a data folder that was copied without its keychain', async () => {
  const { kartei, cleanup, decideOn } = await atWork();
  const path = await backUp(kartei);
  await record(kartei.journal, 1);
  await decideOn(cleanup, ['leaver-c'], { kind: 'keep', note: '' });
  await kartei.close();
  const home = scratchFolder();
  cpSync(kartei.home, home, { recursive: true });
  const other = otherComputer(home);
  expect(await codeOf(other.journal.read())).toBe('journal-unreadable');
  expect(await restore(other, path)).toMatchObject({ journal: 'present', setAside: null });
  expect([(await other.journal.entries()).length, await statesOf(await other.cleanups.open(cleanup.id))]).toEqual([
    2,
    ['kept', 'kept'],
  ]);
});

test('a restore adds to what was decided here: any keep and the longer protection count', async () => {
  const { kartei, directory, studip, cleanup, site, decideOn } = await atWork();
  const other = otherComputer();
  await restore(other, await backUp(kartei));
  await decideOn(cleanup, ['leaver-c'], { kind: 'keep', note: 'Widerspruch' });
  const { id, username } = studip.user('tutor');
  await kartei.protections.add(directory, [{ id, username, formattedName: 'Tom' }], 'Shorter', '2999-01-01');
  expect(await restore(other, await backUp(kartei))).toMatchObject({ cleanups: 0, protections: 0 });
  expect(await statesOf(await other.cleanups.open(cleanup.id))).toEqual(['kept', 'kept']);
  expect(await other.protections.on(site)).toMatchObject([{ reason: 'Emeritus', until: null }]);
});

test('an old backup and then a newer one give the newer state, and doubts outweigh what was decided in between', async () => {
  const { kartei, leavers, start, decideOn } = await readyToCleanUp();
  const cleanup = await start('Winter', leavers);
  await decideOn(cleanup, ['leaver-c'], { kind: 'keep', note: '' });
  const [idle, busy] = [otherComputer(), otherComputer()];
  const old = await backUp(kartei);
  for (const other of [idle, busy]) await restore(other, old);
  await decideOn(await busy.cleanups.open(cleanup.id), ['leaver-a'], { kind: 'note', note: 'angerufen' });
  await noteLetters(cleanup, await recipientsOf(cleanup, { numbers: [1], due: inDays(40) }), 'root');
  await decideOn(cleanup, ['leaver-c'], { kind: 'unkeep' });
  const newer = await backUp(kartei);
  for (const other of [idle, busy]) {
    await restore(other, newer);
    expect(await statesOf(await other.cleanups.open(cleanup.id))).toEqual(await statesOf(cleanup));
  }
  expect((await statesOf(cleanup))[0]).toBe('held not-warned');
});

describe('between two computers that have worked on one clean-up', () => {
  async function twoComputers() {
    const session = await readyToCleanUp();
    const cleanup = await session.start('Winter');
    const second = await session.start('Sommer');
    const laptop = otherComputer();
    const first = await backUp(session.kartei);
    await restore(laptop, first);
    return { ...session, cleanup, second, laptop, first, onLaptop: await laptop.cleanups.open(cleanup.id) };
  }

  test('a keep holds although its clean-up was discarded', async () => {
    const { kartei, cleanup, second, laptop, first, onLaptop, decideOn } = await twoComputers();
    await decideOn(onLaptop, ['leaver-a'], { kind: 'keep', note: 'Elternzeit' });
    await laptop.cleanups.discard(onLaptop);
    await restore(kartei, await backUp(laptop));
    await restore(laptop, first);
    for (const each of [cleanup, second, onLaptop])
      expect(await statesOf(each)).toEqual(['held kept', 'ready', 'ready']);
  });

  test('a sign-in after the first of two warnings counts, and both stay on record', async () => {
    const clock = fakeClock();
    const { kartei, studip, leavers, cleanup, laptop, onLaptop, mark, finish } = await twoComputers();
    await mark(cleanup, 14);
    clock.pass(1);
    leavers[0].signedInAt = Math.floor(Date.now() / 1000);
    clock.pass(34);
    // A check on the laptop has seen that sign-in.
    await onLaptop.updatePeople(new Map([[leavers[0].id, 0]]), (row) => ({
      ...row,
      check: { ...row.check!, lastSignIn: leavers[0].signedInAt! * 1000 },
    }));
    await markWarned(onLaptop, { numbers: [1, 2, 3], due: inDays(14) }, 'root');
    clock.pass(20);
    await restore(kartei, await backUp(laptop));
    await finish(cleanup);
    const [row] = await cleanup.rows();
    expect([row.state, studip.deletes().length]).toEqual(['came-back', 2]);
    expect([row.warning!.due, row.steps[0].day]).toEqual([inDays(-6), inDays(-41)]);
  });

  test('who was deleted comes along, also where the journal cannot', async () => {
    const { kartei, cleanup, laptop, onLaptop, finish } = await twoComputers();
    await record(laptop.journal, 1);
    await finish(cleanup);
    expect(await restore(laptop, await backUp(kartei))).toMatchObject({ journal: 'other' });
    expect(await statesOf(onLaptop)).toEqual(['deleted', 'deleted', 'deleted']);
  });
});

test('a folder that has restored an old backup does not replace a newer one', async () => {
  const { kartei, cleanup, decideOn } = await atWork();
  const old = await backUp(kartei);
  await decideOn(cleanup, ['leaver-c'], { kind: 'keep', note: '' });
  const newer = await backUp(kartei);
  const other = otherComputer();
  await restore(other, old);
  expect(await codeOf(backUp(other, newer))).toBe('backup-would-replace');
  await restore(other, newer);
  expect(await codeOf(backUp(other, newer))).toBe('ok');
});

test('years later, a clean-up’s record is read from the backup, and a restore says that it has expired', async () => {
  const { kartei, studip, site } = await atWork();
  const path = await backUp(kartei);
  const later = ahead(1100 * DAY_MS);
  const from = ['--from', path, '--passphrase-stdin'];
  const reading = (...args: string[]) =>
    commandIn(scratchFolder(), NO_KEYCHAIN)(['cleanup', ...args, ...from], PASSPHRASE, later);
  expect((await reading('list', '--json', '--account', 'uni')).json()).toMatchObject([
    { name: 'Winter', counts: { kept: 1, waiting: 1 } },
    { name: 'Sommer', counts: { deleted: 1 } },
  ]);
  await reading('record', 'Sommer', '--out', `${path}.csv`);
  expect(readFileSync(`${path}.csv`, 'utf8')).toMatch(/leaver-a.*Deleted/);

  studip.date = () => Date.now() + 1100 * DAY_MS;
  const other = commandIn(scratchFolder(), later);
  await other.add('Uni', site);
  expect((await other(['journal', ...from, '--restore', '--json'], PASSPHRASE)).json()).toMatchObject({
    cleanups: 1,
    expired: 1,
  });
});

test('clean-ups that cannot be read make way', async () => {
  const { kartei, site } = await atWork();
  const path = await backUp(kartei);
  await kartei.close();
  writeFileSync(kartei.decisions.file.path(), randomBytes(8192));
  const again = openKartei({ home: kartei.home });
  expect(await restore(again, path)).toMatchObject({ cleanups: 2, setAside: expect.any(String) });
  expect(await again.protections.on(site)).toHaveLength(1);
});

describe('secrets whose data folder is gone', () => {
  async function discarded() {
    const { kartei } = await atWork();
    const path = await backUp(kartei);
    await kartei.close();
    rmSync(kartei.home, { recursive: true });
    return { command: commandIn(kartei.home), path };
  }
  const LOSS = expect.stringContaining('Kartei does not know who was deleted, warned or protected');

  test('are pointed out at each call, until a backup is restored', async () => {
    const { command, path } = await discarded();
    expect((await command(['journal'])).err).toEqual(LOSS);
    expect((await command(['accounts', 'list'])).err).toMatch(/who was deleted[^]*data of 1 account missing/);
    const args = ['journal', '--from', path, '--passphrase-stdin', '--restore', '--json'];
    expect((await command(args, PASSPHRASE)).json()).toEqual({
      journal: 'restored',
      cleanups: 2,
      protected: 1,
      expired: 0,
      'set-aside': null,
    });
    expect(await command(['journal', '--verify'])).toMatchObject({ code: 0, err: '' });
  });

  test('can be let go, which erases the password and keeps the journal’s key', async () => {
    const { command } = await discarded();
    expect((await command(['accounts', 'prune'])).err).toContain('secrets of 1 account');
    expect((await command(['accounts', 'list'])).err).not.toEqual(LOSS);
    rmSync(command.home, { recursive: true });
    expect([(await command(['journal'])).err, existsSync(join(command.home, 'accounts'))]).toEqual([LOSS, false]);
  });

  test('are not those of a journal that was moved away, nor of another data folder', async () => {
    const { kartei } = await atWork();
    rmSync(journalIn(kartei.home).path);
    for (const command of [commandIn(kartei.home), commandIn()])
      expect((await command(['journal'])).err).toBe('No entries.\n');
  });
});
