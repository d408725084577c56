import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { expect, test, vi } from 'vitest';
import { listFileOf } from '../../electron/lists/list-file';
import { OpenList } from '../../electron/lists/open-list';
import { WorkerThread } from '../../electron/worker/worker-thread';
import { later, scratchFolder } from '../support/cleanup';
import { codeOf, signedIn, usernames } from '../support/kartei';
import { startStudip } from '../support/studip';
import { WORKER_FILE } from '../support/worker';

const fileOf = (text: string) => listFileOf('list', Buffer.from(text));

/** The threads that are started from now on. */
function watchThreads() {
  const started: Worker[] = [];
  const note = (worker: Worker) => started.push(worker);
  process.on('worker', note);
  later(() => process.off('worker', note));
  return started;
}

test('no thread starts before there is heavy work, and it ends when it is idle', async () => {
  const started = watchThreads();
  const { kartei } = await signedIn((await startStudip()).site);
  await kartei.search.remote({ text: 'lindholm', accounts: [] }, kartei.accounts.list()[0].id, false);
  expect([await usernames(kartei, 'lindholm'), started]).toEqual([['dozent'], []]);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  later(() => vi.useRealTimers());
  await kartei.lists.open(fileOf('tutor'));
  const ended = new Promise((resolve) => started[0].once('exit', resolve));
  vi.advanceTimersByTime(60_000);
  await ended;
  expect(started).toHaveLength(1);
});

test('a thread that dies fails its job alone: the list, its results and the picks are still there', async () => {
  const studip = await startStudip();
  const twins = [1, 2].map(() => studip.add('Zora', 'Zwilling'));
  const { kartei, directory } = await signedIn(studip.site);
  const started = watchThreads();
  const list = await kartei.lists.open(fileOf('Zora Zwilling\ntutor'));
  await list.lookUpOn([directory], list.view, () => {});
  list.pick(1, twins[1].id);
  studip.before = () => void started[0].terminate();
  const stalled = list.lookUpOn([directory], list.view, () => started[0].terminate());
  expect(await codeOf(stalled)).toBe('worker-died');
  studip.before = undefined;
  expect((await list.targets()).map(({ username }) => username)).toEqual([twins[1].username, 'tutor']);
  expect(started).toHaveLength(2);
});

test('a job that passes the memory cap is refused with the cap, and the next one runs', async () => {
  const thread = new WorkerThread({ file: WORKER_FILE, table: 'lists', maxMegabytes: 48 });
  later(() => thread.close());
  const row = (n: number) => Array.from({ length: 20 }, (_, column) => `${n}x${column}`).join(';');
  const large = fileOf(Array.from({ length: 90_000 }, (_, n) => row(n)).join('\n'));
  await expect(OpenList.read(thread, large)).rejects.toMatchObject({ code: 'worker-memory', detail: '48' });
  expect((await OpenList.read(thread, fileOf('tutor'))).view.sample).toEqual([['tutor']]);
});

test('a thread that cannot start is an error, not a crash', async () => {
  const thread = new WorkerThread({ file: join(scratchFolder(), 'missing.cjs'), table: 'lists', maxMegabytes: 64 });
  expect(await codeOf(OpenList.read(thread, fileOf('tutor')))).toBe('worker-died');
});

test('an export whose thread dies leaves the old file and no part of the new one', async () => {
  const { kartei } = await signedIn((await startStudip()).site);
  const started = watchThreads();
  const folder = scratchFolder();
  const path = join(folder, 'people.xlsx');
  writeFileSync(path, 'old');
  const rows = Array.from({ length: 100_000 }, (_, n) => Array(40).fill(String(n)));
  const saving = codeOf(kartei.exports.prepareSheet({ rows, cards: [] }, 'xlsx')(path));
  await vi.waitUntil(() => readdirSync(folder).length === 2, { timeout: 60_000, interval: 5 });
  await started[0].terminate();
  expect([await saving, readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([
    'worker-died',
    ['people.xlsx'],
    'old',
  ]);
  const nowhere = join(folder, 'no', 'a.csv');
  expect([
    await codeOf(kartei.exports.prepareSheet({ rows: [['a']], cards: [] }, 'csv')(nowhere)),
    existsSync(nowhere),
  ]).toEqual(['file-unwritable', false]);
});

test('a list is matched against the copy as it is now, without those who have left it', async () => {
  const studip = await startStudip();
  const { kartei, directory, copy } = await signedIn(studip.site);
  await copy.run();
  await copy.indexSaved;
  await directory.forget([studip.user('tutor').id]);
  const list = await kartei.lists.open(fileOf('Kennung\ntutor\nautor'));
  await list.lookUpOn([directory], list.view, () => {});
  expect(list.results.map(({ status }) => status)).toEqual(['not-found', 'found']);
});
