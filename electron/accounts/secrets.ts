import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { KarteiError } from '../contract/errors';
import { readIfPresent, storeFile } from '../storage/files';
import { seal, unseal } from '../storage/seal';
import type { Tokens } from '../studip/oauth';
import type { Keychain } from './keychain';

const ENTRIES = ['password', 'login', 'key'] as const;
type Entry = (typeof ENTRIES)[number];

/** One account's keychain entries, and its OAuth tokens, which are too long for Windows' keychain. */
export class Secrets {
  /** Without a folder the keychain is one in memory, and takes the tokens too. */
  constructor(
    private readonly id: string,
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
    const sealed = this.folder && (await readIfPresent(join(this.folder, 'tokens')));
    const text = sealed
      ? unseal(await this.get('key'), 'tokens', sealed)
      : await this.keychain.get(`${this.id}/tokens`);
    if (!text) throw new KarteiError('oauth-refused');
    return JSON.parse(text.toString()) as Tokens;
  }

  async setTokens(tokens: Tokens): Promise<void> {
    const text = JSON.stringify(tokens);
    if (!this.folder) return this.keychain.set(`${this.id}/tokens`, text);
    await storeFile(join(this.folder, 'tokens'), seal(await this.get('key'), 'tokens', [Buffer.from(text)]));
  }

  /** Drops what the other sign-in method left behind. */
  async keepOnly(method: 'password' | 'browser'): Promise<void> {
    if (method === 'browser') await this.keychain.delete(`${this.id}/password`);
    else if (this.folder) await rm(join(this.folder, 'tokens'), { force: true });
  }

  async erase(): Promise<void> {
    // A locked keyring would report the entries as already gone.
    await this.keychain.probe();
    for (const entry of [...ENTRIES, 'tokens']) await this.keychain.delete(`${this.id}/${entry}`);
  }
}
