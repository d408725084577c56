import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Random } from '../../electron/demo/random';
import { readAvatar, readFresh } from '../../electron/directory/resources';
import { shortlist } from '../../electron/directory/shortlist';
import { scratchFolder } from '../support/cleanup';
import { filledHome } from '../support/data-folder';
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
  const picture = (await readAvatar(directory, person)).bytes;
  await directory.setFavourite(person, true);
  const content = await directory.use(contentOf);
  await kartei.close();
  return { home, id, person, picture, content, bytes: readFileSync(file('cache-1.db')) };
}

function copyWithFlippedBit({ home, id, bytes }, at: number, bit: number) {
  const copy = scratchFolder();
  cpSync(home, copy, { recursive: true });
  const flipped = Buffer.from(bytes);
  flipped[at] ^= 1 << bit;
  writeFileSync(join(copy, 'accounts', id, 'cache-1.db'), flipped);
  return openKartei({ home: copy });
}

test('a flipped bit anywhere in a cache changes nothing that is read, or ends in a rebuild', async () => {
  const sound = await soundHome();
  const random = new Random('bits');
  const places = [16, 18, 19, 21, 30, 62, 104, 3000, 4000];
  while (places.length < 80) places.push(random.between(0, sound.bytes.length - 1));
  let rebuilt = 0;
  for (const at of places) {
    const kartei = copyWithFlippedBit(sound, at, random.between(0, 7));
    const directory = kartei.directories.get(sound.id);
    const cache = await directory.use((cache) => cache);
    if (kartei.notices.length) {
      rebuilt++;
      expect([at, kartei.notices, cache.counts().people]).toEqual([at, [{ code: 'cache-rebuilt', detail: 'Uni' }], 0]);
    } else expect(contentOf(cache) === sound.content, `byte ${at}`).toBe(true);
    expect([cache.favourites(), cache.resources.avatar(sound.person)?.bytes ?? sound.picture]).toEqual([
      [sound.person],
      sound.picture,
    ]);
    await kartei.close();
  }
  expect(rebuilt).toBeGreaterThan(places.length / 2);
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
