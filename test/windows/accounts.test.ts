import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesHolding } from '../support/cleanup';
import { startStudip } from '../support/studip';
import { cacheFilesIn, windowsCommand, withAccount } from './command';
import { credentials, filesIn, linuxPath, windowsNode } from './wine';

test('a password with umlauts goes to the Credential Manager and to no file, and can be changed', async () => {
  const studip = await startStudip({ size: 60 });
  const kartei = windowsCommand();
  const first = 'Größe süß €';
  const second = 'Übermäßig 密码 ';
  studip.user('root').password = first;
  const { id } = await kartei.add('Universität Süd', studip.site, 'root', first);
  expect(await credentials(`${id}/`)).toEqual({ login: 'root', password: first, key: expect.any(String) });
  expect(await kartei.json('me')).toMatchObject({ username: 'root', account: 'Universität Süd' });

  studip.user('root').password = second;
  expect((await kartei(['me'])).code).toBe(1);
  expect(await kartei.json('accounts', 'list')).toMatchObject([{ name: 'Universität Süd', problem: 'unauthorized' }]);
  expect((await kartei(['accounts', 'set', 'universität süd', '--password-stdin'], `${second}\r\n`)).code).toBe(0);
  expect(await credentials(`${id}/`)).toMatchObject({ password: second });
  expect(await kartei.json('me')).toMatchObject({ username: 'root' });
  expect(filesHolding(kartei.home, [first, second])).toEqual([]);
});

test('a browser sign-in keeps its tokens encrypted in a file, and the next command uses them', async () => {
  const studip = await startStudip({ size: 60 });
  const kartei = windowsCommand();
  const { id, folder } = await kartei.addByBrowser('Uni', studip.site);
  expect(await credentials(`${id}/`)).toEqual({ login: 'sso', key: expect.any(String) });
  expect(filesIn(folder)).toContain('tokens');
  studip.requests.length = 0;
  expect(await kartei.json('me')).toMatchObject({ username: 'sso' });
  const [scheme, token] = studip.requests[0].authorization!.split(' ');
  expect([scheme, filesHolding(kartei.home, [token.slice(0, 30)])]).toEqual(['Bearer', []]);
});

test('removing an account erases its files and its credentials, and leaves another account whole', async () => {
  const { studip, kartei, id, folder } = await withAccount();
  await kartei.json('sync');
  const other = await kartei.add('Other', studip.site, 'autor');
  expect(cacheFilesIn(folder)).toContain('cache-1.db');
  expect(await kartei(['accounts', 'remove', 'Uni'])).toMatchObject({ code: 0 });
  expect([existsSync(folder), await credentials(`${id}/`)]).toEqual([false, {}]);
  expect(await credentials(`${other.id}/`)).toMatchObject({ login: 'autor', password: 'demo' });
  expect(await kartei.json('accounts', 'list')).toMatchObject([{ name: 'Other', permission: 'autor' }]);
});

test('after a sync everyone is found without the server, and no name is readable on the disk', async () => {
  const { studip, kartei, folder } = await withAccount();
  studip.add('Jörg', 'Müller-Lüdenscheid', { username: 'jml' });
  expect(await kartei.json('sync')).toMatchObject({ people: 61 });
  expect(cacheFilesIn(folder)).toEqual(expect.arrayContaining(['cache-1.db', 'cache-1.index']));
  studip.requests.length = 0;
  for (const text of ['lüdenscheid', 'joerg luedenscheid'])
    expect((await kartei.json('search', text, '--offline'))[0]).toMatchObject({
      username: 'jml',
      'given-name': 'Jörg',
    });
  expect(await kartei.json('accounts', 'list')).toMatchObject([{ 'full-copy': true }]);
  expect([studip.requests, filesHolding(kartei.home, ['Lüdenscheid', 'Lindholm'])]).toEqual([[], []]);
});

test('without KARTEI_HOME the data goes to the local application data, which does not roam', async () => {
  const studip = await startStudip({ size: 60 });
  const kartei = windowsCommand({ KARTEI_HOME: undefined });
  const local = linuxPath((await windowsNode(['-p', 'process.env.LOCALAPPDATA'])).out.trim());
  const args = ['accounts', 'add', 'Uni', '--url', studip.site, '--user', 'root', '--password-stdin'];
  expect(await kartei(args, 'demo')).toMatchObject({ code: 0 });
  expect(filesIn(join(local, 'Kartei'))).toContain('settings.json');
});
