import { KarteiError } from '../contract/errors';
import { ERASE_WAIT_MS } from '../storage/in-use';
import type { Tokens } from '../studip/oauth';
import type { Keychain } from './keychain';
import { TokenFile } from './token-file';

const ENTRIES = ['password', 'login', 'key'] as const;
type Entry = (typeof ENTRIES)[number];

/** One account's keychain entries, and its OAuth tokens, which are too long for Windows' keychain. */
export class Secrets {
  /** Without a folder the keychain is one in memory, and takes the tokens too. */
  constructor(
    readonly id: string,
    private readonly keychain: Keychain,
    readonly folder: string | null,
  ) {}

  async get(entry: Entry): Promise<string> {
    const secret = await this.keychain.get(`${this.id}/${entry}`);
    if (secret === null) throw new KarteiError('keychain-lost');
    return secret;
  }

  set(entry: Entry, secret: string): Promise<void> {
    return this.keychain.set(`${this.id}/${entry}`, secret);
  }

  async tokens(): Promise<Tokens> {
    const tokens = this.folder
      ? await new TokenFile(this.folder).read(await this.get('key'))
      : (JSON.parse((await this.keychain.get(`${this.id}/tokens`)) ?? 'null') as Tokens | null);
    if (!tokens) throw new KarteiError('oauth-refused');
    return tokens;
  }

  async setTokens(tokens: Tokens): Promise<void> {
    if (this.folder) await new TokenFile(this.folder).write(await this.get('key'), tokens);
    else await this.keychain.set(`${this.id}/tokens`, JSON.stringify(tokens));
  }

  /** Drops what the other sign-in method left behind. */
  async keepOnly(method: 'password' | 'browser'): Promise<void> {
    if (method === 'browser') await this.keychain.delete(`${this.id}/password`);
    else if (this.folder) await new TokenFile(this.folder).erase(ERASE_WAIT_MS);
  }

  async erase(): Promise<void> {
    for (const entry of [...ENTRIES, 'tokens']) await this.keychain.delete(`${this.id}/${entry}`);
  }
}
