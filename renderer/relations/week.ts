import type { ScheduleEntry } from '../../electron/contract/people';
import { layOut, type Slot } from './lanes';

export interface Day {
  /** Monday is 1, Sunday 7. */
  weekday: number;
  /** Any date with this weekday, to take its name from. */
  date: Date;
  slots: Slot[];
  /** The most entries side by side, or 0 for a free day. */
  lanes: number;
}

/** In pixels. A narrower lane would break words like "Forschungswerkstatt". */
const LANE = 135;
const HOURS = 48;
/** The share of a lane that a day without entries gets. */
export const FREE_DAY = 0.3;

/** Monday to Friday, and the weekend as far as it has entries. */
export function daysOf(entries: ScheduleEntry[]): Day[] {
  return [1, 2, 3, 4, 5, 6, 7]
    .filter((weekday) => weekday <= 5 || entries.some((entry) => entry.weekday >= weekday))
    .map((weekday) => {
      const slots = layOut(entries.filter((entry) => entry.weekday === weekday));
      // 1 January 2024 was a Monday.
      return {
        weekday,
        date: new Date(2024, 0, weekday),
        slots,
        lanes: Math.max(0, ...slots.map(({ lanes }) => lanes)),
      };
    });
}

/** The width in pixels that the days need to be readable side by side. */
export function gridWidth(days: Day[]): number {
  return days.reduce((width, { lanes }) => width + (lanes || FREE_DAY) * LANE, HOURS);
}
