import type { CalendarEvent, ScheduleEntry } from '../contract/people';
import { route, type Connection } from './connection';
import type { Resource } from './document';
import { readAll } from './paging';

const CLOCK = /^\d{1,2}:\d\d/;
const DAY_SECONDS = 86_400;

function readScheduleEntry(entry: Resource): ScheduleEntry {
  const locations = entry.at('attributes', 'locations');
  const clock = (attribute: string): string => (CLOCK.exec(entry.text(attribute))?.[0] ?? '0:00').padStart(5, '0');
  return {
    id: `${entry.type}/${entry.id}`,
    title: entry.text('title'),
    description: entry.text('description'),
    // Sunday is stored as 7 or as 0.
    weekday: Math.abs(parseInt(entry.text('weekday'))) % 7 || 7,
    start: clock('start'),
    end: clock('end'),
    location: Array.isArray(locations) ? locations.filter((each) => typeof each === 'string').join(', ') : '',
    courseId: entry.type === 'seminar-cycle-dates' ? entry.relatedId('owner') : '',
    everyWeeks: Number(entry.textAt('attributes', 'recurrence', 'INTERVAL')) || 1,
  };
}

/** The timetable of the semester that holds `timestamp` (Unix seconds). The route is not paged. */
export async function fetchSchedule(api: Connection, userId: string, timestamp?: number): Promise<ScheduleEntry[]> {
  const query = timestamp === undefined ? undefined : { 'filter[timestamp]': timestamp };
  return (await api.get(route`/users/${userId}/schedule`, { query })).list().map(readScheduleEntry);
}

function eventKey(event: Resource): string {
  return `${event.id}@${event.text('start')}`;
}

function readEvent(event: Resource): CalendarEvent {
  const start = event.text('start');
  const end = event.text('end');
  return {
    key: eventKey(event),
    title: event.text('title'),
    description: event.text('description'),
    location: event.text('location'),
    start,
    end,
    // There is no flag: a whole day runs from 00:00:00 to 23:59:59 on the server's clock.
    allDay: start.slice(11, 19) === '00:00:00' && end.slice(11, 16) === '23:59',
  };
}

/**
 * Events around the two weeks that start at `from` (Unix seconds). The server counts its fixed two weeks in its own
 * time zone, so two overlapping windows are read, which cover the viewer's wherever and whenever that is.
 */
export async function fetchEvents(api: Connection, userId: string, from: number): Promise<CalendarEvent[]> {
  const events = new Map<string, CalendarEvent>();
  for (const timestamp of [from - DAY_SECONDS, from + 2 * DAY_SECONDS]) {
    const options = { query: { 'filter[timestamp]': timestamp } };
    for (const event of await readAll(api, route`/users/${userId}/events`, options, readEvent, eventKey)) {
      if (Date.parse(event.start) <= Date.parse(event.end)) events.set(event.key, event);
    }
  }
  return [...events.values()].sort((a, b) => Date.parse(a.start) - Date.parse(b.start));
}
