import { expect, test, vi } from 'vitest';
import { NO_POLICY } from '../../electron/accounts/policy';
import { isSuspiciouslyMany } from '../../electron/contract/review';
import { encodeSheet } from '../../electron/exports/encode';
import { reviewSheet } from '../../electron/exports/review-sheet';
import { listFileOf } from '../../electron/lists/list-file';
import { OpenList } from '../../electron/lists/open-list';
import { setAllowDelete } from '../../electron/removal/permit';
import { codeOf } from '../support/kartei';
import { daysAgo, readyToReview, shown } from '../support/reviews';
import { xlsx, xlsxRow } from '../support/workbooks';

/** The tutors are the scope: Timo Brückmann, and those who are added. */
async function withTutors(...names: string[]) {
  const session = await readyToReview({ size: 14 });
  const { kartei, studip } = session;
  studip.university.deletingAllowed = true;
  for (const [index, name] of names.entries())
    studip.add(...name.split('|'), { username: `t${index}`, permission: 'tutor', signedInAt: daysAgo(99) });
  const review = async (content: string | Uint8Array, otherSheets = true) => {
    const { view } = await kartei.lists.open(listFileOf('members', Buffer.from(content)));
    const { hasHeader, roles } = view;
    const layout = { hasHeader, roles, includeHidden: false };
    return session.ask({ kind: 'unlisted', scope: { permissions: ['tutor'] }, list: view.id, layout, otherSheets });
  };
  return { ...session, review };
}

test('hidden rows count as named, and whoever is elsewhere in the file is set apart', async () => {
  const { review } = await withTutors('Ada|Alt', 'Ben|Bruns', 'Cem|Celik', 'Dora|Dirks', 'Emil|Eck');
  const file = xlsx([
    {
      rows:
        xlsxRow(['Nutzername', 'Vorgesetzte']) + xlsxRow(['tutor', 'Dr. Dora Dirks']) + xlsxRow(['t0'], 'hidden="1"'),
    },
    { rows: xlsxRow(['Bruns', 'Ben']) },
    { state: 'hidden', rows: xlsxRow(['t2']) },
  ]);
  const all = await review(file);
  expect([await shown(all), await shown(all, true)]).toEqual([
    ['t4 unlisted'],
    ['t1 mentioned', 't2 mentioned', 't3 mentioned'],
  ]);
  expect(all.summary().list).toMatchObject({ rows: 2, unreadable: 0, unmatched: 0 });
  expect(await shown(await review(file, false))).toEqual(['t1 unlisted', 't2 unlisted', 't4 unlisted']);
});

test('a member whom a sync brings while the list is read is no leaver', async () => {
  const { kartei, open, studip, copy } = await withTutors('Zita|Zuletzt');
  await copy.run();
  vi.spyOn(OpenList.prototype, 'possibleMembers').mockImplementationOnce(async function (...args) {
    studip.add('Nora', 'Neu', { username: 'nneu', permission: 'tutor' });
    await copy.run();
    return this.possibleMembers(...args);
  });
  const { view } = await kartei.lists.open(listFileOf('members', Buffer.from('Nutzername\ntutor\nnneu')));
  const result = await open({ kind: 'unlisted', scope: { permissions: ['tutor'] }, list: view.id, layout: view });
  expect([await shown(result), await shown(result, true)]).toEqual([['t0 unlisted'], ['nneu candidate']]);
});

test('a family name that is all short words is mentioned by any of them', async () => {
  const { review } = await withTutors('Anna|Le The', 'Zita|Zuletzt');
  const result = await review('Nutzername;Vorgesetzte\ntutor;Anna Le');
  expect([await shown(result), await shown(result, true)]).toEqual([['t1 unlisted'], ['t0 mentioned']]);
});

test.each([
  ['a short form', 'Uli Brandes', 'Ulrike|Brandes'],
  ['another spelling', 'Piotr Kowaltschik', 'Piotr|Kowalczyk'],
  ['a further given name', 'Anna Maria Oltmanns', 'Anna|Oltmanns'],
  ['a married name', 'Eva Neumann-Altmann', 'Eva|Altmann'],
  ['an initial', 'Oltmanns, A.', 'Anna|Oltmanns'],
  ['a lost letter', 'J?rg Kr?ger', 'Jörg|Krüger'],
  ['a remark', 'Anna Oltmanns (Elternzeit)', 'Anna|Oltmanns'],
  ['a comment sign', '# Anna Oltmanns', 'Anna|Oltmanns'],
])('a row with %s does not make its person a leaver', async (_, row, name) => {
  const { review } = await withTutors(name, 'Zita|Zuletzt');
  const result = await review(`Name\nTimo Brückmann\n"${row}"\nAlina Sommerkamp`);
  expect([await shown(result), await shown(result, true)]).toEqual([['t1 unlisted'], ['t0 candidate']]);
  const { unreadable, unmatched, examples } = result.summary().list;
  expect([unreadable + unmatched, examples]).toEqual([1, [3]]);
});

test('every namesake of an ambiguous row is set apart, also beyond those that a look-up offers', async () => {
  const { review } = await withTutors(...Array(70).fill('Kim|Doppelt'), 'Zita|Doppelt');
  expect(await shown(await review('Name\nTimo Brückmann\nKim Doppelt'))).toEqual(['t70 unlisted']);
});

test('the namesake of someone whom a row names for certain is not on the list', async () => {
  const { review } = await withTutors('Kim|Doppelt', 'Kim|Doppelt');
  expect(await shown(await review('Nutzername;Name\ntutor;Timo Brückmann\nt0;Kim Doppelt'))).toEqual(['t1 unlisted']);
});

test('more than a fifth is suspicious, and a list that names nobody is refused', async () => {
  const { review } = await withTutors('Ada|Alt', 'Ben|Bruns', 'Cem|Celik', 'Dora|Dirks');
  const isMany = async (text: string) => isSuspiciouslyMany((await review(`Nutzername\n${text}`)).summary());
  expect([await isMany('tutor\nt0\nt1\nt2'), await isMany('tutor\nt0\nt1')]).toEqual([false, true]);
  expect(await codeOf(review('Nutzername\nqqq1\nqqq2'))).toBe('list-names-nobody');
});

test('people from a review are held back under their reason, and the journal records it', async () => {
  const { review, ask, kartei, account, studip } = await withTutors('Ada|Alt', 'Ben|Bruns', 'Cem|Celik', 'Dora|Dirks');
  await setAllowDelete(account, NO_POLICY, true);
  studip.user('t2').signedInAt = 0;
  studip.user('t3').email = studip.user('t0').email;
  const pick = async (result, username) =>
    (await result.rows(false)).find(({ person }) => person.username === username);
  const dormant = await ask({ kind: 'dormant', days: 90 });
  const rows = [
    await pick(await review('Nutzername\ntutor'), 't0'),
    await pick(dormant, 't1'),
    await pick(dormant, 't2'),
    await pick(await ask({ kind: 'duplicates' }), 't3'),
  ];
  const targets = rows.map(({ person: { id, username }, evidence }) => ({ id, username, review: evidence }));
  // Choosing one of them by hand as well does not drop the reason.
  const plan = await kartei.removals.preview(account, [{ ...targets[0], review: undefined }, ...targets], () => {});
  expect(plan.rows.map(({ holds }) => holds)).toEqual([['unlisted'], ['dormant'], ['never-signed-in'], ['duplicate']]);
  expect(await codeOf(kartei.removals.run({ plan: plan.id, ticked: [], confirmation: '4 Uni' }, () => {}))).toBe(
    'not-confirmed',
  );
  await kartei.removals.run({ plan: plan.id, ticked: [targets[1].id], confirmation: 't1' }, () => {});
  expect(studip.deletes()).toEqual([targets[1].id]);
  expect(await kartei.journal.entries()).toMatchObject([
    { holds: ['dormant'], review: { reason: 'dormant', detail: '90' } },
  ]);
});

test.each([
  ['several names in a cell', ['Ada Alt, Ben Bruns\nund Anna Oltmanns']],
  ['a title between the names', ['Oltmanns', 'Dr.', 'Anna']],
  ['a number between the names', ['Oltmanns', '4711', 'Anna']],
  ['a room', ['Anna Oltmanns, Raum 12']],
  ['a further given name', ['Oltmanns', 'Anna Maria']],
  ['a married name', ['Anna Neumann-Oltmanns']],
  ['an initial', ['A. Oltmanns']],
  ['an initial after a comma', ['Oltmanns, A.']],
  ['an earlier address', ['Anna Oltmanns <ao@else.example>']],
  ['an address made of the name', ['anna.oltmanns@else.example']],
  ['a sign-in name with a domain', ['t0@ad.example']],
  ['a Windows login', ['UNI\\t0']],
  ['several usernames in a cell', ['t7, t0; t8']],
  ['a long cell', [`${'Zeile ohne Ende; '.repeat(90)}Anna Oltmanns`]],
])('someone on another sheet or in another column, with %s, is set apart', async (_, cells) => {
  const { review } = await withTutors('Anna|Oltmanns', 'Zita|Oltmanns');
  const header = ['Nutzername', 'Bemerkung', 'Notiz', 'Hinweis'];
  const row = ['tutor'];
  for (const sheets of [
    [{ rows: xlsxRow(header) + xlsxRow(row) }, { rows: xlsxRow(cells) }],
    [{ rows: xlsxRow(header) + xlsxRow([...row, ...cells]) }],
  ]) {
    const result = await review(xlsx(sheets));
    expect([await shown(result), await shown(result, true)]).toEqual([['t1 unlisted'], ['t0 mentioned']]);
  }
});

test('an address that is nobody’s may be that of anyone who hides theirs', async () => {
  const { review, studip } = await withTutors('Anna|Oltmanns', 'Zita|Zuletzt');
  studip.user('t0').hidesMail = true;
  const known = `E-Mail\n${studip.user('tutor').email}`;
  const result = await review(`${known}\nxy123@uni.example`);
  expect([await shown(result), await shown(result, true)]).toEqual([['t1 unlisted'], ['t0 candidate']]);
  expect(await shown(await review(known))).toEqual(['t0 unlisted', 't1 unlisted']);
});

test.each(['en', 'de'] as const)('a review exported in %s and read as a list is still held back', async (language) => {
  const { review, kartei, account, directory, studip } = await withTutors('Anna|Oltmanns');
  Object.assign(studip.user('t0'), { prefix: 'Dr.', suffix: 'MBA' });
  await setAllowDelete(account, NO_POLICY, true);
  const sheet = reviewSheet(await (await review('Nutzername\ntutor')).rows(false), () => 'Uni', language);
  const list = await kartei.lists.open(listFileOf('review.csv', Buffer.from([...encodeSheet(sheet, 'csv')].join(''))));
  const roles = list.view.sample[0].map((heading) => (/Username|Nutzername/.test(heading) ? 'username' : 'ignore'));
  await list.lookUpOn([directory], { hasHeader: true, includeHidden: false, roles }, () => {});
  const plan = await kartei.removals.preview(account, await list.targets(), () => {});
  expect(plan.rows.map(({ holds }) => holds)).toEqual([['unlisted']]);

  const cards = await kartei.lists.open(listFileOf('review.vcf', Buffer.from([...encodeSheet(sheet, 'vcf')].join(''))));
  await cards.lookUpOn([directory], { hasHeader: true, includeHidden: false, roles: cards.view.roles }, () => {});
  expect((await kartei.removals.preview(account, await cards.targets(), () => {})).rows[0].holds).toEqual(['unlisted']);
});

test('of two reviews that show someone, the preview keeps the graver reason', async () => {
  const { kartei, account, studip } = await withTutors('Anna|Oltmanns');
  await setAllowDelete(account, NO_POLICY, true);
  const { id, username } = Object.assign(studip.user('t0'), { expired: true });
  const targets = ['expired', 'candidate', 'dormant'].map((reason) => ({
    id,
    username,
    review: { reason, detail: '' },
  }));
  expect((await kartei.removals.preview(account, targets, () => {})).rows[0].holds).toEqual(['maybe-listed']);
});

test('of those with a row’s name, the only one in the scope is meant', async () => {
  const { studip, review } = await withTutors('Ada|Alt', 'Ben|Bruns', 'Ben|Bruns', 'Cem|Meier');
  for (const [given, family] of [
    ['Ada', 'Alt'],
    ['Ben', 'Bruns'],
    ['Cem', 'Maier'],
  ])
    studip.add(given, family);
  const result = await review('Name\nTimo Brückmann\nAda Alt\nBen Bruns\nCem Maier');
  expect([await shown(result), await shown(result, true)]).toEqual([
    [],
    ['t1 candidate', 't2 candidate', 't3 candidate'],
  ]);
});
