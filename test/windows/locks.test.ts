import { expect, test } from 'vitest';
import { describe } from '../../electron/contract/errors';
import { startStudip } from '../support/studip';
import { PAGE_OF_PEOPLE, windowsCommand, withAccount } from './command';
import { windowsFolder, windowsNode, windowsPath, windowsProgram } from './wine';

test('a second sync is refused while one runs, and a search is not', async () => {
  const { kartei, pausedAt } = await withAccount();
  const first = await pausedAt(PAGE_OF_PEOPLE, ['sync', '--json']);
  const [second, hits] = await Promise.all([kartei(['sync']), kartei.json('search', 'lindholm')]);
  expect(second).toMatchObject({ code: 1, err: expect.stringContaining(describe({ code: 'in-use' }, 'en')) });
  expect(hits).toMatchObject([{ username: 'dozent' }]);
  await first.goOn();
  expect((await first.command).json()).toMatchObject({ people: 60 });
});

test('a sync that is killed frees its lock, and leaves a cache that opens', async () => {
  const { kartei, pausedAt } = await withAccount();
  await (await pausedAt(PAGE_OF_PEOPLE, ['sync'])).command.kill();
  const next = await kartei(['sync', '--json']);
  expect(next.json()).toMatchObject({ people: 60 });
  expect(next.err).not.toContain('afresh');
});

test('commands that add accounts at once lose none of them', async () => {
  const { site } = await startStudip({ size: 60 });
  const kartei = windowsCommand();
  const logins = ['autor', 'dozent', 'root', 'tutor'];
  await Promise.all(logins.map((login) => kartei.add(login, site, login)));
  expect((await kartei.json('accounts', 'list')).map(({ name }) => name).sort()).toEqual(logins);
});

test('commands that start on a new cache with expired tokens all answer, after one refresh', async () => {
  const studip = await startStudip({ size: 60 });
  const kartei = windowsCommand();
  studip.university.tokenSeconds = 30;
  await kartei.addByBrowser('Uni', studip.site);
  Object.assign(studip.university, { tokenSeconds: 3600, slowness: 8 });
  studip.requests.length = 0;
  for (const self of await Promise.all([1, 2, 3, 4].map(() => kartei.json('me')))) expect(self.username).toBe('sso');
  expect(studip.requests.filter(({ url }) => url.endsWith('/token'))).toHaveLength(1);
});

test('processes that open a new database at the same moment each get their turn', async () => {
  const program = await windowsProgram('open-databases');
  const folder = windowsPath(windowsFolder());
  const rounds = 40;
  const ends = await Promise.all(['a', 'b', 'c'].map((name) => windowsNode([program, folder, name, '3', `${rounds}`])));
  const turns = Array.from({ length: rounds }, (_, round) => ends.map((end) => end.json()[round]).sort());
  expect(turns).toEqual(Array(rounds).fill([1, 2, 3]));
});
