import type { Cell } from './cell';
import { literalOf, type NumberFormat, type Section } from './number-format';
import { holds } from './rules/evaluate';

const DIGITS = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: 15 });
const DAY_SECONDS = 86_400;
const DAYS_BEFORE_1970 = 25_569;
const DAYS_BEFORE_1904 = 1462;
const DAYS_BEFORE_10000 = 2_958_466;
const ACCOUNTING_ZERO = /^[\s\p{Sc}]*-[\s\p{Sc}]*$/u;
const ANY_CELL = { row: 1, column: 0 };

/** Fills the digits in from the right. The first placeholder takes all that are left over. */
function fillPattern(digits: string, pattern: string[]): string {
  const first = pattern.findIndex((token) => token === '0' || token === '#');
  let rest = digits;
  return pattern.reduceRight((text, token, at) => {
    if (token !== '0' && token !== '#') return literalOf(token) + text;
    const taken = at === first ? rest : rest.slice(-1);
    rest = rest.slice(0, -1);
    return (taken || (token === '0' ? '0' : '')) + text;
  }, '');
}

function clockText(seconds: number): string {
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
}

/** An ISO date without its time if that is midnight. */
function isoText(date: string): string {
  return date.replace(/(:\d\d)(\.\d+)?Z?$/, '$1').replace(/T00:00(:00)?$/, '');
}

/** The number that a spreadsheet compares a date as. */
function serialOf(date: string): number | undefined {
  const time = Date.parse(`${date.replace(/Z$/, '')}${date.includes('T') ? 'Z' : ''}`);
  return Number.isNaN(time) ? undefined : time / 1000 / DAY_SECONDS + DAYS_BEFORE_1970;
}

export function dateText(serial: number, from1904 = false): string {
  // Excel counts a 29 February 1900, which never was.
  const days = serial + (from1904 ? DAYS_BEFORE_1904 : Number(serial < 60));
  if (serial < 0 || days >= DAYS_BEFORE_10000) return '########';
  if (serial < 1) return clockText(Math.round(serial * DAY_SECONDS));
  return isoText(new Date(Math.round((days - DAYS_BEFORE_1970) * DAY_SECONDS) * 1000).toISOString());
}

/**
 * Like a spreadsheet, shows no more than 15 digits of a fraction. `stored` is the number as the file spells it, which
 * may have more digits than a double holds.
 */
export function fullDigits(value: number, stored: string): string {
  const shortest = String(value);
  if (Number.isSafeInteger(value) || (shortest.length <= 15 && !shortest.includes('e'))) return shortest;
  return /^\d+$/.test(stored) ? stored : DIGITS.format(value);
}

export function sectionFor(value: number, format: NumberFormat | undefined): Section | undefined {
  return format?.numbers.find(({ condition }) => !condition || holds(condition, ANY_CELL, () => value, false));
}

/** Adds a format's words to a number or date, since they may be a remark. Signs such as € and "Uhr" are left out. */
export function withFormatWords(text: string, value: number, section: Section | undefined): Cell {
  if (!section) return { text, value };
  const { kind, before, after, colour } = section;
  if (kind === 'literal') return { text: value === 0 && ACCOUNTING_ZERO.test(before) ? text : before, value, colour };
  const hasWords =
    !!(before || after) && (kind === 'plain' ? /[\p{L}\p{So}]/u : /\p{L}{4}/u).test(`${before} ${after}`);
  return { text: hasWords ? (value < 0 ? before.replace(/-$/, '') : before) + text + after : text, value, colour };
}

export function numberCell(value: number, format?: NumberFormat, from1904 = false, stored = ''): Cell {
  if (!Number.isFinite(value)) return { text: '#NUM!', value };
  const section = sectionFor(value, format);
  if (section?.kind === 'date') return withFormatWords(dateText(value, from1904), value, section);
  if (section?.kind === 'duration')
    return withFormatWords(
      (value < 0 ? '-' : '') + clockText(Math.round(Math.abs(value) * DAY_SECONDS)),
      value,
      section,
    );
  const digits = fullDigits(value, stored);
  if (!section?.pattern || !/^\d+$/.test(digits)) return withFormatWords(digits, value, section);
  // The pattern has all the text up to the decimal point.
  const after = section.hasDecimals ? section.after : '';
  return withFormatWords(fillPattern(digits, section.pattern), value, { ...section, before: '', after });
}

/** For a date that is stored in ISO form. */
export function dateCell(date: string, format: NumberFormat | undefined): Cell {
  const value = serialOf(date);
  return value === undefined
    ? { text: isoText(date) }
    : withFormatWords(isoText(date), value, sectionFor(value, format));
}

/** Applies the section for text, which leaves numbers and error values alone. */
export function withTextFormat(cell: Cell, section: Section | undefined): Cell {
  if (!section || !cell.text || typeof cell.value === 'number' || /^#[A-Z]/.test(cell.text)) return cell;
  const { kind, before, after, colour } = section;
  const text = kind === 'literal' ? before : before + cell.text + after;
  return { ...cell, text, value: cell.value ?? cell.text, colour };
}
