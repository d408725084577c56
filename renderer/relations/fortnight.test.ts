import { afterEach, expect, test, vi } from 'vitest';
import { agendaDays, fortnightStart } from './fortnight';

afterEach(() => vi.unstubAllEnvs());

const EVENTS = [
  { key: 'night', allDay: false, start: '2027-03-28T00:30:00+01:00', end: '2027-03-28T03:30:00+02:00' },
  { key: 'days', allDay: true, start: '2027-03-29T00:00:00+02:00', end: '2027-03-30T23:59:59+02:00' },
  { key: 'late', allDay: false, start: '2027-04-04T23:00:00+02:00', end: '2027-04-05T00:00:00+02:00' },
];

test.each([
  ['Europe/Berlin', ['28 night', '29 days', '30 days', '4 late']],
  ['America/Los_Angeles', ['27 night', '29 days', '30 days', '4 late']],
  ['Pacific/Auckland', ['28 night', '29 days', '30 days']],
])('in %s, across a change of the clocks, events stand under the right days', (zone, expected) => {
  vi.stubEnv('TZ', zone);
  const today = new Date(2027, 2, 28, 12);
  expect(
    agendaDays(EVENTS, fortnightStart(0, today)).flatMap(({ day, events }) =>
      events.map(({ key }) => `${day.getDate()} ${key}`),
    ),
  ).toEqual(expected);
  expect(fortnightStart(1, today).toString()).toContain('Mon Apr 05 2027 00:00:00');
});
