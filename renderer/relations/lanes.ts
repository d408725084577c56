import type { ScheduleEntry } from '../../electron/contract/people';

export interface Slot {
  entry: ScheduleEntry;
  /** Minutes since midnight. */
  from: number;
  until: number;
  lane: number;
  /** How many lanes the entries that overlap with this one, directly or through others, share. */
  lanes: number;
}

/** Shorter entries are drawn this long, so that their title fits. */
const SHORTEST = 45;

function minutes(clock: string): number {
  const [hours = 0, rest = 0] = clock.split(':').map(Number);
  return Math.min(24 * 60, hours * 60 + rest);
}

/** Lays one day's entries out so that those that overlap stand side by side. */
export function layOut(entries: ScheduleEntry[]): Slot[] {
  const slots = entries
    .map((entry): Slot => ({
      entry,
      from: minutes(entry.start),
      until: Math.max(minutes(entry.end), minutes(entry.start) + SHORTEST),
      lane: 0,
      lanes: 1,
    }))
    .sort((a, b) => a.from - b.from || b.until - a.until);
  let cluster: Slot[] = [];
  for (const slot of slots) {
    const running = cluster.filter((other) => other.until > slot.from);
    if (!running.length) cluster = [];
    while (running.some((other) => other.lane === slot.lane)) slot.lane++;
    cluster.push(slot);
    const lanes = Math.max(...cluster.map((each) => each.lane)) + 1;
    for (const each of cluster) each.lanes = lanes;
  }
  return slots;
}
