import type { Language } from './language';

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

/** Whether less than `spanMs` has passed since then. A time in the future comes from a clock that has jumped. */
export function isWithin(spanMs: number, since: number, now = Date.now()): boolean {
  return since <= now && now - since < spanMs;
}

/** How the months' names begin in German and English, as patterns for text in `plain` form. */
export const MONTHS = ['jan', 'feb', 'ma?e?r', 'apr', 'ma[iy]', 'jun', 'jul', 'aug', 'sep', 'o[ck]t', 'nov', 'de[cz]'];

// A day is written 2027-01-31 and meant in this computer's time zone. As texts, days sort in their order.

export function dayOf(at: number): string {
  const date = new Date(at);
  const twoDigits = (value: number): string => String(value).padStart(2, '0');
  return `${date.getFullYear()}-${twoDigits(date.getMonth() + 1)}-${twoDigits(date.getDate())}`;
}

/** 2027-01-31 09:05, in this computer's time zone. */
export function localTime(at: number): string {
  return `${dayOf(at)} ${new Date(at).toTimeString().slice(0, 5)}`;
}

export function today(): string {
  return dayOf(Date.now());
}

export function startOfDay(day: string): number {
  return Date.parse(`${day}T00:00`);
}

export function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && dayOf(startOfDay(text)) === text;
}

/** 31.01.2027 in German, and otherwise as it is. */
export function dayText(day: string, language: Language): string {
  return language === 'de' ? day.split('-').reverse().join('.') : day;
}
