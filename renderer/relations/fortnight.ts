import { overlaps, spanOf } from '../../electron/contract/events';
import type { CalendarEvent } from '../../electron/contract/people';

/** Local midnight, `days` after a date. Counted on the calendar, since a day can have 23 or 25 hours. */
export function dayAfter(date: Date, days: number): Date {
  return new Date(date.getFullYear(), date.getMonth(), date.getDate() + days);
}

/** Pages begin on Mondays, so that the same page is found in the cache all week. */
export function fortnightStart(page: number, today = new Date()): Date {
  return dayAfter(today, page * 14 - ((today.getDay() + 6) % 7));
}

/** The days of two weeks that have events. One that lasts several days is listed under each. */
export function agendaDays(events: CalendarEvent[], start: Date): { day: Date; events: CalendarEvent[] }[] {
  return Array.from({ length: 14 }, (_, index) => {
    const day = dayAfter(start, index);
    const onDay = events.filter((event) => overlaps(event, day.getTime(), dayAfter(day, 1).getTime()));
    return { day, events: onDay.sort((a, b) => Number(b.allDay) - Number(a.allDay) || spanOf(a)[0] - spanOf(b)[0]) };
  }).filter((each) => each.events.length);
}
