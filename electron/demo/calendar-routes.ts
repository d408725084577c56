import { isoTime, now, onDay } from './clock';
import { DATES } from './items';
import {
  document,
  failure,
  orNotFound,
  paged,
  permit,
  relationshipTo,
  type Call,
  type DemoRoute,
  type Item,
  type Reply,
} from './jsonapi';
import { isOwnerOrRootSince63, userInRoute } from './user-routes';

/** Everyone's own schedule entries. Two overlap, and one is on a Sunday, which is stored as 7. */
const OWN_ENTRIES: [title: string, weekday: number, start: string, end: string][] = [
  ['Sprechstunde', 2, '10:00', '12:00'],
  ['Bibliothek', 2, '11:00', '13:30'],
  ['Teamrunde', 4, '09:00', '10:00'],
  ['Chorprobe', 7, '16:00', '18:00'],
];

/** An event occurs on the days, counted from 1970, where `day % every === remainder`. Hours may run past midnight. */
const SERIES: [title: string, every: number, remainder: number, from: number, until: number, location: string][] = [
  ['Jour fixe', 7, 4, 9, 10, 'Raum 2.14'],
  ['Tag der offenen Tür', 14, 1, 0, 24, 'Campus'],
  ['Prüfungsausschuss', 14, 6, 14, 16.5, 'Senatssaal'],
  ['Morgenrunde', 7, 6, 8, 8.25, ''],
  ['Tagung „Offene Lehre“', 28, 12, 0, 72, 'Beispielstadt'],
];

function timestamp({ url }: Call): number | null {
  const text = url.searchParams.get('filter[timestamp]');
  return text === null ? null : parseInt(text) || 0;
}

function showSchedule(call: Call): Reply {
  const { university, url, base } = call;
  const user = userInRoute(call);
  permit(isOwnerOrRootSince63(call, user));
  const time = timestamp(call) ?? now();
  const semester = university.campus.semesters.find(({ start, end }) => start <= time && time <= end);
  if (!semester) throw failure(404, 'Not Found', 'Could not find semester.');
  const own = OWN_ENTRIES.map(([title, weekday, start, end], index): Item => ({
    type: 'schedule-entries',
    id: String(index + 1),
    attributes: { title, description: '', start, end, weekday, color: university.since('6') ? '' : '3' },
    relationships: { owner: relationshipTo('users', user.id) },
  }));
  const clock = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;
  const cycles = university.campus.courses
    .filter((course) => course.members.has(user) && course.semesters.includes(semester))
    .map(({ id, number, title, hour, weekday, room }, index): Item => {
      const recurrence = {
        FREQ: 'WEEKLY',
        INTERVAL: index === 2 ? 2 : 1,
        DTSTART: isoTime(semester.start),
        UNTIL: isoTime(semester.end),
      };
      const attributes = {
        title: `${number} ${title}`,
        description: '',
        start: clock(hour),
        end: clock(hour + 2),
        weekday,
        recurrence,
        locations: [room],
      };
      return { type: 'seminar-cycle-dates', id, attributes, relationships: { owner: relationshipTo('courses', id) } };
    });
  return document(call, [...own, ...cycles], [], {
    meta: { semester: `${base}/jsonapi.php/v1/semesters/${semester.id}` },
    links: { self: url.pathname },
  });
}

/** A fixed window of two weeks. All occurrences of a series share one id, and whole days have no flag. */
function listEvents(call: Call): Reply {
  const user = orNotFound(userInRoute(call) === call.viewer && call.viewer);
  const from = timestamp(call) ?? onDay(now(), 0);
  const items: Item[] = [];
  for (let day = -3; day <= 14 && from > 1e9; day++) {
    const dayNumber = Math.round(onDay(from, day) / 86_400);
    for (const [index, [title, every, remainder, startHour, endHour, location]] of SERIES.entries()) {
      if (dayNumber % every !== remainder) continue;
      const start = onDay(from, day, startHour);
      const end = endHour % 24 ? onDay(from, day, endHour) : onDay(from, day + endHour / 24) - 1;
      if (end < from || start >= from + 14 * 86_400) continue;
      const attributes = {
        title,
        description: '',
        start: isoTime(start),
        end: isoTime(end),
        categories: 'Sonstiges',
        location,
        ...DATES,
        recurrence: `Alle ${every} Tage`,
      };
      items.push({
        type: 'calendar-events',
        id: `${user.id}_${index}`,
        attributes,
        relationships: { owner: relationshipTo('users', user.id) },
      });
    }
  }
  return paged(call, items, (item) => item);
}

export const CALENDAR_ROUTES: DemoRoute[] = [
  { path: '/users/:id/schedule', takes: ['filter[timestamp]'], answer: showSchedule },
  { path: '/users/:id/events', takes: ['page', 'filter[timestamp]'], answer: listEvents },
];
