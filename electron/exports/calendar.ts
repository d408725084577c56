import ICAL from 'ical.js';
import type { CalendarEvent } from '../contract/people';
import { DAY_MS } from '../contract/time';
import { textProperties, type Property } from './properties';

export function calendar(events: CalendarEvent[]): string {
  const utc = (time: string | number): string => new Date(time).toISOString().replace(/\.\d+/, '');
  const dayAfter = (time: string): string => utc(Date.parse(time.slice(0, 10)) + DAY_MS).slice(0, 10);
  const components = events.map(({ key, title, description, location, start, end, allDay }) => {
    const properties: Property[] = [
      ...textProperties({ uid: key, summary: title, description, location }),
      ['dtstamp', {}, 'date-time', utc(Date.now())],
      allDay ? ['dtstart', {}, 'date', start.slice(0, 10)] : ['dtstart', {}, 'date-time', utc(start)],
      allDay ? ['dtend', {}, 'date', dayAfter(end)] : ['dtend', {}, 'date-time', utc(end)],
    ];
    return ['vevent', properties, []];
  });
  return ICAL.stringify(['vcalendar', textProperties({ version: '2.0', prodid: '-//Kartei//EN' }), components]);
}
