import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../build/places';
import { NO_POLICY } from '../../electron/accounts/policy';
import { encodeSheet } from '../../electron/exports/encode';
import { journalSheet, planSheet, removalSheet } from '../../electron/exports/removal-sheets';
import { reviewSheet } from '../../electron/exports/review-sheet';
import { listFileOf } from '../../electron/lists/list-file';
import { withDoubtsIn } from '../../electron/removal/listed-people';
import { setAllowDelete } from '../../electron/removal/permit';
import { readyToCleanUp } from '../support/cleanups';
import { holdsOf, readyToDelete } from '../support/deleting';
import { codeOf } from '../support/kartei';
import { going, office, saved } from '../support/office-command';
import { daysAgo, readyToReview } from '../support/reviews';
import { lookedUp, openList } from '../support/worker';

const csvOf = (sheet) => [...encodeSheet(sheet, 'csv')].join('');
const edited = ({ rows }, edit: (cells: string[], index: number) => string[]) => ({
  rows: [...rows].map(edit),
  cards: [],
});

test('a pick outlasts a look-up with other columns', async () => {
  const { directory, leavers } = await readyToDelete();
  const list = await lookedUp(directory, 'Name;Abteilung\nLea Verlassen;IT');
  list.pick(2, leavers[1].id);
  await list.lookUpOn([directory], { ...list.view, roles: ['name', 'ignore'] }, () => {});
  expect(list.results).toMatchObject([{ status: 'found', matchedBy: 'choice', person: { username: 'leaver-b' } }]);
});

test('someone whom two lists name has the doubts of both', async () => {
  const { preview, listed } = await readyToDelete();
  const people = [...(await listed('leaver-a')), ...(await listed('Kennung;Notiz\nleaver-a;ruht'))];
  expect(holdsOf(await preview(people))).toEqual(['leaver-a marked']);
});

test('someone who is chosen beside an open list has its doubts', async () => {
  const { kartei, account, directory, leavers } = await readyToDelete();
  const list = await lookedUp(directory, 'Kennung;Notiz\nleaver-a;ruht\nleaver-b;');
  const chosen = leavers.map(({ id, username }) => ({ id, username }));
  const plan = await kartei.removals.preview(
    account,
    await withDoubtsIn(list, chosen, account, kartei.journal),
    () => {},
  );
  expect(holdsOf(plan)).toEqual(['leaver-a marked', 'leaver-b', 'leaver-c']);
});

test('a colleague who holds back a released person in a preview keeps them', async () => {
  const { preview, listed } = await readyToDelete();
  const plan = await preview(await listed('Kennung;Ende\nleaver-a;1.1.2098\nleaver-b;1.1.2098\nleaver-c;1.1.2098'));
  const sheet = planSheet(plan, { ticked: plan.rows.slice(0, 2).map(({ person }) => person.id) }, 'en');
  const changed = edited(sheet, (cells, row) => (row === 1 ? ['Held back', ...cells.slice(1)] : cells));
  expect(holdsOf(await preview(await listed(csvOf(changed))))).toEqual([
    'leaver-a kept future-date',
    'leaver-b future-date',
    'leaver-c future-date',
  ]);
});

test.each([
  ['Decision', 'bleibt', 'marked'],
  ['Decision', '', 'marked'],
  ['Decision', 'Not deleted', 'kept'],
  ['Causes', 'laut Dekanat', 'marked'],
  ['The row says', 'leaver-a – BLEIBT, nicht löschen!', 'marked'],
  ['The row says', 'leaver-a - bitte warten', 'marked'],
  ['Courses without a lecturer', 'Rücksprache mit Dekanat', 'marked'],
  ['Prüfung', 'steht aus', 'marked'],
])('a colleague who puts into the column %s of a preview "%s" holds that one row', async (heading, text, hold) => {
  const { preview, listed } = await readyToDelete();
  const sheet = planSheet(await preview(), { ticked: [] }, 'en');
  const [header] = sheet.rows;
  const column = header.includes(heading) ? header.indexOf(heading) : header.length;
  const changed = edited(sheet, (cells, row) =>
    Object.assign([...cells], { [column]: [heading, text][row] ?? cells[column] ?? '' }),
  );
  expect(holdsOf(await preview(await listed(csvOf(changed))))).toEqual([`leaver-a ${hold}`, 'leaver-b', 'leaver-c']);
});

test('a list of members is not at hand for a look-up', async () => {
  const { lists } = (await readyToDelete()).kartei;
  const { view } = await lists.open(listFileOf('staff', Buffer.from('leaver-a')), undefined, undefined, 'members');
  expect([await codeOf(() => lists.get(view.id, 'lookup')), await codeOf(() => lists.current)]).toEqual([
    'list-replaced',
    'list-empty',
  ]);
});

describe.each(['en', 'de'] as const)('an export in %s that is opened again', (language) => {
  const LIST = 'Kennung;Notiz\nleaver-a;ruht\nleaver-b;\nleaver-c;';
  const withoutCode = (sheet) => edited(sheet, (cells) => cells.slice(0, -2));
  const codeAlone = (sheet) => {
    const [header] = sheet.rows;
    const username = header.findIndex((heading) => /Username|Nutzername/.test(heading));
    return edited(sheet, (cells, row) => (row ? [cells.at(-1)!, cells[username]] : ['', 'Login']));
  };

  test.each([
    ['as it is', (sheet) => sheet],
    ['without its code, as earlier releases wrote it', withoutCode],
    ['with nothing but usernames and the code', codeAlone],
  ])('keeps the holds of a preview and a run, %s', async (_, change) => {
    const { kartei, leavers, preview, listed, start, decideOn } = await readyToCleanUp();
    await decideOn(await start(), ['leaver-b'], { kind: 'keep', note: '' });
    const plan = await preview(await listed(LIST));
    const choices = { ticked: [] };
    const fresh = await readyToDelete();
    for (const leaver of leavers) fresh.studip.university.remove(fresh.studip.user(leaver.username));
    for (const leaver of leavers) fresh.studip.university.add({ ...leaver });
    const reopened = async (sheet) => holdsOf(await fresh.preview(await fresh.listed(csvOf(change(sheet)))));
    const expected = ['leaver-a marked', 'leaver-b kept', 'leaver-c'];
    expect(await reopened(planSheet(plan, choices, language))).toEqual(expected);
    const results = await kartei.removals.run({ plan: plan.id, ...choices, confirmation: 'leaver-c' }, () => {});
    expect(await reopened(removalSheet(results, language))).toEqual(expected);
  });

  test('keeps the holds that a journal records', async () => {
    const { kartei, directory, studip, leavers, preview, run, listed } = await readyToDelete();
    await run(await preview(await listed(LIST)), '3 Uni', [leavers[0].id]);
    for (const leaver of leavers) studip.university.add(leaver);
    const list = await openList(csvOf(journalSheet(await kartei.journal.entries(), language)));
    const roles = list.view.sample[0].map((heading) =>
      /^(Username|Nutzername)$/.test(heading) ? 'username' : 'ignore',
    );
    await list.lookUpOn([directory], { ...list.view, roles }, () => {});
    const plan = await preview(await list.targets());
    expect(holdsOf(plan).sort()).toEqual(['leaver-a marked', 'leaver-b', 'leaver-c']);
  });
});

test('the export of a look-up keeps what colours, notes and other sheets said', async () => {
  const { kartei } = await office();
  for (const name of ['colour.xlsx', 'cell-note.xlsx', 'other-sheet.xlsx', 'struck-and-plain.xlsx']) {
    const out = saved('out.csv');
    await kartei(['lookup', join(ROOT, 'test', 'decisions', name), '--out', out]);
    expect(readFileSync(out, 'utf8')).toContain('kartei:marked');
    expect(going(await kartei(['delete', '--list', out, '--json']))).toEqual([
      'pschmitz',
      'nnull',
      'pwalter',
      'mwerner',
      'tmoller',
    ]);
  }
});

describe('a review’s reason', () => {
  const CASES = [
    ['dormant', { kind: 'dormant', days: 365 }, { signedInAt: daysAgo(400) }, { signedInAt: daysAgo(40) }, 'dormant'],
    ['never', { kind: 'dormant', days: 365 }, { signedInAt: 0 }, { signedInAt: daysAgo(40) }, 'never-signed-in'],
    ['expired', { kind: 'expired' }, { expiresAt: daysAgo(9) }, { expiresAt: daysAgo(-90) }, ''],
    ['locked', { kind: 'expired' }, { locked: true }, { locked: false }, ''],
    ['privileged', { kind: 'privileged' }, { permission: 'admin' }, { permission: 'autor' }, 'privileged'],
  ] as const;

  test.each(CASES)(
    '"%s" is checked again, from the review and from its export',
    async (reason, question, before, after, hold) => {
      const { kartei, account, directory, studip, ask } = await readyToReview({ version: '6.3.alpha' });
      studip.university.deletingAllowed = true;
      await setAllowDelete(account, NO_POLICY, true);
      const user = studip.add('Ole', 'Offen', { username: 'ooffen', signedInAt: daysAgo(50), ...before });
      const rows = (await (await ask(question)).rows(false)).filter(({ person }) => person.id === user.id);
      const annotated = edited(
        reviewSheet(rows, () => 'Uni', 'de'),
        (cells, row) => [...(row ? ['1', '2', '3'] : ['Los', 'Team', 'Ticket']), ...cells],
      );
      const previews = async () => {
        const fromList = await (await lookedUp(directory, csvOf(annotated))).targets();
        const fromReview = [{ id: user.id, username: user.username, review: rows[0].evidence }];
        const plans = [];
        for (const targets of [fromReview, fromList])
          plans.push(await kartei.removals.preview(account, targets, () => {}));
        return plans.map(({ rows: [{ holds, review }] }) => [holds.join(), review?.reason]);
      };
      expect(await previews()).toEqual([
        [hold, reason],
        [hold, reason],
      ]);
      Object.assign(user, after);
      expect(await previews()).toEqual([
        ['reason-gone', undefined],
        ['reason-gone', undefined],
      ]);
    },
  );

  test('is checked although a graver one holds the person too', async () => {
    const { kartei, account, leavers } = await readyToDelete();
    const { id, username } = Object.assign(leavers[0], { signedInAt: daysAgo(40) });
    const targets = ['dormant', 'unlisted'].map((reason) => ({ id, username, review: { reason, detail: '365' } }));
    expect(holdsOf(await kartei.removals.preview(account, targets, () => {}))).toEqual([
      'leaver-a reason-gone unlisted',
    ]);
  });

  test('from comparing two installations holds the person', async () => {
    const {
      kartei,
      account,
      leavers: [{ id, username }],
    } = await readyToDelete();
    const plan = await kartei.removals.preview(
      account,
      [{ id, username, review: { reason: 'only-first', detail: 'Test' } }],
      () => {},
    );
    expect(holdsOf(plan)).toEqual(['leaver-a compared']);
  });

  test('is not read into an ordinary list', async () => {
    const { preview, listed } = await readyToDelete();
    const plan = await preview(
      await listed('Kennung;Reason\nleaver-a;Expired\nleaver-b;Not on payroll\nleaver-c;Locked'),
    );
    expect(holdsOf(plan)).toEqual(['leaver-a', 'leaver-b', 'leaver-c']);
  });
});

test.each(['leaves', 'is renamed'])(
  'a bare username is held once its owner %s and someone else has it',
  async (how) => {
    const { studip, copy, leavers, preview, listed } = await readyToDelete();
    await copy.run();
    if (how === 'leaves') studip.university.remove(leavers[0]);
    else studip.university.add({ ...leavers[0], username: 'married' });
    studip.add('Nina', 'Neu', { username: 'leaver-a' });
    await copy.run();
    const plan = await preview(await listed('leaver-a\nleaver-b'));
    expect([holdsOf(plan), plan.rows[0].causes[0].text]).toEqual([
      ['leaver-a reassigned', 'leaver-b'],
      'Lea Verlassen',
    ]);
    expect(holdsOf(await preview(await listed('Kennung;Name\nleaver-a;Nina Neu')))).toEqual(['leaver-a']);
  },
);
