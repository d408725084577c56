import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { databaseIdsIn, namesIn, PRIVATE_FOLDER, storeFile } from '../storage/files';
import { Queue } from '../tasks/queue';
import { SystemKeychain } from './keychain';

/** An entry of Windows' keychain holds 2,560 bytes. */
const MAX_NAMES = 40;
const KEY = /^([0-9a-f-]{36}\/key|(journal|cleanups)\/[0-9a-f-]{36})$/;
const KINDS = ['journal', 'cleanups'] as const;

/**
 * The system's keychain, with one more entry that names the keys of a data folder. On Windows the keychain roams and the
 * folder does not, so a new folder is compared with that entry. The file `noted` says that this was done, and names the
 * keys whose data is gone until the user has taken note.
 */
export class FolderKeychain extends SystemKeychain {
  private readonly entry: string;
  private readonly notedFile: string;
  private readonly updates = new Queue();
  private isNoted = false;

  constructor(private readonly home: string) {
    super();
    this.entry = `folder/${createHash('sha256').update(home).digest('hex').slice(0, 32)}`;
    this.notedFile = join(home, 'noted');
  }

  private keysInFolder(): string[] {
    const accounts = namesIn(join(this.home, 'accounts')).map((id) => `${id}/key`);
    const records = KINDS.flatMap((kind) => databaseIdsIn(this.home, kind).map((id) => `${kind}/${id}`));
    return [...accounts, ...records].filter((name) => KEY.test(name));
  }

  private async keysInEntry(): Promise<string[]> {
    return (await this.peek(this.entry))?.split(' ').filter((name) => KEY.test(name)) ?? [];
  }

  /** The secret itself is safe, so a failure here must not fail the work. */
  private updateEntry(change: (names: string[]) => string[]): Promise<void> {
    const update = async (): Promise<void> => {
      const before = await this.keysInEntry();
      const names = [...new Set(change(before))].slice(-MAX_NAMES);
      if (!names.length) await this.deleteIfSeen(this.entry);
      else if (String(names) !== String(before)) await super.set(this.entry, names.join(' '));
      if (!existsSync(this.notedFile) && existsSync(this.home)) await storeFile(this.notedFile, '');
    };
    return this.updates.run(update).catch(() => undefined);
  }

  override async get(name: string): Promise<string | null> {
    const secret = await super.get(name);
    // A folder of an earlier release gets its entry once the keychain is known to be open.
    if (secret !== null && !this.isNoted) {
      this.isNoted = true;
      if (!existsSync(this.notedFile)) await this.updateEntry((names) => [...names, ...this.keysInFolder()]);
    }
    return secret;
  }

  override async set(name: string, secret: string): Promise<void> {
    await super.set(name, secret);
    if (KEY.test(name)) await this.updateEntry((names) => [...names, ...this.keysInFolder(), name]);
  }

  override async delete(name: string): Promise<void> {
    await super.delete(name);
    if (KEY.test(name)) await this.updateEntry((names) => names.filter((each) => each !== name));
  }

  /**
   * Whether a journal or clean-ups are gone whose keys are still there. The logins that are gone with them get an empty
   * folder, so that their passwords are pointed out like those of any login that is missing from the settings.
   */
  async hasLostRecords(): Promise<boolean> {
    const present = this.keysInFolder();
    if (!existsSync(this.notedFile)) {
      if (present.length) return false;
      const lost: string[] = [];
      for (const name of await this.keysInEntry()) if ((await this.peek(name)) !== null) lost.push(name);
      if (!lost.length) return false;
      for (const name of lost.filter((each) => each.endsWith('/key')))
        await mkdir(join(this.home, 'accounts', name.split('/')[0]!), PRIVATE_FOLDER);
      await storeFile(this.notedFile, lost.filter((each) => !each.endsWith('/key')).join('\n'));
    }
    const lost = readFileSync(this.notedFile, 'utf8').split('\n').filter(Boolean);
    const isBack = (kind: string): boolean => lost.some((name) => name.startsWith(kind) && present.includes(name));
    return KINDS.some((kind) => lost.some((name) => name.startsWith(kind)) && !isBack(kind));
  }

  /** The user has restored what there is, or goes on without it. The keys stay, since another computer may need them. */
  async acceptLoss(): Promise<void> {
    if (existsSync(this.notedFile) && readFileSync(this.notedFile).length) await storeFile(this.notedFile, '');
  }
}
