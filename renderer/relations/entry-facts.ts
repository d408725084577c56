import type { ScheduleEntry } from '../../electron/contract/people';
import { t } from '../platform/language';

/** What a timetable says of an entry besides its title. The time comes first. */
export function factsOf({ start, end, everyWeeks, location, description }: ScheduleEntry): string[] {
  const rhythm = everyWeeks > 1 ? t('every {n} weeks', 'alle {n} Wochen', { n: everyWeeks }) : '';
  return [`${start}–${end}`, rhythm, location, description].filter(Boolean);
}
