import { expect, test } from 'vitest';
import { chatId } from '../../electron/demo/social-routes';
import { readAvatar, readCached, readFresh } from '../../electron/directory/resources';
import { readyToDelete } from '../support/deleting';
import { signedIn } from '../support/kartei';
import { startStudip } from '../support/studip';

/** Root has read both of its chats, and a feed that speaks of Anna Müller. */
async function afterChatting(version = '6.1') {
  const session = await readyToDelete({ version, size: 14 });
  const { studip, relay, directory } = session;
  const [root, anna, lecturer] = ['root', 'amueller', 'dozent'].map(studip.user);
  for (const { id } of [root, lecturer]) await readFresh(directory, { kind: 'conversations', id });
  for (const partner of [anna, lecturer]) await readFresh(directory, { kind: 'comments', id: chatId(partner) });
  relay.next.push(({ pass }) => pass(({ data }) => (data[0].attributes.content = 'Anna Müller nimmt jetzt teil.')));
  await readFresh(directory, { kind: 'activities', id: lecturer.id });
  const kindsNamingHer = () =>
    directory.use(({ db }) =>
      db.rows('SELECT kind FROM resources WHERE instr(data, ?) OR instr(data, ?) ORDER BY 1', 'Müller', anna.id).flat(),
    );
  expect(await kindsNamingHer()).toEqual(['activities', 'comments', 'conversations']);
  return { ...session, anna, lecturer, kindsNamingHer };
}

test.each(['5.2.9', '6.1'])(
  'deleting someone on %s erases their comments, and chats and feeds that name them',
  async (version) => {
    const { directory, anna, lecturer, preview, run, kindsNamingHer } = await afterChatting(version);
    expect(await run(await preview([anna]), 'amueller', [anna.id])).toEqual(['deleted']);
    expect(await kindsNamingHer()).toEqual([]);
    const commentsWith = async (partner) =>
      (await readCached(directory, { kind: 'comments', id: chatId(partner) }))!.data;
    expect(await commentsWith(anna)).toMatchObject([{ author: 'Rita Wurzel' }]);
    expect(await commentsWith(lecturer)).toHaveLength(3);
    expect((await readCached(directory, { kind: 'conversations', id: lecturer.id }))!.data).toHaveLength(1);
  },
);

test('they are erased when a refresh of the copy finds the person gone, also as the release stored them', async () => {
  const { studip, directory, copy, anna, kindsNamingHer } = await afterChatting();
  await directory.use(({ db }) => {
    for (const [rowid, data] of db.rows(`SELECT rowid, data FROM resources WHERE kind LIKE 'co%s'`)) {
      const old = JSON.parse(data, (key, value) => (key === 'authorId' || key === 'personIds' ? undefined : value));
      db.run('UPDATE resources SET data = ? WHERE rowid = ?', JSON.stringify(old), rowid);
    }
  });
  await copy.run();
  expect(await kindsNamingHer()).toHaveLength(3);
  studip.university.remove(anna);
  await copy.run();
  expect(await kindsNamingHer()).toEqual([]);
});

test('a picture is shown but not stored if its person is held in memory only', async () => {
  const studip = await startStudip();
  const { directory } = await signedIn(studip.site);
  const { id } = studip.user('amueller');
  const { data } = await readFresh(directory, { kind: 'profile', id });
  await directory.use((cache) => cache.removePeople([id]));
  await directory.unstored.add([data]);
  expect([(await readAvatar(directory, id)).type, (await directory.storage()).avatars]).toEqual(['image/webp', 0]);
  await readFresh(directory, { kind: 'profile', id });
  await readAvatar(directory, id);
  expect((await directory.storage()).avatars).toBe(1);
});
