import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { NO_POLICY } from '../../electron/accounts/policy';
import { setAllowDelete } from '../../electron/removal/permit';
import { later } from '../support/cleanup';
import { holdsOf, readyToDelete } from '../support/deleting';
import { codeOf, draft, openKartei } from '../support/kartei';
import { reply, reset } from '../support/relay';
import { startStudip } from '../support/studip';

const FORBIDDEN = reply(403, '{"errors":[]}');

test('turning deleting off during a run stops it before the next person', async () => {
  const { studip, account, leavers, preview, run, onSecondDelete } = await readyToDelete();
  onSecondDelete(({ pass }) => setAllowDelete(account, NO_POLICY, false).then(() => pass()));
  expect([await run(await preview()), studip.user(leavers[2].username)]).toEqual([
    ['deleted', 'deleted', 'kept read-only'],
    leavers[2],
  ]);
});

test('an account that is no longer root previews nothing, starts no run, and ends one', async () => {
  const { studip, leavers, preview, run, onSecondDelete } = await readyToDelete();
  const root = studip.user('root');
  const plan = await preview();
  root.permission = 'admin';
  expect([await codeOf(run(plan)), await codeOf(preview()), studip.deletes()]).toEqual([
    'needs-root',
    'needs-root',
    [],
  ]);
  root.permission = 'root';
  leavers[2].locked = true;
  onSecondDelete(({ fetch, response }) =>
    fetch().then(() => ((root.permission = 'admin'), response.writeHead(204).end())),
  );
  expect(await run(await preview())).toEqual(['deleted', 'deleted', 'kept needs-root']);
});

test('a preview finds out that the server has turned deleting off, unless it is a dry run, which cannot be run', async () => {
  const { studip, kartei, account, leavers, preview, run } = await readyToDelete();
  const dry = await kartei.removals.preview(account, leavers, () => {}, undefined, { dryRun: true });
  expect(await codeOf(run(dry))).toBe('plan-expired');
  studip.university.deletingAllowed = false;
  expect(await codeOf(preview())).toBe('delete-disabled');
  expect((await kartei.removals.preview(account, leavers, () => {}, undefined, { dryRun: true })).rows).toHaveLength(3);
});

test('a preview is good for 15 minutes', async () => {
  const { studip, preview, run } = await readyToDelete();
  const plan = await preview();
  later(() => vi.useRealTimers());
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 16 * 60_000 });
  expect([await codeOf(run(plan)), studip.deletes()]).toEqual(['plan-expired', []]);
});

test('deleting can be turned off while the server is away', async () => {
  const { studip, account } = await readyToDelete();
  await studip.stop();
  await setAllowDelete(account, NO_POLICY, false);
  expect(account.record.allowDelete).toBe(false);
});

test('a run ends when an outcome cannot be recorded, and the entry is settled afterwards', async () => {
  const { kartei, preview, run, journal } = await readyToDelete();
  vi.spyOn(kartei.journal, 'settle').mockRejectedValueOnce(Object.assign(new Error(), { code: 'ENOSPC' }));
  const progress = [];
  expect(await run(await preview(), ' 3 Uni ', [], (step) => progress.push(step))).toEqual([
    'deleted disk-full',
    'not-started',
    'not-started',
  ]);
  await kartei.removals.settle();
  expect([await journal(), progress]).toEqual([['deleted lookup'], [{ done: 1, total: 3 }]]);
});

test('while one run is under way, another process neither deletes nor settles', async () => {
  const { studip, kartei, account, leavers, preview, run, onSecondDelete, journal } = await readyToDelete();
  const other = openKartei({ home: kartei.home });
  const plan = await other.removals.preview(other.accounts.get(account.id), [leavers[2]], () => {});
  let meanwhile;
  onSecondDelete(async ({ pass }) => {
    await other.removals.settle();
    meanwhile = [
      await journal(),
      await codeOf(other.removals.run({ plan: plan.id, ticked: [], confirmation: 'leaver-c' }, () => {})),
    ];
    await pass();
  });
  await run(await preview(leavers.slice(0, 2)), '2 Uni');
  expect([meanwhile, studip.deletes().length]).toEqual([[['deleted answer', 'open null'], 'in-use'], 2]);
});

test('another installation with the same ids neither settles an entry nor loses its people', async () => {
  const { kartei, account, relay, leavers, preview, run, onSecondDelete, journal } = await readyToDelete();
  const clone = await startStudip({ size: 60 });
  clone.university.add({ ...leavers[0] });
  const test = await kartei.accounts.save(draft(clone.site, { name: 'Test' }));
  await kartei.directories.copyOf(test.id).run();
  onSecondDelete((exchange) => (relay.fault = reset)(exchange));
  await run(await preview());
  await kartei.accounts.remove(account);
  await kartei.removals.settle();
  expect(await journal()).toEqual(['deleted answer', 'open null']);
  expect(await kartei.directories.get(test.id).person(leavers[0].id)).toMatchObject({ username: 'leaver-a' });
});

test('nobody is deleted with a login that now belongs to another root', async () => {
  const { studip, account, preview, run } = await readyToDelete();
  const plan = await preview();
  const first = studip.user('root');
  const second = studip.user('root2');
  first.username = 'former';
  second.username = 'root';
  expect([await codeOf(run(plan)), studip.deletes(), account.record.refused]).toEqual(['unauthorized', [], true]);
});

test('a profile that answers for another id is not taken for the person', async () => {
  const { studip, leavers, preview, run, on } = await readyToDelete();
  const plan = await preview([leavers[0]]);
  on(new RegExp(`^GET .*${leavers[0].id}$`), ({ pass }) => pass((document) => (document.data.id = leavers[1].id)));
  expect([await run(plan, 'leaver-a'), await codeOf(preview()), studip.deletes()]).toEqual([
    ['kept bad-answer'],
    'bad-answer',
    [],
  ]);
});

test('a DELETE that meets a stale token is not sent again after the refresh', async () => {
  const { studip, kartei, account, relay, leavers, on } = await readyToDelete();
  await kartei.accounts.remove(account);
  studip.user('sso').permission = 'root';
  const sso = await kartei.accounts.save(
    draft(relay.site, { method: 'browser', clientId: '1', login: '', password: '' }),
  );
  await setAllowDelete(sso, NO_POLICY, true);
  const plan = await kartei.removals.preview(sso, [leavers[0]], () => {});
  let sent = 0;
  on(/^DELETE/, (exchange) => (sent++ ? exchange.pass() : reply(401)(exchange)));
  const refreshes = () => studip.requests.filter(({ url }) => url.endsWith('/token')).length;
  const before = refreshes();
  const [{ outcome }] = await kartei.removals.run({ plan: plan.id, ticked: [], confirmation: 'leaver-a' }, () => {});
  expect([outcome, sent, refreshes() - before]).toEqual(['kept', 1, 1]);
});

test.each(['ETIMEDOUT', 'EHOSTUNREACH'])(
  'a DELETE whose answer ends in %s does not take the second route',
  async (code) => {
    const { leavers, preview, run, on } = await readyToDelete({ route: async () => [null, null] });
    const plan = await preview([leavers[0]]);
    let sent = 0;
    let socket = null;
    const noteSocket = (message) => message.request.method === 'DELETE' && (socket = message.socket);
    subscribe('undici:client:sendHeaders', noteSocket);
    later(() => unsubscribe('undici:client:sendHeaders', noteSocket));
    // The error that the system reports when a connection dies while the answer is awaited.
    on(
      /^DELETE/,
      ({ fetch }) => (
        sent++,
        fetch().then(() => socket.destroy(Object.assign(new Error(code), { code, syscall: 'read' })))
      ),
    );
    expect([await run(plan, 'leaver-a'), sent]).toEqual([['deleted connection-lost'], 1]);
  },
);

test('a deletion takes the saved index with it', async () => {
  const { kartei, account, directory, copy, preview, run } = await readyToDelete();
  await copy.run();
  await directory.use((cache) => cache.index.compact());
  const indexFiles = () =>
    readdirSync(join(kartei.home, 'accounts', account.id)).filter((name) => name.endsWith('.index'));
  expect(indexFiles()).toHaveLength(1);
  await run(await preview());
  expect(indexFiles()).toEqual([]);
});

test.each(['given', 'family', 'email'])('someone whose %s changed since the preview is skipped', async (field) => {
  const { studip, leavers, preview, run } = await readyToDelete();
  const plan = await preview();
  leavers[0][field] = 'other';
  studip.university.remove(leavers[1]);
  expect(await run(plan)).toEqual(['kept person-changed', 'kept person-changed', 'deleted']);
});

describe('the last check of a lecturer', () => {
  async function withLecturer(version = '6.1') {
    const session = await readyToDelete({ version });
    const lecturer = session.studip.add('Quirin', 'Lehrend', { username: 'lecturer', permission: 'dozent' });
    const [first, second] = session.studip.university.campus.courses;
    return { ...session, lecturer, first, second };
  }

  test.each([/users\/\w+(\/courses|\?include)/, /courses\/\w+\/memberships/])(
    'fails when the server stops answering %s',
    async (route) => {
      const { leavers, lecturer, first, preview, run, on } = await withLecturer();
      first.members.set(lecturer, 'dozent');
      const plan = await preview([lecturer, leavers[0]]);
      on(new RegExp(`(?!.*${leavers[0].id})${route.source}`), FORBIDDEN);
      expect(await run(plan, '2 Uni')).toEqual(['kept courses-unchecked', 'deleted']);
    },
  );

  test('tells two courses of the same name apart', async () => {
    const { lecturer, first, second, preview, run } = await withLecturer();
    first.members = new Map([[lecturer, 'dozent']]);
    const plan = await preview([lecturer]);
    Object.assign(second, { number: first.number, title: first.title, members: first.members });
    expect(await run(plan, 'lecturer', [lecturer.id])).toEqual(['kept person-changed']);
    expect(await run(await preview([lecturer]), 'lecturer', [lecturer.id])).toEqual(['deleted']);
  });

  test('also covers someone who teaches without being a lecturer by permission', async () => {
    const { studip, leavers, first, preview, run } = await withLecturer();
    first.members.set(leavers[0], 'dozent');
    const plan = await preview([leavers[0]]);
    first.members.delete(studip.user('dozent'));
    expect(await run(plan, 'leaver-a')).toEqual(['kept person-changed']);
  });

  test('holds neither a course’s students nor someone who teaches with a person who cannot be deleted', async () => {
    const { studip, leavers, lecturer, first, second, preview } = await withLecturer();
    first.members = new Map([
      [lecturer, 'dozent'],
      [leavers[0], 'autor'],
    ]);
    second.members = new Map([
      [studip.user('root'), 'dozent'],
      [leavers[1], 'dozent'],
    ]);
    expect(holdsOf(await preview([lecturer, leavers[0], leavers[1], studip.user('root')]))).toEqual([
      'lecturer sole-lecturer',
      'leaver-a',
      'leaver-b',
      'root self',
    ]);
  });

  test('one withheld course does not hide that another loses its lecturer', async () => {
    const { lecturer, first, second, preview, run, on } = await withLecturer();
    first.members = second.members = new Map([[lecturer, 'dozent']]);
    on(new RegExp(first.id), FORBIDDEN);
    const plan = await preview([lecturer]);
    expect([holdsOf(plan), await run(plan, 'lecturer', [lecturer.id])]).toEqual([
      ['lecturer sole-lecturer unchecked'],
      ['deleted'],
    ]);
  });
});

describe('the picture', () => {
  async function withPictures(version: string, removePictures: boolean, prepare?) {
    const session = await readyToDelete({ version });
    const { kartei, studip, leavers } = session;
    leavers[0].portrait = leavers[1].portrait = 1;
    const plan = await session.preview();
    prepare?.(session);
    const results = await kartei.removals.run(
      { plan: plan.id, ticked: [], confirmation: '3 Uni', removePictures },
      () => {},
    );
    const sent = studip.deletes().map((id) => leavers.find((each) => each.id === id)?.username ?? id);
    return { ...session, plan, results, sent };
  }

  test.each(['6.1', '6.3.alpha'])('is removed before its owner on %s, and the journal says so', async (version) => {
    const { kartei, plan, sent } = await withPictures(version, true);
    expect([plan.offersPictures, sent]).toEqual([true, ['avatar', 'leaver-a', 'avatar', 'leaver-b', 'leaver-c']]);
    expect((await kartei.journal.entries()).map((entry) => [entry.pictureRemoved, entry.person.avatar])).toEqual([
      [undefined, ''],
      [true, ''],
      [true, ''],
    ]);
  });

  test.each([
    ['6.1', false, true],
    ['5.5.8', true, false],
  ])('stays on %s when asked for is %s', async (version, isAsked, isOffered) => {
    const { plan, sent } = await withPictures(version, isAsked);
    expect([plan.offersPictures, sent]).toEqual([isOffered, ['leaver-a', 'leaver-b', 'leaver-c']]);
  });

  test('is not offered where nobody has one', async () =>
    expect((await (await readyToDelete()).preview()).offersPictures).toBe(false));

  test.each([
    [FORBIDDEN, ['picture-kept', 'picture-kept', 'deleted']],
    [reset, ['connection-lost', 'not-started', 'not-started']],
  ])('that cannot be removed keeps its owner', async (fault, outcomes) => {
    const { results, studip, journal } = await withPictures('6.1', true, ({ on }) => on(/avatar$/, fault));
    expect((await journal())[0]).toBe('kept null');
    expect([results.map(({ problem, outcome }) => problem?.code ?? outcome), !!studip.user('leaver-a')]).toEqual([
      outcomes,
      true,
    ]);
  });
});
