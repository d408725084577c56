import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readIfPresent, replaceFile } from '../storage/files';
import { erase } from '../storage/in-use';
import { seal, unseal } from '../storage/seal';

/** A copy of the favourites' ids. They are all that a cache cannot get back from the server when it is started afresh. */
export class FavouritesFile {
  private readonly path: string;
  /** An empty file that says the favourites were wiped, for as long as another program keeps them from being erased. */
  private readonly wiped: string;

  constructor(folder: string) {
    this.path = join(folder, 'favourites');
    this.wiped = join(folder, 'wiped');
  }

  async read(key: string): Promise<string[]> {
    const sealed = existsSync(this.wiped) ? null : await readIfPresent(this.path);
    return JSON.parse((sealed && unseal(key, 'favourites', sealed))?.toString() ?? '[]') as string[];
  }

  async save(key: string, ids: string[]): Promise<void> {
    if (String(ids) === String(await this.read(key))) return;
    await this.eraseIfWiped(0);
    await replaceFile(this.path, seal(key, 'favourites', [Buffer.from(JSON.stringify(ids))]));
  }

  async markWiped(): Promise<void> {
    if (existsSync(this.path)) await writeFile(this.wiped, '', { mode: 0o600 });
  }

  async eraseIfWiped(waitMs: number): Promise<void> {
    if (!existsSync(this.wiped)) return;
    await erase([this.path], waitMs);
    await erase([this.wiped], waitMs);
  }
}
