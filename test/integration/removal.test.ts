import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import keytar from 'keytar';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { NO_POLICY } from '../../electron/accounts/policy';
import { openDemo } from '../../electron/core/demo';
import { setAllowDelete } from '../../electron/removal/permit';
import { filesHolding, later } from '../support/cleanup';
import { startProcess } from '../support/command';
import { readyToDelete } from '../support/deleting';
import { withJournalFile } from '../support/journal';
import { codeOf, draft, openKartei, signedIn, usernames } from '../support/kartei';
import { reply, reset, type Fault } from '../support/relay';
import { startStudip } from '../support/studip';
import { WORKER_FILE } from '../support/worker';

afterEach(() => vi.useRealTimers());

describe('deleting is refused', () => {
  test.each(['5.0.9', '5.5.8', '6.1'])('where Stud.IP %s has it off', async (version) => {
    const { account } = await signedIn((await startStudip({ version })).site);
    expect([await codeOf(setAllowDelete(account, NO_POLICY, true)), account.record.allowDelete]).toEqual([
      'delete-disabled',
      false,
    ]);
  });

  test('to anyone but root, to an account that is not stored, and under a policy', async () => {
    const { studip, kartei, account } = await readyToDelete();
    const admin = await kartei.accounts.save(draft(studip.site, { name: 'B', login: 'admin' }));
    const passing = await kartei.accounts.save(draft(studip.site, { name: 'C', stored: false }));
    expect(await codeOf(setAllowDelete(admin, NO_POLICY, true))).toBe('needs-root');
    expect(await codeOf(setAllowDelete(passing, NO_POLICY, true))).toBe('needs-stored-account');
    const managed = openKartei({ home: kartei.home, policy: { ...NO_POLICY, allowDelete: false } });
    expect(
      await codeOf(managed.removals.preview(managed.accounts.get(account.id), [studip.user('user')], () => {})),
    ).toBe('policy-delete');
  });

  test('to a real account that was added in the demo, whose journal does not last', async () => {
    const { studip } = await readyToDelete();
    const { kartei, close } = await openDemo({
      source: 'app',
      workerFile: WORKER_FILE,
      browser: { open: async () => {}, waitMs: 0 },
    });
    later(close);
    await kartei.accounts.save(draft(studip.site));
    const codes = await Promise.all(
      kartei.accounts.list().map((account) => codeOf(setAllowDelete(account, NO_POLICY, true))),
    );
    expect(codes).toEqual(['ok', 'needs-root', 'needs-stored-account']);
  });

  test('for oneself, without the right words, with an old plan, and once it is turned off again', async () => {
    const { studip, account, preview, run } = await readyToDelete();
    expect(await codeOf(run(await preview([studip.user('root')]), 'root', [studip.user('root').id]))).toBe(
      'delete-self',
    );
    const replaced = await preview();
    const plan = await preview();
    expect([await codeOf(run(replaced)), await codeOf(run(plan, '2 Uni')), await codeOf(run(plan, ''))]).toEqual([
      'plan-expired',
      'not-confirmed',
      'not-confirmed',
    ]);
    await setAllowDelete(account, NO_POLICY, false);
    expect([await codeOf(run(plan)), await codeOf(preview())]).toEqual(['read-only', 'read-only']);
    await setAllowDelete(account, NO_POLICY, true);
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 16 * 60_000 });
    expect([await codeOf(run(plan)), studip.deletes()]).toEqual(['plan-expired', []]);
  });
});

test('the preview holds back whom it must, and only ticks release them', async () => {
  const { studip, leavers, preview, run } = await readyToDelete();
  const [course] = studip.university.campus.courses.slice(-1);
  const pair = ['x', 'y'].map((name) => studip.add(name, 'Lehrend', { permission: 'dozent' }));
  course.members = new Map(pair.map((user) => [user, 'dozent']));
  expect((await preview([pair[0]])).rows[0].holds).toEqual([]);
  const people = [
    leavers[0],
    leavers[0],
    studip.user('root'),
    studip.user('root2'),
    studip.user('admin'),
    ...pair,
    { ...leavers[1], username: 'former' },
    { ...leavers[2], id: 'f'.repeat(32) },
  ];
  const plan = await preview(people);
  expect(plan.rows.map(({ holds }) => holds.join())).toEqual([
    '',
    'self',
    'privileged',
    'privileged',
    'sole-lecturer',
    'sole-lecturer',
    'renamed',
    'missing',
  ]);
  expect(plan.rows[4].orphanedCourses).toEqual([`${course.number} ${course.title}`]);
  const admin = studip.user('admin').id;
  await run(plan, '2 Uni', [admin, studip.user('root').id, leavers[1].id, studip.user('autor').id]);
  expect([studip.deletes(), await codeOf(run(plan, '2 Uni', [admin]))]).toEqual([
    [leavers[0].id, admin],
    'plan-expired',
  ]);
});

test('who changed since the preview is skipped, and who is deleted leaves the cache', async () => {
  const { studip, kartei, copy, leavers, preview, run } = await readyToDelete();
  await copy.run();
  const lecturer = studip.add('Neu', 'Lehrend', { permission: 'dozent' });
  const plan = await preview([...leavers, lecturer]);
  leavers[0].username = 'someone-else';
  leavers[1].permission = 'root';
  studip.university.campus.courses[0].members = new Map([[lecturer, 'dozent']]);
  expect(await run(plan, '4 Uni')).toEqual([
    'kept person-changed',
    'kept person-changed',
    'deleted',
    'kept person-changed',
  ]);
  expect([studip.deletes(), (await usernames(kartei, 'verlassen')).sort()]).toEqual([
    [leavers[2].id],
    ['leaver-a', 'leaver-b'],
  ]);
});

test('stop ends the run after the current person', async () => {
  const { preview, run } = await readyToDelete();
  const stop = new AbortController();
  expect(await run(await preview(), '3 Uni', [], () => stop.abort(), stop.signal)).toEqual([
    'deleted',
    'not-started',
    'not-started',
  ]);
});

test.each([
  [
    'is carried out but its answer lost',
    (exchange) => exchange.fetch().then(() => reset(exchange)),
    'deleted connection-lost',
    'deleted lookup',
  ],
  [
    'is carried out behind a gateway that gives up',
    (exchange) => exchange.fetch().then(() => reply(504)(exchange)),
    'deleted busy',
    'deleted lookup',
  ],
  ['never arrives', reset, 'kept connection-lost', 'kept lookup'],
  ['is answered by a portal', reply(200, '<html>', { 'content-type': 'text/html' }), 'kept login-page', 'kept lookup'],
  ['is forbidden', reply(403, '{"errors":[]}'), 'kept forbidden', 'kept answer'],
] as [string, Fault, string, string][])(
  'a DELETE that %s is not repeated, is reported truly, and stops the run',
  async (_, fault, result, entry) => {
    const { preview, run, onSecondDelete, journal } = await readyToDelete();
    let sent = 0;
    onSecondDelete((exchange) => (sent++, fault(exchange)));
    expect([await run(await preview()), await journal(), sent]).toEqual([
      ['deleted', result, 'not-started'],
      ['deleted answer', entry],
      1,
    ]);
  },
);

test('an entry stays open while the server is away or the account is no longer root, and is settled afterwards', async () => {
  const { studip, relay, kartei, leavers, preview, run, onSecondDelete, journal } = await readyToDelete();
  onSecondDelete((exchange) => (relay.fault = reset)(exchange));
  expect(await run(await preview())).toEqual(['deleted', 'open connection-lost', 'not-started']);
  relay.fault = undefined;
  // To anyone but root, a locked person is a 404 too.
  leavers[1].locked = true;
  studip.user('root').permission = 'admin';
  await kartei.removals.settle();
  expect((await journal())[1]).toBe('open null');
  studip.user('root').permission = 'root';
  await kartei.accounts.list()[0].fetchSelf();
  await kartei.removals.settle();
  expect((await journal())[1]).toBe('kept lookup');
  // The request was only slow, or a colleague was at work.
  studip.university.remove(leavers[1]);
  await kartei.removals.settle();
  expect([(await journal())[1], studip.deletes()]).toEqual(['gone lookup', [leavers[0].id]]);
});

test('the journal is encrypted, append-only and searchable, and outlives its account', async () => {
  const { kartei, account, relay, preview, run } = await readyToDelete();
  await run(await preview());
  await kartei.accounts.remove(account);
  const { journal } = openKartei({ home: kartei.home });
  expect(await journal.entries('VERLASSEN leaver-b')).toMatchObject([
    {
      accountName: 'Uni',
      site: relay.site,
      source: 'app',
      actor: { username: 'root' },
      person: { username: 'leaver-b' },
      outcome: 'deleted',
    },
  ]);
  expect(filesHolding(kartei.home, ['leaver-b', 'Verlassen'])).toEqual([]);
  await withJournalFile(kartei.home, (db) => {
    for (const table of ['intents', 'outcomes'])
      for (const sql of [`DELETE FROM ${table}`, `UPDATE ${table} SET data = ''`])
        expect(() => db.exec(sql)).toThrow('append only');
  });
});

test('nobody is deleted while the journal cannot be written or read', async () => {
  const { studip, kartei, account, leavers, preview, run } = await readyToDelete();
  await run(await preview([leavers[0]]), 'leaver-a');
  leavers[1].family = leavers[1].given = leavers[1].email = '長'.repeat(600);
  await kartei.journal.writing(async () => {
    const { writer } = await (kartei.journal['opening'] = kartei.journal['openWriter']());
    writer.db.exec('PRAGMA store.max_page_count = 1');
    expect(await run(await preview(leavers.slice(1)), '2 Uni')).toEqual(['kept disk-full', 'not-started']);
  });
  const id = /journal-(.*?)\.db/.exec(readdirSync(kartei.home).join())![1];
  const { removals, accounts, journal } = openKartei({ home: kartei.home });
  const plan = await removals.preview(accounts.get(account.id), [leavers[2]], () => {});
  journal.close();
  await keytar.deletePassword('Kartei', `journal/${id}`);
  expect([
    await codeOf(removals.run({ plan: plan.id, ticked: [], confirmation: 'leaver-c' }, () => {})),
    studip.deletes(),
  ]).toEqual(['journal-unreadable', [leavers[0].id]]);
});

test.each([
  ['before begin', 1],
  ['after begin', 1],
  ['with the request on its way', 1],
  ['with the answer on its way', 2],
  ['before settle', 2],
  ['after settle', 2],
])('killed %s of the second person, journal and server agree and nothing resumes', async (step, deleted) => {
  const { studip, kartei, leavers, onSecondDelete } = await readyToDelete();
  const everyone = [...studip.university.users.keys()];
  const script = join(import.meta.dirname, '../support/delete-batch.ts');
  const batch = startProcess(process.execPath, [
    '--import',
    'tsx',
    script,
    kartei.home,
    step,
    ...leavers.map(({ username }) => username),
    'admin',
  ]);
  if (step.startsWith('with'))
    onSecondDelete(async ({ fetch }) => (step.includes('answer') && (await fetch()), batch.child.kill('SIGKILL')));
  expect(await batch).toMatchObject({ code: process.platform === 'win32' ? 1 : null, err: '' });
  await kartei.removals.settle();
  const entries = await kartei.journal.entries();
  const gone = everyone.filter((id) => !studip.university.users.has(id));
  expect([gone, studip.deletes()]).toEqual(Array(2).fill(leavers.slice(0, deleted).map(({ id }) => id)));
  expect(
    entries
      .filter(({ outcome }) => outcome === 'deleted')
      .map(({ person }) => person.id)
      .reverse(),
  ).toEqual(gone);
  expect(entries.filter(({ outcome }) => outcome === 'open')).toEqual([]);
});
