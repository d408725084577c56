/** What matters of a number format: it shows a date, a duration, or digits in a pattern such as `"u"00000`. */
export type NumberFormat = 'plain' | 'date' | 'duration' | { pattern: string[] };

const DIGITS = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: 15 });
const DAY_SECONDS = 86_400;
const DAYS_BEFORE_1970 = 25_569;
const DAYS_BEFORE_1904 = 1462;
const DAYS_BEFORE_10000 = 2_958_466;
/** Format codes that files refer to by number alone. */
const BUILT_IN_DATES = /^(1[4-9]|2[0-27-9]|3[0-6]|4[57]|5[0-8]|7[1-9]|8[01])$/;
const BUILT_IN_DURATION = 46;

export function parseNumberFormat(code: string): NumberFormat {
  const all: string[] = code.match(/"[^"]*"|\[[^\]]*\]|[\\_*].|General|Standard|[^]/gi) ?? [];
  const tokens = all.includes(';') ? all.slice(0, all.indexOf(';')) : all;
  if (tokens.some((token) => /^\[(h+|m+|s+)\]$/i.test(token))) return 'duration';
  if (tokens.some((token) => /^[dmyhs]$/i.test(token))) return 'date';
  const whole = tokens.includes('.') ? tokens.slice(0, tokens.indexOf('.')) : tokens;
  if (!whole.includes('0') || tokens.some((token) => /^[,%?@e]$/i.test(token))) return 'plain';
  const pattern = whole.filter((token) => !/^[[_*]/.test(token));
  return pattern.length > 1 ? { pattern } : 'plain';
}

export function numberFormatOf(id: number, code: string | undefined): NumberFormat {
  if (code !== undefined) return parseNumberFormat(code);
  return id === BUILT_IN_DURATION ? 'duration' : BUILT_IN_DATES.test(String(id)) ? 'date' : 'plain';
}

/** Fills the digits in from the right. The first placeholder takes all that are left over. */
function fillPattern(digits: string, pattern: string[]): string {
  const first = pattern.findIndex((token) => token === '0' || token === '#');
  let rest = digits;
  return pattern.reduceRight((text, token, at) => {
    if (token !== '0' && token !== '#') return token.replace(/^\\|^"|"$/g, '') + text;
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
export function isoText(date: string): string {
  return date.replace(/(:\d\d)(\.\d+)?Z?$/, '$1').replace(/T00:00(:00)?$/, '');
}

/** The number that a spreadsheet compares a date as. */
export function serialOf(date: string): number | undefined {
  const time = Date.parse(`${date.replace(/Z$/, '')}${date.includes('T') ? 'Z' : ''}`);
  return Number.isNaN(time) ? undefined : time / 1000 / DAY_SECONDS + DAYS_BEFORE_1970;
}

function dateText(serial: number, from1904: boolean): string {
  // Excel counts a 29 February 1900, which never was.
  const days = serial + (from1904 ? DAYS_BEFORE_1904 : Number(serial < 60));
  if (serial < 0 || days >= DAYS_BEFORE_10000) return '########';
  if (serial < 1) return clockText(Math.round(serial * DAY_SECONDS));
  return isoText(new Date(Math.round((days - DAYS_BEFORE_1970) * DAY_SECONDS) * 1000).toISOString());
}

/** Like a spreadsheet, shows no more than 15 digits of a fraction. */
function fullDigits(value: number, stored: string): string {
  const shortest = String(value);
  if (Number.isSafeInteger(value) || (shortest.length <= 15 && !shortest.includes('e'))) return shortest;
  return /^\d+$/.test(stored) ? stored : DIGITS.format(value);
}

/** `stored` is the number as the file spells it, which may have more digits than a double holds. */
export function numberText(value: number, format: NumberFormat = 'plain', from1904 = false, stored = ''): string {
  if (!Number.isFinite(value)) return '#NUM!';
  if (format === 'date') return dateText(value, from1904);
  if (format === 'duration') return (value < 0 ? '-' : '') + clockText(Math.round(Math.abs(value) * DAY_SECONDS));
  const digits = fullDigits(value, stored);
  return format !== 'plain' && /^\d+$/.test(digits) ? fillPattern(digits, format.pattern) : digits;
}
