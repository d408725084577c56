import { AsyncLocalStorage } from 'node:async_hooks';
import { plain } from '../../contract/spelling';
import { DAY_MS, MONTHS } from '../../contract/time';
import { clip } from './clip';

const MONTH = `(${MONTHS.join('|')})(?:uary?|ruary?|z|ch|il|[eiy]|ust|t|tember|ober|ember)?\\.?`;
const MONTH_STARTS = MONTHS.map((month) => new RegExp(`^${month}`));
const START = '(?<![\\w./-])';
const END = '(?![\\d]|[./-]\\d)';
const ISO = new RegExp(`${START}(\\d{4})([./-])(\\d\\d?)\\2(\\d\\d?)(?!\\d)`, 'g');
const NUMERIC = new RegExp(`${START}(\\d\\d?)([./-]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)${END}`, 'g');
const DAY_FIRST = new RegExp(`${START}(\\d\\d?)(?:st|nd|rd|th|\\.)?[ -]?${MONTH}[ ,-]*(\\d{4}|\\d\\d)${END}`, 'g');
const MONTH_FIRST = new RegExp(`\\b${MONTH} (\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})\\b`, 'g');
const NAMED_MONTH = new RegExp(`\\b${MONTH}[ -](\\d{4}|\\d\\d$)`);
const SEMESTER = /\b(?:(ws|wise|winter)|ss|sose|sommer|summer)(?:semester| semester| term)? ?(\d{4}|\d\d)\b/;
/** Most cells with digits are dismissed by this, before the slower patterns. */
const MAY_BE_DATE = new RegExp(
  `\\b(19|20|47|99)\\d\\d(?!\\d)|\\d[./-] ?\\d\\d?[./-] ?\\d\\d|${MONTH}[ ,-]*\\d|${SEMESTER.source}`,
);
const WORDS_OF_DATES = new RegExp(
  `${SEMESTER.source}|${MONTH}|\\b\\w+(tag|day)\\b|mittwoch|\\b(bis|zum|per|ende?|uhr|utc|gmt|[cm]es?[tz]|mon|tue|wed|thu|fri|sat|sun)\\b`,
  'g',
);
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);

/** A day as the number yyyymmdd, which compares like the date. */
type Day = number;

function dayOf(date: Date): Day {
  return date.getFullYear() * 10_000 + (date.getMonth() + 1) * 100 + date.getDate();
}

function monthOf(name: string): number {
  return MONTH_STARTS.findIndex((start) => start.test(name)) + 1;
}

/**
 * The latest day that a cell may name, or 0. 01/02/2027 is read both ways. `isEnd` says that the column tells when
 * something ends: a month or a semester then lasts until its last day, and "99" or a bare number is a date too.
 */
export function latestDayIn(cell: string, isEnd: boolean): Day {
  if (!/\d\d/.test(cell)) return 0;
  // A spreadsheet may group the digits of a year.
  if (isEnd && /^2[.,' ]0\d\d$/.test(cell)) return latestDayIn(cell.replace(/\D/, ''), isEnd);
  // The dash of a range would pass for part of a date.
  const text = plain(clip(cell)).replace(/[–—]|(?<=[./]\d\d(\d\d)?)-(?=\d\d?[./])|(?<=^\d{4})-(?=\d{4}$)/g, ' - ');
  if (!isEnd && !MAY_BE_DATE.test(text)) return 0;
  const days: Day[] = [];
  const add = (year: string | number, month: string | number, day: string | number): void => {
    const full = +year >= 100 ? +year : +year + (isEnd || +year < 40 ? 2000 : 1900);
    const isYear = (full >= 1900 && full < 3000) || full === 4712 || full === 9999;
    if (isYear && +month >= 1 && +month <= 12 && +day >= 1 && +day <= 31)
      days.push(full * 10_000 + +month * 100 + +day);
  };
  for (const [, year, , month, day] of text.matchAll(ISO)) add(year!, month!, day!);
  for (const [, first, separator, second, year] of text.matchAll(NUMERIC)) {
    add(year!, second!, first!);
    if (separator !== '.') add(year!, first!, second!);
  }
  for (const [, day, month, year] of text.matchAll(DAY_FIRST)) add(year!, monthOf(month!), day!);
  for (const [, month, day, year] of text.matchAll(MONTH_FIRST)) add(year!, monthOf(month!), day!);
  if (days.length) return Math.max(...days);

  const day = isEnd ? 31 : 1;
  const named = NAMED_MONTH.exec(text);
  const numbered = /(?:^|\s)(\d\d?)[./](20\d\d)$/.exec(text);
  const yearFirst = /^(20\d\d)-(0\d|1[0-2])$/.exec(text);
  const semester = SEMESTER.exec(text);
  const year = (isEnd ? /.*(?<!\d)(20\d\d|9999)(?!\d)/ : /\b(?:bis|ab|ende|until|till|from) (20\d\d)\b/).exec(text);
  if (named) add(named[2]!, monthOf(named[1]!), day);
  else if (numbered) add(numbered[2]!, numbered[1]!, day);
  else if (yearFirst) add(yearFirst[1]!, yearFirst[2]!, day);
  else if (semester?.[1]) add(+semester[2]! + Number(isEnd), isEnd ? 3 : 10, day);
  else if (semester) add(semester[2]!, isEnd ? 9 : 4, day);
  else if (year && /\bende?\b/.test(text)) add(year[1]!, 12, 31);
  else if (year) add(year[1]!, 1, 1);
  else if (isEnd && /^\d{8}$/.test(text)) add(text.slice(0, 4), text.slice(4, 6), text.slice(6));
  else if (isEnd && /^[3-7]\d{4}$/.test(text)) days.push(dayOf(new Date(EXCEL_EPOCH + (+text + 0.5) * DAY_MS)));
  return days[0] ?? 0;
}

const earlierNow = new AsyncLocalStorage<number>();

/** For a computer whose clock is ahead: all that `work` reads counts as to come if it is after `now`. */
export function readingDatesAt<T>(now: number, work: () => T): T {
  return dayOf(new Date(now)) < dayOf(new Date(Date.now())) ? earlierNow.run(now, work) : work();
}

export function hasFutureDate(text: string, isEnd = false, now = earlierNow.getStore() ?? Date.now()): boolean {
  const latest = latestDayIn(text, isEnd);
  return latest > 0 && latest > dayOf(new Date(now));
}

/** Whether a date is all that the cell holds, apart from a time or a weekday. */
export function isDate(cell: string, isEnd: boolean): boolean {
  if (cell.length > 40 || !latestDayIn(cell, isEnd)) return false;
  return !/[a-z]{3}|[?*!]/.test(plain(cell).replace(WORDS_OF_DATES, ''));
}
