import { join } from 'node:path';
import { readIfPresent, replaceFile } from '../storage/files';
import { erase } from '../storage/in-use';
import { seal, unseal } from '../storage/seal';

/** A copy of the favourites' ids. They are all that a cache cannot get back from the server when it is started afresh. */
export class FavouritesFile {
  private readonly path: string;

  constructor(folder: string) {
    this.path = join(folder, 'favourites');
  }

  async read(key: string): Promise<string[]> {
    const sealed = await readIfPresent(this.path);
    return JSON.parse((sealed && unseal(key, 'favourites', sealed))?.toString() ?? '[]') as string[];
  }

  async save(key: string, ids: string[]): Promise<void> {
    if (String(ids) === String(await this.read(key))) return;
    await replaceFile(this.path, seal(key, 'favourites', [Buffer.from(JSON.stringify(ids))]));
  }

  erase(waitMs: number): Promise<void> {
    return erase([this.path], waitMs);
  }
}
