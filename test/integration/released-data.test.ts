import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readAvatar, readCached } from '../../electron/directory/resources';
import { shortlist } from '../../electron/directory/shortlist';
import { releasedJson, restore } from '../released/release';
import { routeTo, startStudipOf } from '../released/servers';
import { intentFor, tamper } from '../support/journal';
import { openKartei, usernames } from '../support/kartei';
import { startStudip } from '../support/studip';

const DAY_MS = 86_400_000;

/** d573403 claimed a deletion that it had noticed only weeks later. That is now read as "gone". */
const corrected = (entry) =>
  (entry.person ?? entry).username === 'belated' && entry.outcome === 'deleted' ? { ...entry, outcome: 'gone' } : entry;

describe.each([
  // d573403 dated memberships and staff by the copy's end. They now carry the time of their oldest part.
  ['d573403', ['memberships', 'staff']],
  ['b1b7c19', []],
])('the data folder of release %s', (release, redatedKinds: string[]) => {
  const expected = releasedJson(release, 'expected.json');
  const [byPassword, byBrowser] = expected.settings.accounts;

  async function expectCaches(kartei) {
    const directory = kartei.directories.get(byPassword.id);
    const { hits } = await kartei.search.local({ text: '', accounts: [] }, 0, Infinity);
    const byId = (a, b) => a.person.id.localeCompare(b.person.id);
    expect(hits.toSorted(byId)).toMatchObject(expected.people.toSorted(byId));
    expect(await usernames(kartei, 'lucja zolc')).toEqual(['lzolc']);
    expect(kartei.viewOf(directory.account)).toMatchObject({
      keeps: 'everyone',
      copy: { readAt: expect.closeTo(expected.copyCompletedAt, -4) },
    });
    expect(await directory.changes()).toMatchObject(expected.changes);
    for (const { account, address, data, at } of expected.resources) {
      const time = redatedKinds.includes(address.kind) ? expect.closeTo(at, -4) : at;
      const read = await readCached(kartei.directories.get(account), address);
      expect(read, address.kind).toMatchObject({ data, at: time });
    }
    expect(await shortlist(kartei.directories.all())).toMatchObject(expected.shortlist);
    expect(kartei.notices).toEqual([]);
  }

  test('keeps its accounts, preferences and tokens', async () => {
    const kartei = (await restore(release)).open();
    expect(kartei.settings.read()).toMatchObject(expected.settings);
    expect(await kartei.accounts.get(byBrowser.id).secrets.tokens()).toEqual(expected.tokens);
  });

  test('signs in with its password and with its token', async () => {
    const { home } = await restore(release);
    const studip = await startStudip({ size: 40 });
    const { accounts } = openKartei({ home, route: await routeTo(studip) });
    expect((await accounts.get(byPassword.id).fetchSelf()).username).toBe('root');
    await accounts
      .get(byBrowser.id)
      .fetchSelf()
      .catch(() => undefined);
    expect(studip.requests.map(({ authorization }) => authorization)).toContain(`Bearer ${expected.tokens.access}`);
  });

  test('keeps its people, copy, changes, relations and marks, also when opened again', async () => {
    const { open } = await restore(release);
    const first = open();
    await expectCaches(first);
    // Posts can be searched even though d573403 only stored them.
    const { data: posts } = expected.resources.find(({ address }) => address.kind === 'staff');
    for (const { person, phone } of posts) expect(await usernames(first, phone)).toContain(person.username);
    expect(posts).not.toEqual([]);
    await first.close();
    await expectCaches(open());
  });

  test('keeps its picture', async () => {
    const directory = (await restore(release)).open().directories.get(byPassword.id);
    const { type, bytes } = await readAvatar(directory, expected.picture.id);
    expect({ id: expected.picture.id, type, base64: bytes.toString('base64') }).toEqual(expected.picture);
  });

  test('gives the command’s answers that the release gave, and is whole afterwards', async () => {
    const { command, open } = await restore(release);
    for (const { args, input, output } of expected.commands) {
      const { code, json, err } = await command([...args, '--offline', '--json'], input);
      expect(code, err).toBe(0);
      expect(json(), args.join(' ')).toMatchObject(args[0] === 'journal' ? output.map(corrected) : output);
    }
    const verdict = (await command(['journal', '--verify', '--json'])).json();
    expect(verdict).toMatchObject({ ok: true, entries: expected.journal.length });
    await expectCaches(open());
  });

  test('has lost its cached people ten years on, and nothing else', async () => {
    const { command, open } = await restore(release, 3650 * DAY_MS);
    expect((await command(['search', 'müller', '--offline', '--json'])).json()).toEqual([]);
    const kartei = open();
    expect([await usernames(kartei, ''), kartei.notices]).toEqual([[], []]);
    expect(kartei.settings.read()).toMatchObject(expected.settings);
    expect(await kartei.journal.soundEntries()).toEqual(expected.journal.map(corrected));
  });
});

describe('the data folder of release d573403', () => {
  const expected = releasedJson('d573403', 'expected.json');

  test('keeps its journal, which takes new entries, is guarded, and no longer claims a deletion it cannot know of', async () => {
    const { home, open } = await restore('d573403');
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
});

describe('the data folder of release b1b7c19', () => {
  const expected = releasedJson('b1b7c19', 'expected.json');
  const [byPassword] = expected.settings.accounts;
  const filesOf = (home: string, prefix: string) => {
    const folder = join(home, 'accounts', byPassword.id);
    return readdirSync(folder)
      .filter((name) => name.startsWith(prefix))
      .map((name) => join(folder, name));
  };

  test('keeps its journal, whose chain goes on through a settled entry and a new deletion', async () => {
    const { home, command, open } = await restore('b1b7c19');
    expect(await open().journal.soundEntries()).toEqual(expected.journal);
    const studip = await startStudipOf('b1b7c19');
    studip.university.deletingAllowed = true;
    const kartei = openKartei({ home, route: await routeTo(studip) });
    const { id, username } = studip.user('lzolc');
    const plan = await kartei.removals.preview(kartei.accounts.get(byPassword.id), [{ id, username }], () => {});
    await kartei.removals.run({ plan: plan.id, ticked: [id], confirmation: username }, () => {});

    const [unsettled, ...settled] = expected.journal;
    expect(unsettled.outcome).toBe('open');
    expect(await open().journal.soundEntries()).toMatchObject([
      { person: { username }, outcome: 'deleted' },
      { id: unsettled.id, outcome: 'kept', evidence: 'lookup' },
      ...settled,
    ]);
    expect((await command(['journal', '--verify', '--json'])).json()).toMatchObject({ ok: true, entries: 7 });
  });

  test('shows a change to an entry of its journal', async () => {
    const { home, open } = await restore('b1b7c19');
    await tamper(home, `UPDATE intents SET data = replace(data, 'Fortgang', 'Anders') WHERE rowid = 1`);
    expect((await open().journal.read()).check).toMatchObject({ isSound: false, total: 6, flawed: 1 });
  });

  test('shows by the head in the keychain that the end of its journal was cut off', async () => {
    const { home, open } = await restore('b1b7c19');
    await tamper(home, 'DELETE FROM intents WHERE rowid = 6');
    expect((await open().journal.read()).check).toMatchObject({
      isSound: false,
      gaps: [{ kind: 'entries-missing', first: 6, count: 1 }],
    });
  });

  test('has an index file of another layout, which is rebuilt once', async () => {
    const { open } = await restore('b1b7c19');
    for (const rebuilds of [1, 0]) {
      const kartei = open();
      expect(await usernames(kartei, 'lucja zolc')).toEqual(['lzolc']);
      expect(await kartei.directories.get(byPassword.id).use((cache) => cache.index.rebuilds)).toBe(rebuilds);
      await kartei.close();
    }
  });

  test('gets its favourites back from their file when the cache is lost', async () => {
    const { home } = await restore('b1b7c19');
    for (const path of filesOf(home, 'cache-')) rmSync(path);
    const kartei = openKartei({ home, route: await routeTo(await startStudipOf('b1b7c19')) });
    await kartei.directories.copyOf(byPassword.id).run();
    const namesIn = ({ favourites }) => favourites.map(({ account, person }) => `${account} ${person.username}`);
    expect(namesIn(await shortlist(kartei.directories.all()))).toEqual(namesIn(expected.shortlist));
  });

  test('keeps its sign-in times and expiry dates', async () => {
    const { times } = (await restore('b1b7c19')).open().directories.get(byPassword.id);
    expect((await times.stored()).byPerson).toEqual(new Map(expected.signInTimes));
  });

  test('has its sign-in times erased a day on', async () => {
    const { home, command } = await restore('b1b7c19', DAY_MS);
    expect(filesOf(home, 'times-')).toHaveLength(1);
    expect((await command(['search', 'zolc', '--offline', '--json'])).json()).toMatchObject([{ username: 'lzolc' }]);
    expect(filesOf(home, 'times-')).toEqual([]);
  });
});
