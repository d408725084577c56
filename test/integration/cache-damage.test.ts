import { cpSync, existsSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Random } from '../../electron/demo/random';
import { readAvatar, readFresh } from '../../electron/directory/resources';
import { shortlist } from '../../electron/directory/shortlist';
import { scratchFolder } from '../support/cleanup';
import { filledHome, underPolicy } from '../support/data-folder';
import { openKartei } from '../support/kartei';

const TABLES = ['meta', 'people', 'removed', 'changes', 'resources', 'posts', 'marks'];
/** Every row, and the people also through each of their indexes. */
const contentOf = ({ db }) =>
  JSON.stringify([
    ...TABLES.map((table) => db.rows(`SELECT * FROM ${table}`)),
    ...['id', 'sort', 'revision'].map((column) => db.rows(`SELECT ${column} FROM people ORDER BY ${column}`)),
  ]);

async function soundHome() {
  const { studip, home, id, file } = await filledHome(300);
  const kartei = openKartei({ home });
  const directory = kartei.directories.get(id);
  const person = studip.user('dozent').id;
  await readFresh(directory, { kind: 'profile', id: person });
  await readAvatar(directory, person);
  await directory.setFavourite(person, true);
  const content = await directory.use(contentOf);
  await kartei.close();
  return { home, id, file, person, content, bytes: readFileSync(file('cache-1.db')) };
}

function copyWithFlippedBit({ home, id, bytes }, at: number, bit: number) {
  const copy = scratchFolder();
  cpSync(home, copy, { recursive: true });
  const flipped = Buffer.from(bytes);
  flipped[at] ^= 1 << bit;
  writeFileSync(join(copy, 'accounts', id, 'cache-1.db'), flipped);
  return openKartei({ home: copy });
}

async function flipBits(sound, check: (kartei, cache, at: number) => void) {
  const random = new Random('bits');
  const places = [16, 18, 19, 21, 30, 62, 104, 3000, 4000];
  while (places.length < 80) places.push(random.between(0, sound.bytes.length - 1));
  for (const at of places) {
    const kartei = copyWithFlippedBit(sound, at, random.between(0, 7));
    const cache = await kartei.directories.get(sound.id).use((cache) => cache);
    check(kartei, cache, at);
    expect([cache.favourites(), cache.resources.avatar(sound.person)]).toEqual([[sound.person], null]);
    await kartei.close();
  }
}

const REBUILT = [{ code: 'cache-rebuilt', detail: 'Uni' }];

test('a flipped bit anywhere in a closed cache ends in a rebuild', async () => {
  await flipBits(await soundHome(), ({ notices }, cache, at) =>
    expect([at, notices, cache.counts().people]).toEqual([at, REBUILT, 0]),
  );
});

test('after a crash a cache is read through, and kept only if that shows no damage', async () => {
  const sound = await soundHome();
  const running = openKartei({ home: sound.home });
  await running.directories.get(sound.id).storage();
  const note = readFileSync(sound.file('cache-1.sum'));
  await running.close();
  writeFileSync(sound.file('cache-1.sum'), note);
  const counts = { kept: 0, rebuilt: 0 };
  await flipBits(sound, ({ notices }, cache, at) => {
    counts[notices.length ? 'rebuilt' : 'kept']++;
    if (notices.length) expect([at, notices, cache.counts().people]).toEqual([at, REBUILT, 0]);
    else expect(contentOf(cache) === sound.content, `byte ${at}`).toBe(true);
  });
  expect(counts.kept).toBeGreaterThan(0);
  expect(counts.rebuilt).toBeGreaterThan(counts.kept);
});

test.each([
  ['emptied', (path: string) => truncateSync(path)],
  ['removed', (path: string) => rmSync(path)],
])('a cache whose database was %s keeps its favourites, and nobody stays in its index', async (_, lose) => {
  const { home, id, person, file } = await soundHome();
  expect(existsSync(file('cache-1.index'))).toBe(true);
  lose(file('cache-1.db'));
  const favourites = await openKartei({ home })
    .directories.get(id)
    .use((cache) => cache.favourites());
  expect([favourites, existsSync(file('cache-1.index'))]).toEqual([[person], false]);
});

test.each([
  ['wiping', ['accounts', 'wipe', 'Uni'], {}],
  ['the policy', ['accounts', 'list'], { allowOtherInstallations: false }],
])('%s erases the index of a cache that has lost its database', async (_, call, policy) => {
  const { command, file, cacheFiles } = await filledHome(100);
  rmSync(file('cache-1.db'));
  await command(call, '', underPolicy(policy));
  expect(cacheFiles()).toEqual([]);
});

test('a text that is damaged while the cache is open ends in a rebuild, not in an abort', async () => {
  const { home, id, person } = await soundHome();
  const kartei = openKartei({ home });
  const directory = kartei.directories.get(id);
  await directory.use(({ db }) => db.run(`UPDATE people SET data = CAST(x'41ff42' AS TEXT) WHERE id = ?`, person));
  expect([await directory.person(person), kartei.notices]).toEqual([null, [{ code: 'cache-rebuilt', detail: 'Uni' }]]);
  await readFresh(directory, { kind: 'profile', id: person });
  expect((await shortlist([directory])).favourites).toHaveLength(1);
});

test('half a surrogate pair in a name is stored, and is no damage', async () => {
  const { home, id, person } = await soundHome();
  const kartei = openKartei({ home });
  const directory = kartei.directories.get(id);
  const known = (await directory.person(person))!;
  await directory.use((cache) => cache.putPeople([{ ...known, familyName: 'Halb\ud83d' }], true));
  expect([(await directory.person(person))?.familyName, kartei.notices]).toEqual(['Halb\ufffd', []]);
});

test('a sound cache keeps its pictures from one start to the next', async () => {
  const { home, id } = await soundHome();
  expect(await openKartei({ home }).directories.get(id).storage()).toMatchObject({ people: 300, avatars: 1 });
});
