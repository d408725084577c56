/** How requests of one account prove who sends them. */
export interface SignIn {
  header(): Promise<string>;
  /** Called after a 401 for `refused`. Tells whether `header` now gives something new that is worth one more try. */
  renew(refused: string): Promise<boolean>;
}

/** UTF-8: Stud.IP refuses a password with umlauts in Latin-1. */
export function basicHeader(login: string, password: string): string {
  return `Basic ${Buffer.from(`${login}:${password}`, 'utf8').toString('base64')}`;
}

export function fixedSignIn(header: string): SignIn {
  return { header: async () => header, renew: async () => false };
}
