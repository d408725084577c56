import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { NO_POLICY } from '../../electron/accounts/policy';
import { decide } from '../../electron/cleanups/deciding';
import { draftOfSelection } from '../../electron/cleanups/sources';
import { markWarned } from '../../electron/cleanups/warning';
import { isAcceptableWithOthers } from '../../electron/contract/candidate';
import { needsWarning, toBeMarked } from '../../electron/contract/cleanup';
import { TEMPLATES } from '../../electron/contract/warning-text';
import { textsOf } from '../../electron/exports/record';
import { filesHolding, scratchFolder } from '../support/cleanup';
import { fakeClock, inDays, readyToCleanUp, statesOf } from '../support/cleanups';
import { holdsOf } from '../support/deleting';
import { codeOf, draft, openKartei } from '../support/kartei';
import { reply, reset } from '../support/relay';
import { daysAgo } from '../support/reviews';
import { xlsx, xlsxRow } from '../support/workbooks';

const RELEASE = { kind: 'release' };
const DORMANT = { reason: 'dormant', detail: '365' };

describe('a clean-up', () => {
  test('keeps every row and decision through a wipe and a restart, and none of it in the clear', async () => {
    const { kartei, account, fromList, decideOn } = await readyToCleanUp();
    const cleanup = await fromList('Kennung\nleaver-a\nleaver-b\nleaver-a\nnirgends');
    await decideOn(cleanup, ['leaver-b'], { kind: 'keep', note: 'Elternzeit' });
    await kartei.wipe(account.id);
    await kartei.close();
    expect(filesHolding(kartei.home, ['Elternzeit', 'leaver-a', 'Winter'])).toEqual([]);
    const rows = await (await openKartei({ home: kartei.home }).cleanups.open(cleanup.id)).rows();
    expect(rows.map(({ state, line, note }) => `${state} ${line!.status} ${note}`.trim())).toEqual([
      'ready found',
      'kept found Elternzeit',
      'unmatched duplicate',
      'unmatched not-found',
    ]);
  });

  test.each([
    ['address', { email: 'new@uni.example' }, 'held dormant'],
    ['permission', { permission: 'admin' }, 'held privileged dormant'],
    ['username', { username: 'married' }, 'held renamed'],
    ['title', { prefix: 'Dr.' }, 'ready'],
  ])('takes a new %s into account for a release', async (_, change, state) => {
    const { studip, leavers, start, decideOn, check } = await readyToCleanUp();
    leavers[0].signedInAt = daysAgo(500);
    const cleanup = await start('Winter', [leavers[0]], DORMANT);
    await decideOn(cleanup, ['leaver-a'], RELEASE);
    studip.university.add({ ...leavers[0], ...change });
    await check(cleanup);
    expect(await statesOf(cleanup)).toEqual([state]);
  });

  test('releases only what the user saw, and no holds together that need a look each', async () => {
    const { leavers, start, decideOn, check } = await readyToCleanUp();
    const cleanup = await start('Winter', leavers, DORMANT);
    const seen = await cleanup.rows();
    for (const leaver of leavers) leaver.permission = 'admin';
    await check(cleanup);
    expect(await codeOf(decide(cleanup, [seen[0]], { kind: 'release' }, 'root'))).toBe('cleanup-changed');
    expect(await codeOf(decideOn(cleanup, ['leaver-a', 'leaver-b'], RELEASE))).toBe('release-singly');
  });

  test('holds whom another one keeps, also if that was decided after the release', async () => {
    const { start, decideOn, preview } = await readyToCleanUp();
    const [first, second] = [await start('First'), await start('Second')];
    await decideOn(first, ['leaver-a', 'leaver-b'], { kind: 'keep', note: '' });
    await decideOn(first, ['leaver-b'], { kind: 'unkeep' });
    expect([await statesOf(second), holdsOf(await preview())]).toEqual([
      ['held kept', 'ready', 'ready'],
      ['leaver-a kept', 'leaver-b', 'leaver-c'],
    ]);
    await decideOn(second, ['leaver-a'], RELEASE);
    await decideOn(await start('Third'), ['leaver-a'], { kind: 'keep', note: '' });
    expect((await statesOf(second))[0]).toBe('held kept');
  });

  test('is not run for others than those who were confirmed, nor long after its check', async () => {
    const clock = fakeClock();
    const { studip, start, decideOn, confirm } = await readyToCleanUp();
    const cleanup = await start();
    const run = await confirm(cleanup);
    await decideOn(cleanup, ['leaver-a'], { kind: 'keep', note: '' });
    expect(await codeOf(run())).toBe('cleanup-changed');
    const late = await confirm(cleanup);
    clock.pass(0.02);
    expect([await codeOf(late()), studip.deletes()]).toEqual(['plan-expired', []]);
  });

  test('holds a picked candidate with what the rest of the file says about them', async () => {
    const { studip, fromList, check } = await readyToCleanUp();
    studip.add('Ole', 'Offen', { username: 'ooffen' });
    studip.add('Uta', 'Unklar', { username: 'uunklar' });
    const rows = [
      ['Kennung', 'Vorname', 'Nachname'],
      ['leaver-a', 'Lea', 'Verlassen'],
      ['ooffen', 'Olaf', 'Offen'],
      ['uunklar', 'Ute', 'Unklar'],
    ];
    const sheets = [
      { rows: rows.map((cells) => xlsxRow(cells)).join('') },
      { name: 'Bleiben', rows: xlsxRow(['Ole Offen']) },
    ];
    const cleanup = await fromList(xlsx(sheets));
    const seen = (await cleanup.rows()).slice(1).map((row) => ({ ...row, candidate: row.line!.candidates[0].id }));
    await decide(cleanup, seen, { kind: 'pick' }, 'root');
    expect(await statesOf(cleanup)).toEqual(['ready', 'held not-checked', 'held not-checked']);
    await check(cleanup);
    expect(await statesOf(cleanup)).toEqual(['ready', 'held marked picked', 'held picked']);
  });

  test('accepts no row along with others that the file has set aside', async () => {
    const { fromList } = await readyToCleanUp();
    const cleanup = await fromList('Kennung\nleaver-a (NICHT löschen)\nleaver-b (bleibt)\nleaver-c');
    const seen = (await cleanup.rows()).slice(0, 2).map((row) => ({ ...row, candidate: row.line!.candidates[0].id }));
    expect(await codeOf(decide(cleanup, seen, { kind: 'pick' }, 'root'))).toBe('bad-input');
  });

  test('accepts no row along with others that gives quite another name', async () => {
    const { fromList } = await readyToCleanUp();
    const cleanup = await fromList('Kennung;Vorname;Nachname\nleaver-a;Petra;Lindner\nleaver-b;Lena;Verlassen');
    expect((await cleanup.rows()).map(({ line }) => isAcceptableWithOthers(line!))).toEqual([false, true]);
  });

  test('says of a row whose person Kartei deleted that it was, and offers no namesake', async () => {
    const { leavers, start, finish, fromList } = await readyToCleanUp();
    await finish(await start('First', [leavers[0]]));
    const [row] = await (await fromList('Kennung;Name\nleaver-a;Lea Verlassen\nleaver-b;Lea Verlassen')).rows();
    expect(row).toMatchObject({
      state: 'deleted',
      line: { candidates: [] },
      result: { by: 'root', isElsewhere: true },
    });
  });

  test('that cannot be read stops every deletion and is left untouched', async () => {
    const { kartei, studip, account, leavers, start } = await readyToCleanUp();
    await start();
    await kartei.close();
    const path = join(
      kartei.home,
      readdirSync(kartei.home).find((name) => /^cleanups-.*db$/.test(name))!,
    );
    const damaged = readFileSync(path).fill(7, 0, 200);
    writeFileSync(path, damaged);
    const again = openKartei({ home: kartei.home });
    expect(await codeOf(again.removals.preview(again.accounts.get(account.id), leavers, () => {}))).toBe(
      'cleanups-unreadable',
    );
    expect([studip.deletes(), readFileSync(path).equals(damaged)]).toEqual([[], true]);
  });
});

describe('a warning', () => {
  test('bars its people until the day, also outside the clean-up and after it is discarded', async () => {
    const clock = fakeClock();
    const { kartei, studip, start, warn, preview } = await readyToCleanUp();
    const cleanup = await start();
    await warn(cleanup, 14);
    await kartei.cleanups.discard(cleanup);
    const again = await start();
    clock.pass(13);
    expect([holdsOf(await preview())[0], await statesOf(again)]).toEqual([
      'leaver-a waiting',
      ['waiting', 'waiting', 'waiting'],
    ]);
    clock.pass(1);
    expect([await statesOf(again), studip.university.messages.length]).toEqual([['ready', 'ready', 'ready'], 3]);
  });

  test('spares whoever signs in, even if the server’s clock is behind, and for longer than 30 days', async () => {
    const clock = fakeClock();
    const { studip, leavers, start, mark, finish } = await readyToCleanUp();
    const cleanup = await start();
    await mark(cleanup);
    leavers[0].signedInAt = daysAgo(1);
    clock.pass(60);
    await finish(cleanup);
    expect([await statesOf(cleanup), studip.deletes().length]).toEqual([['came-back', 'deleted', 'deleted'], 2]);
  });

  test('holds its people where sign-ins cannot be told', async () => {
    const clock = fakeClock();
    const { start, warn, check } = await readyToCleanUp({ policy: { ...NO_POLICY, allowSignInTimes: false } });
    const cleanup = await start();
    await warn(cleanup);
    clock.pass(14);
    await check(cleanup);
    expect((await statesOf(cleanup))[0]).toBe('held sign-in-unknown');
  });

  test('to some holds back whoever is released afterwards, until they are warned too', async () => {
    const { start, warn, decideOn } = await readyToCleanUp();
    const cleanup = await start('Winter', undefined, DORMANT);
    await decideOn(cleanup, ['leaver-a'], RELEASE);
    await warn(cleanup);
    await decideOn(cleanup, ['leaver-b'], RELEASE);
    expect(await statesOf(cleanup)).toEqual(['waiting', 'held not-warned', 'held dormant']);
    await warn(cleanup);
    expect((await statesOf(cleanup))[1]).toBe('waiting');
  });

  test.each([
    ['is refused', reply(403, '{"errors":[{"status":"403"}]}'), 1, 'ready'],
    ['gets no answer', reset, 0, 'held not-warned'],
    ['ends in a server error', reply(500, '{"errors":[{"status":"500"}]}'), 0, 'held not-warned'],
  ])('that %s is sent again only if it certainly did not arrive', async (_, fault, sent, state) => {
    const clock = fakeClock();
    const { studip, relay, on, leavers, start, warn, check } = await readyToCleanUp();
    const cleanup = await start('Winter', [leavers[0]]);
    on(/^POST/, fault);
    expect((await warn(cleanup)).failures).toMatchObject([{ username: 'leaver-a', isUnsure: !sent }]);
    relay.fault = undefined;
    await warn(cleanup);
    clock.pass(14);
    await check(cleanup);
    expect([studip.university.messages.length, await statesOf(cleanup)]).toEqual([sent, [state]]);
  });

  test('goes to one person at a time, with their name as text', async () => {
    const { studip, start, warn } = await readyToCleanUp();
    const user = studip.add('<b>{due}</b>', '& **Söhne**', { username: 'odd' });
    await warn(await start('Winter', [user]), 14, {
      ...TEMPLATES.de,
      subject: 'An {name}',
      text: '{name}\r\n{username}',
    });
    expect(studip.university.messages).toMatchObject([
      {
        recipients: [user.id],
        subject: 'An <b>{due}</b> & **Söhne**',
        message: '<!--HTML-->&lt;b&gt;{due}&lt;/b&gt; &amp; **Söhne**<br>odd',
      },
    ]);
  });

  test('is not sent where the policy forbids it, but can be marked', async () => {
    const { studip, start, warn, mark } = await readyToCleanUp({ policy: { ...NO_POLICY, allowMessages: false } });
    const cleanup = await start();
    expect([await codeOf(warn(cleanup)), await mark(cleanup), studip.university.messages]).toEqual([
      'policy-messages',
      3,
      [],
    ]);
  });
});

describe('what is kept for repairs', () => {
  test.each(['5.3.12', '6.1', '6.3.alpha'])('holds posts and courses with their roles on %s', async (version) => {
    const { kartei, studip, account, leavers, start, finish } = await readyToCleanUp({ version });
    const { courses, positions } = studip.university.campus;
    courses[0].members.set(leavers[0], 'tutor');
    courses[1].members.set(leavers[0], 'autor');
    positions.push({ ...positions[0], user: leavers[0], role: 'tutor' });
    await finish(await start());
    const saved = (await kartei.decisions.membershipsOf(account.record.site, [leavers[0].id])).get(leavers[0].id)!;
    expect(saved.posts).toMatchObject([{ institute: positions[0].institute.name, role: 'tutor' }]);
    expect(Object.fromEntries(saved.courses!.map(({ id, role }) => [id, role]))).toEqual({
      [courses[0].id]: 'tutor',
      [courses[1].id]: 'autor',
    });
  });

  test.each([
    [3650, 90],
    [20, 20],
  ])('is erased with a finished clean-up: under a limit of %i days, after %i', async (maxRetentionDays, days) => {
    const clock = fakeClock();
    const { kartei, account, directory, studip, leavers, start, finish } = await readyToCleanUp({
      policy: { ...NO_POLICY, maxRetentionDays },
    });
    await finish(await start('Done', leavers.slice(0, 2)));
    await start('Open', [leavers[2]]);
    await kartei.protections.add(directory, [{ ...studip.user('tutor'), formattedName: '' }], 'why', null);
    const left = async () => {
      await kartei.retention.enforce();
      const { site } = account.record;
      const memberships = await kartei.decisions.membershipsOf(
        site,
        leavers.map(({ id }) => id),
      );
      return [
        (await kartei.cleanups.infos()).map(({ name }) => name),
        memberships.size,
        (await kartei.protections.on(site)).length,
      ];
    };
    clock.pass(days - 0.1);
    expect(await left()).toEqual([['Open', 'Done'], 2, 1]);
    clock.pass(0.2);
    expect(await left()).toEqual([['Open'], 0, 1]);
    expect([
      await kartei.decisions.file.read((db) => db.value('SELECT count(*) FROM lines')),
      (await kartei.journal.entries()).length,
    ]).toEqual([1, 2]);
  });
});

test.each(['en', 'de'] as const)(
  'a record in %s that is opened as a list holds all whom the clean-up spared',
  async (language) => {
    const { kartei, directory, leavers, start, decideOn, mark } = await readyToCleanUp();
    const cleanup = await start();
    await decideOn(cleanup, ['leaver-a'], { kind: 'keep', note: '' });
    await mark(cleanup, 0);
    leavers[1].signedInAt = daysAgo(0);
    const fresh = await readyToCleanUp();
    await kartei.cleanups.check(cleanup, directory.account, false, () => {});
    const path = join(scratchFolder(), 'record.csv');
    await (
      await kartei.exports.prepare({ of: 'record', cleanup: cleanup.id, language }, 'csv', 'en')
    )(path);
    for (const leaver of fresh.leavers) fresh.studip.university.remove(leaver);
    for (const leaver of leavers) fresh.studip.university.add({ ...leaver, signedInAt: 0 });
    const [a, b] = (await fresh.preview(await fresh.listed(readFileSync(path, 'utf8')))).rows;
    expect([a.holds, b.holds]).toEqual([expect.arrayContaining(['kept']), expect.arrayContaining(['kept'])]);
  },
);

describe('several clean-ups', () => {
  test('share the marks that nobody has released, also those of a row without a person', async () => {
    const { kartei, start, fromList, decideOn, preview } = await readyToCleanUp();
    const marked = await fromList('Kennung;Notiz\nleaver-a;NICHT löschen\nleaver-b (bleibt);\nleaver-c;', 'HR');
    const other = await start('Dormant');
    expect(await statesOf(other)).toEqual(['held marked', 'held marked', 'ready']);
    expect((await preview()).rows[0].causes).toMatchObject([{ text: 'NICHT löschen', cleanup: 'HR' }]);
    await decideOn(marked, ['leaver-a'], RELEASE);
    expect(await statesOf(other)).toEqual(['ready', 'held marked', 'ready']);
    await kartei.cleanups.discard(marked);
    expect(await statesOf(other)).toEqual(['ready', 'ready', 'ready']);
  });

  test('do not lose a keep with the one that made it, until the last of them is gone', async () => {
    const { kartei, start, decideOn, preview } = await readyToCleanUp();
    const first = await start('First');
    const second = await start('Second');
    await decideOn(first, ['leaver-a'], { kind: 'keep', note: '' });
    await kartei.cleanups.discard(first);
    expect((await statesOf(second))[0]).toBe('held kept');
    await kartei.cleanups.discard(second);
    expect(holdsOf(await preview())[0]).toBe('leaver-a');
  });

  test('say truly in their records who released, warned, protected and deleted', async () => {
    const clock = fakeClock();
    const { kartei, directory, leavers, start, fromList, decideOn, warn, finish, check } = await readyToCleanUp();
    const marked = await fromList('Kennung;Notiz\nleaver-a;ruht\nleaver-b;', 'HR');
    await kartei.protections.add(directory, [{ ...leavers[1], formattedName: '' }], 'Widerspruch', inDays(1));
    const other = await start('Dormant', [leavers[0]]);
    await decideOn(other, ['leaver-a'], RELEASE);
    await warn(other, 1);
    await check(marked);
    clock.pass(2);
    await finish(other);
    clock.pass(100);
    const rows = await (await kartei.cleanups.open(marked.id)).rows();
    const record = { info: await marked.info(), rows, memberships: new Map() };
    expect(rows.map((row) => textsOf(row, record, 'en'))).toMatchObject([
      {
        released: '',
        holds: 'Marked in the file',
        explanation: expect.stringContaining('in “Dormant”'),
        history: [
          expect.stringContaining('Warned in another clean-up: Dormant, due'),
          expect.stringContaining('Deleted'),
        ],
      },
      { state: 'Ready', history: [expect.stringContaining('Protected: Widerspruch, until')] },
    ]);
  });

  test('take no warning from a test system that is gone for their own, but are barred by a server’s other name', async () => {
    const clock = fakeClock();
    const { kartei, studip, relay, leavers, start, directory } = await readyToCleanUp();
    const clone = await kartei.accounts.save(draft(studip.site, { name: 'Test' }));
    const rehearsal = await kartei.cleanups.create(
      clone,
      'Probe',
      '',
      await draftOfSelection(leavers, kartei.directories.get(clone.id)),
    );
    await kartei.cleanups.check(rehearsal, clone, false, () => {});
    await markWarned(rehearsal, { numbers: [1, 2, 3], due: inDays(1) }, 'root');
    await kartei.accounts.remove(clone);
    clock.pass(2);
    expect((await (await start()).rows()).map(needsWarning)).toEqual([true, true, true]);

    await kartei.protections.add(directory, [{ ...leavers[0], formattedName: '' }], 'why', null);
    const alias = await kartei.accounts.save(draft(relay.site.replace('127.0.0.1', 'localhost'), { name: 'Alias' }));
    expect(holdsOf(await kartei.removals.preview(alias, leavers, () => {}, undefined, { dryRun: true }))[0]).toBe(
      'leaver-a protected',
    );
  });
});

test('a mail merge fixes who is marked, the earliest day, and from when a sign-in counts', async () => {
  const clock = fakeClock();
  const { kartei, leavers, start, check } = await readyToCleanUp();
  const cleanup = await start();
  const due = inDays(60);
  const source = { of: 'mail-merge', cleanup: cleanup.id, numbers: [1, 2], due, language: 'en' };
  await (
    await kartei.exports.prepare(source, 'csv', 'en')
  )(join(scratchFolder(), 'merge.csv'));
  expect(await statesOf(cleanup)).toEqual(['held not-warned', 'held not-warned', 'ready']);
  leavers[1].signedInAt = daysAgo(-1);
  clock.pass(40);
  await check(cleanup);
  await markWarned(
    cleanup,
    { numbers: toBeMarked(await cleanup.rows()).map(({ number }) => number), due: inDays(1) },
    'root',
  );
  expect([await statesOf(cleanup), (await cleanup.rows())[0].warning!.due]).toEqual([
    ['waiting', 'came-back', 'held not-warned'],
    due,
  ]);
  expect(await codeOf(markWarned(cleanup, { numbers: [3], due: inDays(-300) }, 'root'))).toBe('due-too-early');
});

test('someone who was kept through a check is not ready on old facts', async () => {
  const { start, decideOn, check } = await readyToCleanUp();
  const cleanup = await start();
  await decideOn(cleanup, ['leaver-a'], { kind: 'keep', note: '' });
  await check(cleanup);
  await decideOn(cleanup, ['leaver-a'], { kind: 'unkeep' });
  expect((await statesOf(cleanup))[0]).toBe('held not-checked');
  await check(cleanup);
  expect((await statesOf(cleanup))[0]).toBe('ready');
});

test('a row’s date stops holding it once the day has come', async () => {
  const clock = fakeClock();
  const { fromList, check } = await readyToCleanUp();
  const cleanup = await fromList(`Kennung;Austritt\nleaver-a;${inDays(10)}\nleaver-b;${inDays(400)}`);
  expect(await statesOf(cleanup)).toEqual(['held future-date', 'held future-date']);
  clock.pass(11);
  await check(cleanup);
  expect(await statesOf(cleanup)).toEqual(['ready', 'held future-date']);
});

test('protecting several people shortens no protection', async () => {
  const { kartei, account, directory, leavers } = await readyToCleanUp();
  const people = leavers.map((leaver) => ({ ...leaver, formattedName: '' }));
  await kartei.protections.add(directory, [people[0]], 'Emerita', null);
  await kartei.protections.add(directory, people, 'Projekt', inDays(9));
  expect((await kartei.protections.on(account.record.site)).map(({ reason }) => reason)).toEqual([
    'Emerita',
    'Projekt',
    'Projekt',
  ]);
});
