import { ERROR_TEXTS } from './error-texts';
import { render, type Language } from './language';

export type ErrorCode = keyof typeof ERROR_TEXTS;

/** An error as data, since Electron drops the fields of an `Error` on its way to the window. */
export interface Problem {
  code: ErrorCode;
  detail?: string;
}

export function describe(problem: Problem, language: Language): string {
  return render(ERROR_TEXTS[problem.code], language, { detail: problem.detail ?? '' });
}

export class KarteiError extends Error {
  constructor(
    readonly code: ErrorCode,
    readonly detail?: string,
  ) {
    super(describe({ code, detail }, 'en'));
  }
}

export function toProblem(error: unknown): Problem {
  if (error instanceof KarteiError) return { code: error.code, detail: error.detail };
  const { code, name } = (error ?? {}) as { code?: unknown; name?: string };
  if (name === 'AbortError') return { code: 'cancelled' };
  if (code === 'ENOSPC' || code === 'EDQUOT' || code === 'SQLITE_FULL') return { code: 'disk-full' };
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

const AWAY: ErrorCode[] = [
  'host-not-found',
  'unreachable',
  'timeout',
  'connection-lost',
  'maintenance',
  'login-page',
  'proxy-unreachable',
];

/** The server is away for now, and may be back without the user doing anything. */
export function isAway(problem: Problem | null | undefined): boolean {
  return !!problem && AWAY.includes(problem.code);
}
