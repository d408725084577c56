import { describe, expect, test } from 'vitest';
import { readyToCleanUp, statesOf } from '../support/cleanups';
import { holdsOf } from '../support/deleting';
import { office, saved } from '../support/office-command';

const BROKEN = ({ response }) =>
  response.writeHead(500, { 'content-type': 'application/json' }).end('{"errors":[{"title":"Error"}]}');

async function campus(version: string) {
  const session = await readyToCleanUp({ version });
  const { studip } = session;
  const [running, other, , past] = studip.university.campus.courses;
  const lecturer = studip.add('Lars', 'Lehrer', { username: 'lecturer', permission: 'dozent' });
  const chatRequests = () => studip.requests.filter(({ url }) => /courses\/\w+\/blubber/.test(url)).length;
  return { ...session, running, other, past, lecturer, chatRequests };
}

describe.each(['5.3.12', '6.1', '6.3.alpha'])('on Stud.IP %s', (version) => {
  test('the owner of a chat with others’ comments is skipped, and can then be released', async () => {
    const { studip, leavers, running, other, past, preview, start, finish, decideOn, kartei, chatRequests } =
      await campus(version);
    const [a, b, c] = leavers;
    for (const course of [running, other, past]) for (const leaver of leavers) course.members.set(leaver, 'autor');
    running.chat = { owner: a, commenters: [a, studip.user('dozent')] };
    other.chat = { owner: b, commenters: [b] };
    past.chat = { owner: c, commenters: [studip.user('dozent')] };
    const plan = await preview();
    expect([holdsOf(plan), chatRequests()]).toEqual([['leaver-a', 'leaver-b', 'leaver-c'], 0]);
    const cleanup = await start();
    await finish(cleanup);
    expect(await statesOf(cleanup)).toEqual(['held chat-owner', 'deleted', 'deleted']);
    expect([running.chat.commenters.length, chatRequests()]).toEqual([2, 2]);

    await decideOn(cleanup, ['leaver-a'], { kind: 'release' });
    await finish(cleanup);
    expect(studip.deletes()).toEqual([b.id, c.id, a.id]);
    expect((await kartei.journal.entries())[0]).toMatchObject({
      holds: ['chat-owner'],
      causes: [{ text: expect.stringContaining(running.title) }],
    });
  });

  test('a course’s last lecturer is held, and its students are not', async () => {
    const { leavers, running, lecturer, preview } = await campus(version);
    running.members = new Map([
      [lecturer, 'dozent'],
      [leavers[0], 'autor'],
    ]);
    const plan = await preview([lecturer, leavers[0]]);
    expect([holdsOf(plan), plan.rows[0].orphanedCourses]).toEqual([
      ['lecturer sole-lecturer', 'leaver-a'],
      [`${running.number} ${running.title}`],
    ]);
  });

  test.each([{ id: '2afaa0dce05f0b12a7318075e52879e2', username: 'platzhalter' }, { username: 'N.N.' }])(
    'the placeholder %o is never deleted, and is no co-lecturer',
    async (traits) => {
      const { studip, running, lecturer, preview, run } = await campus(version);
      const placeholder = studip.add('', 'N.N.', { ...traits, permission: 'dozent' });
      running.members = new Map([
        [lecturer, 'dozent'],
        [placeholder, 'dozent'],
      ]);
      expect(holdsOf(await preview([lecturer]))).toEqual(['lecturer sole-lecturer']);
      const plan = await preview([placeholder, lecturer]);
      expect(holdsOf(plan)[0]).toBe(`${traits.username} system`);
      expect(await run(plan, 'lecturer', [placeholder.id, lecturer.id])).toEqual(['held', 'deleted']);
    },
  );
});

test('a course that answers 500 holds its lecturer and nobody else', async () => {
  const { leavers, running, lecturer, preview, on } = await campus('6.1');
  running.members = new Map([
    [lecturer, 'dozent'],
    [leavers[0], 'autor'],
  ]);
  on(new RegExp(`${running.id}/memberships`), BROKEN);
  expect(holdsOf(await preview([lecturer, ...leavers]))).toEqual([
    'lecturer unchecked',
    'leaver-a',
    'leaver-b',
    'leaver-c',
  ]);
});

test('a chat that cannot be read is not taken for none', async () => {
  const { leavers, running, preview, run, on } = await campus('6.1');
  running.members.set(leavers[0], 'autor');
  on(/blubber-threads/, BROKEN);
  expect(await run(await preview())).toEqual(['held chat-owner', 'deleted', 'deleted']);
});

test('the command skips a chat’s owner in a list, deletes them by name, and never the placeholder', async () => {
  const { studip, kartei, gone } = await office();
  const [course] = studip.university.campus.courses;
  course.members.set(studip.user('sgeht'), 'autor');
  course.chat = { owner: studip.user('sgeht'), commenters: [studip.user('nnull')] };
  const done = await kartei([
    'delete',
    '--list',
    saved('list.txt', 'sgeht\nlgeht'),
    '--yes',
    '--expect',
    '2',
    '--json',
  ]);
  expect([done.code, gone()]).toEqual([1, ['lgeht']]);
  expect(done.json()[0]).toMatchObject({ outcome: 'held', holds: ['chat-owner'], code: 'chat-owner' });
  expect([(await kartei(['delete', 'sgeht', '--yes'])).code, gone()]).toEqual([0, ['lgeht', 'sgeht']]);
  studip.add('', 'N.N.', { username: 'N.N.' });
  expect(await kartei(['delete', 'N.N.', '--yes'])).toMatchObject({
    code: 1,
    err: expect.stringContaining('placeholder'),
  });
});
