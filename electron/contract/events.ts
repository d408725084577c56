import type { CalendarEvent } from './people';

/** Start and end in milliseconds. A whole day is that date wherever the viewer is, so it takes local midnights. */
export function spanOf({ start, end, allDay }: CalendarEvent): [start: number, end: number] {
  const time = (text: string): number => Date.parse(allDay ? text.slice(0, 19) : text);
  return [time(start), time(end)];
}

/** Whether any of the event lies in `[from, until)`. One that ends at midnight is not on the next day. */
export function overlaps(event: CalendarEvent, from: number, until: number): boolean {
  const [start, end] = spanOf(event);
  return start < until && (end > from || start >= from);
}
