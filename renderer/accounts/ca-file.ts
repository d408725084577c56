import type { ErrorCode, Problem } from '../../electron/contract/errors';

const CODES: ErrorCode[] = [
  'ca-file',
  'certificate-incomplete',
  'certificate-store',
  'certificate-unknown',
  'proxy-certificate',
  'proxy-certificate-incomplete',
];

/** Whether the next step is to give the login a CA file, or another one. */
export function asksForCaFile(problem: Problem | null): boolean {
  return !!problem && CODES.includes(problem.code);
}
