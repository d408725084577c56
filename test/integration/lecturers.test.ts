import { afterEach, describe, expect, test, vi } from 'vitest';
import { readCached, readFresh } from '../../electron/directory/resources';
import { commandIn } from '../support/command';
import { codeOf, signedIn } from '../support/kartei';
import { startStudip } from '../support/studip';

afterEach(() => void vi.useRealTimers());

async function asSecretary(version: string) {
  const studip = await startStudip({ version, size: 14 });
  const { directory } = await signedIn(studip.site, 'autor');
  const { id } = studip.user('dozent');
  await readFresh(directory, { kind: 'profile', id });
  studip.requests.length = 0;
  const { courses, positions } = studip.university.campus;
  return { studip, directory, id, courses, post: positions[1] };
}

describe.each(['5.2.9', '6.1'])('office hours on %s', (version) => {
  /** A Wednesday. The demo's lecturer sees people on Tuesdays from 10 to 12, and her next date is booked out. */
  const setClock = (time = '2030-01-09T12:00:00+01:00') =>
    vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(time) });
  const startsOf = ({ data }) => data.dates.map(({ slots }) => slots.map(({ start }) => start.slice(5, 16)).join());

  test('are the free slots of the next three dates that have any, and nothing else is stored', async () => {
    setClock();
    const { studip, directory, id, post } = await asSecretary(version);
    const hours = await readFresh(directory, { kind: 'officeHours', id });
    expect(startsOf(hours)).toEqual([
      '01-22T10:00,01-22T10:30,01-22T11:30',
      '01-29T10:00,01-29T11:00,01-29T11:30',
      '02-05T10:30,02-05T11:00',
    ]);
    expect((await readCached(directory, { kind: 'officeHours', id }))!.data.dates[2]).toEqual({
      room: post.room,
      slots: [
        { start: '2030-02-05T10:30:00+01:00', end: '2030-02-05T11:00:00+01:00' },
        { start: '2030-02-05T11:00:00+01:00', end: '2030-02-05T11:30:00+01:00' },
      ],
    });
    expect(studip.requests).toHaveLength(version === '6.1' ? 1 : 5);
  });

  test('count a slot with a place left as free, but not one that has begun', async () => {
    setClock('2030-01-08T10:40:00+01:00');
    const { directory, id, post } = await asSecretary(version);
    Object.assign(post.booking!, { places: 2, fullDates: 0 });
    expect(startsOf(await readFresh(directory, { kind: 'officeHours', id })).slice(0, 2)).toEqual([
      '01-08T11:00',
      '01-15T10:00,01-15T10:30,01-15T11:30',
    ]);
  });

  test('are found behind many full dates, and tell booked out from not offered and from withheld', async () => {
    setClock();
    const { studip, directory, id, post } = await asSecretary(version);
    const read = (person = id) => readFresh(directory, { kind: 'officeHours', id: person });
    Object.assign(post.booking!, { weeks: 14, fullDates: 13 });
    expect(startsOf(await read())).toEqual([expect.stringMatching(/^04-16/)]);
    Object.assign(post.booking!, { weeks: 90, fullDates: 90 });
    expect((await read()).data).toEqual({ dates: [], checkedUntil: '2030-08-06T12:00:00+02:00' });
    expect((await read(studip.user('tutor').id)).data).toEqual({ dates: [], checkedUntil: '' });
    studip.user('dozent').invisible = true;
    expect([await codeOf(read()), await readCached(directory, { kind: 'officeHours', id })]).toEqual([
      'forbidden',
      null,
    ]);
  });
});

test.each([
  // The semesters, a search in each of two, and the lecturers of four courses.
  ['6.1', 7],
  // The first two lists of lecturers are refused, so the person's record is read.
  ['5.2.9', 6],
])('on %s, taught courses are those of this semester and the next, without a namesake’s', async (version, requests) => {
  const { studip, directory, id, courses } = await asSecretary(version);
  for (const { members } of courses) members.delete(studip.user('autor'));
  const namesake = studip.add('Dorothea', 'Lindholm', { permission: 'dozent' });
  const members = new Map([
    [namesake, 'dozent'],
    [studip.user('dozent'), 'autor'],
  ]);
  courses.push({ ...courses[0], id: 'f'.repeat(32), number: 'HERS', members });
  const taughtBy = async (person: string) =>
    (await readFresh(directory, { kind: 'teaching', id: person })).data.map(({ semester, courses }) => [
      semester.id,
      ...courses.map(({ number }) => number),
    ]);
  const [, , current, next] = studip.university.campus.semesters;
  expect(await taughtBy(id)).toEqual([
    [current.id, 'ANG-100', 'ANG-101', 'ANG-102'],
    [next.id, 'ANG-102'],
  ]);
  expect(studip.requests).toHaveLength(requests);
  expect(await taughtBy(namesake.id)).toEqual([[current.id, 'HERS']]);
  expect(studip.requests.filter(({ url }) => url.includes('/semesters'))).toHaveLength(1);
});

test.each([
  ['Bo', 'Li'],
  ['Seán  Óg', 'O’Brien_Müller 100%'],
  ['', '王'],
])('the courses of “%s %s” are found', async (given, family) => {
  const { studip, directory, courses } = await asSecretary('6.1');
  const lecturer = studip.add(given, family, { permission: 'dozent' });
  courses[0].members.set(lecturer, 'dozent');
  expect((await readFresh(directory, { kind: 'teaching', id: lecturer.id })).data).toMatchObject([
    { courses: [{ id: courses[0].id }] },
  ]);
});

test('the command prints both, also offline, and asks for no courses of someone who cannot teach', async () => {
  const studip = await startStudip({ size: 14 });
  const kartei = commandIn();
  await kartei.add('Uni', studip.site, 'autor');
  const { courses, positions, semesters } = studip.university.campus;
  const hours = await kartei(['office-hours', 'dozent']);
  const taught = await kartei(['teaching', 'dozent']);
  expect(hours.out).toMatch(new RegExp(`^DATE +FROM +UNTIL +ROOM\\n[-\\d]{10} +10:00 +10:30 +${positions[1].room}\\n`));
  expect(taught.out).toMatch(new RegExp(`${semesters[2].title} +ANG-100 +${courses[0].title}`));

  studip.requests.length = 0;
  expect(await kartei(['teaching', 'tutor', '--json'])).toMatchObject({
    code: 0,
    out: '[]\n',
    err: 'tutor is not a lecturer.\n',
  });
  expect(studip.requests.filter(({ url }) => /courses|semesters/.test(url))).toEqual([]);
  expect((await kartei(['office-hours', 'tutor'])).err).toBe('No office hours to book in Stud.IP.\n');

  const stored = await kartei(['office-hours', 'dozent', '--offline', '--json']);
  expect([stored.err, stored.json()[0]]).toEqual([
    expect.stringContaining('From the cache'),
    {
      start: expect.stringContaining('T10:00:00+'),
      end: expect.stringContaining('T10:30:00+'),
      room: positions[1].room,
    },
  ]);
  expect((await kartei(['teaching', 'dozent', '--offline', '--json'])).json().at(-1)).toEqual({
    id: courses[2].id,
    'course-number': 'ANG-102',
    title: courses[2].title,
    semester: { id: semesters[3].id, title: semesters[3].title },
  });
});

test('the app learns at its launch that the installation was upgraded', async () => {
  const studip = await startStudip({ version: '5.2.9', size: 14 });
  const { kartei, account } = await signedIn(studip.site);
  studip.university.options.version = '5.5.8';
  await kartei.background.runOnce();
  expect(kartei.viewOf(account).version).toBe('5.5.8');
});
