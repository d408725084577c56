import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { namesIn, readIfPresent, storeFile, writeNewFile } from '../storage/files';
import { erase, isInUse } from '../storage/in-use';
import { seal, unseal } from '../storage/seal';
import type { Tokens } from '../studip/oauth';

/**
 * An account's OAuth tokens, encrypted. A refresh ends the old tokens, so the new ones must reach the disk even while
 * another program keeps the file from being replaced. They then go into a spare file, and the newest tokens count.
 */
export class TokenFile {
  private readonly path: string;

  constructor(private readonly folder: string) {
    this.path = join(folder, 'tokens');
  }

  private spares(): string[] {
    return namesIn(this.folder)
      .filter((name) => name.startsWith('tokens-'))
      .map((name) => join(this.folder, name));
  }

  async read(key: string): Promise<Tokens | null> {
    let newest: Tokens | null = null;
    for (const path of [this.path, ...this.spares()]) {
      const sealed = await readIfPresent(path);
      const tokens = JSON.parse((sealed && unseal(key, 'tokens', sealed))?.toString() ?? 'null') as Tokens | null;
      if (tokens && (!newest || tokens.expiresAt > newest.expiresAt)) newest = tokens;
    }
    return newest;
  }

  async write(key: string, tokens: Tokens): Promise<void> {
    const sealed = Buffer.concat([...seal(key, 'tokens', [Buffer.from(JSON.stringify(tokens))])]);
    const older = this.spares();
    await storeFile(this.path, sealed).catch((error: unknown) => {
      if (!isInUse(error)) throw error;
      return writeNewFile(`${this.path}-${randomUUID()}`, sealed);
    });
    // One that stays holds dead tokens, and goes next time.
    await erase(older, 0).catch(() => undefined);
  }

  erase(waitMs: number): Promise<void> {
    return erase([this.path, ...this.spares()], waitMs);
  }
}
