import { ACCOUNT_ERRORS } from './error-table/account';
import { BACKUP_ERRORS } from './error-table/backup';
import { CLEANUP_ERRORS } from './error-table/cleanup';
import { CONNECTION_ERRORS } from './error-table/connection';
import { DIRECTORY_ERRORS } from './error-table/directory';
import type { ErrorKind } from './error-table/kind';
import { LIST_ERRORS } from './error-table/list';
import { LOCAL_ERRORS } from './error-table/local';
import { REMOVAL_ERRORS } from './error-table/removal';
import { REVIEW_ERRORS } from './error-table/review';
import { render, type Language } from './language';

/** Every error, with its kind and its text. */
export const ERRORS = {
  ...CONNECTION_ERRORS,
  ...DIRECTORY_ERRORS,
  ...ACCOUNT_ERRORS,
  ...LIST_ERRORS,
  ...REMOVAL_ERRORS,
  ...CLEANUP_ERRORS,
  ...REVIEW_ERRORS,
  ...BACKUP_ERRORS,
  ...LOCAL_ERRORS,
};

export type ErrorCode = keyof typeof ERRORS;

/** An error as data, since Electron drops the fields of an `Error` on its way to the window. */
export interface Problem {
  code: ErrorCode;
  detail?: string;
}

const ITEMS_IN_DETAIL = 5;

/** For a problem's `detail`: the first few items, and how many more there are, as in "a, b, c, d, e (+3)". */
export function firstFew(items: readonly string[], separator: string): string {
  const more = items.length - ITEMS_IN_DETAIL;
  return items.slice(0, ITEMS_IN_DETAIL).join(separator) + (more > 0 ? ` (+${more})` : '');
}

export function describe({ code, detail = '' }: Problem, language: Language): string {
  // A detail is put together before its language is known, with English quotation marks.
  const quoted = language === 'de' ? detail.replace(/“([^“”]*)”/g, '„$1“') : detail;
  return render(ERRORS[code].text, language, { detail: quoted });
}

export class KarteiError extends Error {
  constructor(
    readonly code: ErrorCode,
    readonly detail?: string,
  ) {
    super(describe({ code, detail }, 'en'));
  }
}

/** libsql has no name for 1544, which is SQLite's "the folder is read-only". */
const UNWRITABLE = /^(EROFS|EACCES|SQLITE_READONLY|SQLITE_CANTOPEN|UNKNOWN_SQLITE_ERROR_1544)/;

export function toProblem(error: unknown): Problem {
  if (error instanceof KarteiError) return { code: error.code, detail: error.detail };
  const { code, name, path } = (error ?? {}) as { code?: unknown; name?: string; path?: string };
  if (name === 'AbortError') return { code: 'cancelled' };
  if (code === 'ENOSPC' || code === 'EDQUOT' || code === 'SQLITE_FULL') return { code: 'disk-full' };
  // Whatever reads or writes outside the data folder explains its own failures.
  if (UNWRITABLE.test(String(code))) return { code: 'data-unwritable', detail: path ?? String(code) };
  // Never the message: it may quote personal data.
  return { code: 'unexpected', detail: typeof code === 'string' ? code : name };
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): boolean {
  return codes.includes(toProblem(error).code);
}

/** For `.catch()`: turns the named errors into null and lets all others through. */
export function tolerate(...codes: ErrorCode[]): (error: unknown) => null {
  return (error) => {
    if (hasCode(error, ...codes)) return null;
    throw error;
  };
}

export function hasKind(problem: Problem | null | undefined, ...kinds: ErrorKind[]): boolean {
  return !!problem && kinds.includes(ERRORS[problem.code].kind);
}

/** The server is away for now, and may be back without the user doing anything. */
export function isServerUnavailable(problem: Problem | null | undefined): boolean {
  return hasKind(problem, 'network', 'unavailable');
}
