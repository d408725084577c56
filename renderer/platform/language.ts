import { describe, type Problem } from '../../electron/contract/errors';
import { render, type Text, type Values } from '../../electron/contract/language';
import { app } from './app.svelte';

/** Texts are written where they are used, in English and German, so neither can be forgotten. */
export function t(en: string, de: string, values?: Values): string {
  return render([en, de], app.language, values);
}

export function formatCount(n: number): string {
  return render(['{n}', '{n}'], app.language, { n });
}

export function translate(text: Text, values?: Values): string {
  return render(text, app.language, values);
}

/** The connection check lists all that can lie behind a refused sign-in. Elsewhere the likely cause is enough. */
export function explain(problem: Problem): string {
  return problem.code === 'unauthorized'
    ? t('Stud.IP did not accept the username and password.', 'Stud.IP hat Nutzername und Passwort nicht angenommen.')
    : describe(problem, app.language);
}

/** "a, b and c". */
export function formatList(items: string[]): string {
  return new Intl.ListFormat(locale()).format(items);
}

function locale(): string {
  return app.language === 'de' ? 'de-DE' : 'en-GB';
}

/** Making a format takes far longer than using it, which a table of dates would feel. */
const dateFormats = new Map<string, Intl.DateTimeFormat>();

export function formatDate(
  time: number | string | Date,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'medium', timeStyle: 'short' },
): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return '';
  // A format keeps the time zone that it was made in, and the computer may have travelled since.
  const key = JSON.stringify([locale(), options, date.getTimezoneOffset()]);
  if (!dateFormats.has(key)) dateFormats.set(key, new Intl.DateTimeFormat(locale(), options));
  return dateFormats.get(key)!.format(date);
}

export function formatAge(time: number): string {
  const minutes = Math.max(0, Math.round((Date.now() - time) / 60_000));
  if (minutes < 1) return t('just now', 'gerade eben');
  const format = new Intl.RelativeTimeFormat(locale());
  if (minutes < 60) return format.format(-minutes, 'minute');
  return minutes < 48 * 60
    ? format.format(-Math.round(minutes / 60), 'hour')
    : format.format(-Math.round(minutes / 1440), 'day');
}

export function sortedBy<T>(items: readonly T[], key: (item: T) => string): T[] {
  const { compare } = new Intl.Collator(locale(), { numeric: true });
  return items.toSorted((a, b) => compare(key(a), key(b)));
}
