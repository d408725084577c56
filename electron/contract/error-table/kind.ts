import type { Text } from '../language';

export type ErrorKind =
  /** The address as typed cannot be used. */
  | 'address'
  /** The server cannot be reached for now. */
  | 'network'
  /** Something answers, but for now it is not the API. */
  | 'unavailable'
  | 'tls'
  | 'proxy'
  | 'moved'
  /** One request was refused or failed. */
  | 'server'
  | 'sign-in'
  | 'keychain'
  | 'policy'
  | 'input'
  /** About a file as a whole. */
  | 'list'
  /** About one row. */
  | 'row'
  /** The answer needs a full copy, or the server. */
  | 'unsearchable'
  | 'removal'
  | 'storage'
  | 'worker'
  | 'other';

/** Entries of the error table. Each text says what happened, then what to do next. */
export function ofKind<Code extends string>(
  kind: ErrorKind,
  texts: Record<Code, Text>,
): Record<Code, { kind: ErrorKind; text: Text }> {
  const entries = Object.entries<Text>(texts).map(([code, text]) => [code, { kind, text }]);
  return Object.fromEntries(entries) as Record<Code, { kind: ErrorKind; text: Text }>;
}
