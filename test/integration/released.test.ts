import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import keytar from 'keytar';
import { describe, expect, test, vi } from 'vitest';
import { ROOT } from '../../build/places';
import { readAvatar, readCached } from '../../electron/directory/resources';
import { shortlist } from '../../electron/directory/shortlist';
import { later, scratchFolder } from '../support/cleanup';
import { COMMAND, startProcess } from '../support/command';
import { intentFor, tamper } from '../support/journal';
import { openKartei, usernames } from '../support/kartei';
import { startStudip } from '../support/studip';

const CLOCK = join(ROOT, 'test', 'support', 'clock.cjs');
const YEAR_MS = 365 * 86_400_000;

describe('the data folder of release d573403', () => {
  const folder = join(ROOT, 'test', 'released', 'd573403');
  const [secrets, expected] = ['keychain.json', 'expected.json'].map((name) =>
    JSON.parse(readFileSync(join(folder, name), 'utf8')),
  );
  const [byPassword, byBrowser] = expected.settings.accounts;
  /** The release claimed a deletion that it had noticed only weeks later. That is now read as "gone". */
  const corrected = (entry) =>
    (entry.person ?? entry).username === 'belated' && entry.outcome === 'deleted'
      ? { ...entry, outcome: 'gone' }
      : entry;

  /** A copy with its keychain entries, at a time when nothing in it has expired. */
  async function restore(now: number = expected.writtenAt) {
    const home = scratchFolder();
    cpSync(join(folder, 'data'), home, { recursive: true });
    const owners = Object.keys(secrets).map((name) => /[0-9a-f-]{36}/.exec(name)![0]);
    // Today's code adds entries of its own, which the next copy must not find.
    later(async () => {
      for (const { account } of await keytar.findCredentials('Kartei'))
        if (owners.some((id) => account.includes(id))) await keytar.deletePassword('Kartei', account);
    });
    for (const [name, secret] of Object.entries<string>(secrets)) await keytar.setPassword('Kartei', name, secret);
    vi.useFakeTimers({ toFake: ['Date'], now, shouldAdvanceTime: true });
    later(() => vi.useRealTimers());
    const command = (args: string[], input = '') =>
      startProcess(process.execPath, ['--require', CLOCK, COMMAND, ...args], {
        input,
        env: { KARTEI_HOME: home, KARTEI_TEST_NOW: String(now) },
      });
    return { home, command, open: () => openKartei({ home, offline: true }) };
  }

  async function expectCaches(kartei) {
    const directory = kartei.directories.get(byPassword.id);
    const { hits } = await kartei.search.local({ text: '', accounts: [] }, 0, Infinity);
    const byId = (a, b) => a.person.id.localeCompare(b.person.id);
    expect(hits.toSorted(byId)).toMatchObject(expected.people.toSorted(byId));
    expect(await usernames(kartei, 'lucja zolc')).toEqual(['lzolc']);
    expect(kartei.viewOf(directory.account)).toMatchObject({
      fullCopy: true,
      copy: { completedAt: expected.copyCompletedAt },
    });
    expect(await directory.changes()).toMatchObject(expected.changes);
    for (const { account, address, data, at } of expected.resources) {
      // The release dated memberships and staff by the copy's end. They now carry the time of their oldest part.
      const time = ['memberships', 'staff'].includes(address.kind) ? expect.closeTo(at, -4) : at;
      const read = await readCached(kartei.directories.get(account), address);
      expect(read, address.kind).toMatchObject({ data, at: time });
    }
    expect(await shortlist(kartei.directories.all())).toMatchObject(expected.shortlist);
    expect(kartei.notices).toEqual([]);
  }

  test('keeps its accounts, preferences and tokens', async () => {
    const kartei = (await restore()).open();
    expect(kartei.settings.read()).toMatchObject(expected.settings);
    expect(await kartei.accounts.get(byBrowser.id).secrets.tokens()).toEqual(expected.tokens);
  });

  test('signs in with its password and with its token', async () => {
    const { home } = await restore();
    const studip = await startStudip({ size: 40 });
    // A proxy leads both accounts to this server, so the test does not need the ports in their addresses.
    const proxy = createServer().on('connect', (_, socket) => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      pipeline(socket, connect(Number(new URL(studip.site).port), '127.0.0.1'), socket, () => {});
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    later(() => void proxy.close());
    const { accounts } = openKartei({ home, route: async () => [new URL(`http://127.0.0.1:${proxy.address().port}`)] });
    expect((await accounts.get(byPassword.id).fetchSelf()).username).toBe('root');
    await accounts
      .get(byBrowser.id)
      .fetchSelf()
      .catch(() => undefined);
    expect(studip.requests.map(({ authorization }) => authorization)).toContain(`Bearer ${expected.tokens.access}`);
  });

  test('keeps its people, copy, changes, relations and marks, also when opened again', async () => {
    const { open } = await restore();
    const first = open();
    await expectCaches(first);
    // The release stored posts, but did not search them.
    const { data: posts } = expected.resources.find(({ address }) => address.kind === 'staff');
    for (const { person, phone } of posts) expect(await usernames(first, phone)).toContain(person.username);
    expect(posts).not.toEqual([]);
    await first.close();
    await expectCaches(open());
  });

  test('keeps its picture', async () => {
    const directory = (await restore()).open().directories.get(byPassword.id);
    const { type, bytes } = await readAvatar(directory, expected.picture.id);
    expect({ id: expected.picture.id, type, base64: bytes.toString('base64') }).toEqual(expected.picture);
  });

  test('gives the command’s answers that the release gave, and is whole afterwards', async () => {
    const { command, open } = await restore();
    for (const { args, input, output } of expected.commands) {
      const { code, json, err } = await command([...args, '--offline', '--json'], input);
      expect(code, err).toBe(0);
      expect(json(), args.join(' ')).toMatchObject(args[0] === 'journal' ? output.map(corrected) : output);
    }
    expect((await command(['journal', '--verify', '--json'])).json()).toMatchObject({ ok: true, entries: 8 });
    await expectCaches(open());
  });

  test('keeps its journal, which takes new entries, is guarded, and no longer claims a deletion it cannot know of', async () => {
    const { home, open } = await restore();
    const { journal } = open();
    const entries = expected.journal.map(corrected);
    expect(entries).not.toEqual(expected.journal);
    expect(await journal.entries()).toEqual(entries);
    expect(await journal.unsettled()).toEqual(entries.filter(({ outcome }) => outcome === 'open'));
    await journal.begin(intentFor(1));
    expect(await open().journal.soundEntries()).toMatchObject([intentFor(1), ...entries]);
    await tamper(home, `UPDATE intents SET data = replace(data, 'answered', 'other') WHERE rowid = 1`);
    expect((await journal.read()).check).toMatchObject({ isSound: false, total: 9, flawed: 1 });
  });

  test('has lost its cached people ten years on, and nothing else', async () => {
    const { command, open } = await restore(expected.writtenAt + 10 * YEAR_MS);
    expect((await command(['search', 'müller', '--offline', '--json'])).json()).toEqual([]);
    const kartei = open();
    expect([await usernames(kartei, ''), kartei.notices]).toEqual([[], []]);
    expect(kartei.settings.read()).toMatchObject(expected.settings);
    expect(await kartei.journal.soundEntries()).toEqual(expected.journal.map(corrected));
  });
});
