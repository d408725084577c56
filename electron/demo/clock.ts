const BERLIN = new Intl.DateTimeFormat('en', { timeZone: 'Europe/Berlin', timeZoneName: 'longOffset' });

function offsetHours(seconds: number): number {
  return Number(/GMT\+(\d\d)/.exec(BERLIN.format(seconds * 1000))![1]);
}

/** Unix seconds of a time on the demo servers' clock. The month counts from 0. */
export function berlinTime(year: number, month: number, day: number, hours = 0): number {
  const asUtc = Date.UTC(year, month, day) / 1000 + hours * 3600;
  return asUtc - offsetHours(asUtc - 7200) * 3600;
}

/** As Stud.IP writes times: on its own clock, with the offset. */
export function isoTime(seconds: number): string {
  const offset = offsetHours(seconds);
  return new Date((seconds + offset * 3600) * 1000).toISOString().replace(/\.\d+Z/, `+0${offset}:00`);
}

export function now(): number {
  return Math.floor(Date.now() / 1000);
}

/** A time on the day that lies `days` after that of `seconds`. */
export function onDay(seconds: number, days: number, hours = 0): number {
  const [year, month, day] = isoTime(seconds).slice(0, 10).split('-').map(Number) as [number, number, number];
  return berlinTime(year, month - 1, day + days, hours);
}
