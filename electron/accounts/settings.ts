import { readFileSync, statSync } from 'node:fs';
import * as v from 'valibot';
import { KarteiError } from '../contract/errors';
import { COLOURS } from '../contract/views';
import { parseJsonFile, storeFile } from '../storage/files';
import { isInUse } from '../storage/in-use';
import type { Locks } from '../storage/locks';

const VERSION = 1;

const accountRecord = v.looseObject({
  // It names a folder that is removed with the account.
  id: v.pipe(v.string(), v.uuid()),
  name: v.string(),
  colour: v.picklist(COLOURS),
  site: v.pipe(v.string(), v.url()),
  version: v.string(),
  method: v.picklist(['password', 'browser']),
  clientId: v.string(),
  caFile: v.string(),
  userId: v.string(),
  permission: v.string(),
  allowDelete: v.boolean(),
  fullCopy: v.boolean(),
  /** Counts only without `fullCopy`. */
  staffDirectory: v.optional(v.boolean()),
  /** The server answered 401, and nothing is sent until the user acts. */
  refused: v.boolean(),
  /** Changes at each sign-in, which tells other processes to read the secrets again. */
  signInId: v.string(),
});

const settingsFile = v.looseObject({
  version: v.literal(VERSION),
  preferences: v.optional(
    v.looseObject({
      language: v.optional(v.picklist(['system', 'de', 'en']), 'system'),
      theme: v.optional(v.picklist(['system', 'light', 'dark']), 'system'),
      retentionDays: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)), 30),
      globalShortcut: v.optional(v.boolean(), false),
      shortcutKeys: v.optional(v.string()),
      tray: v.optional(v.boolean(), false),
    }),
    {},
  ),
  proxyLogin: v.optional(v.boolean(), false),
  accounts: v.optional(v.array(accountRecord), []),
});

export type AccountRecord = v.InferOutput<typeof accountRecord>;
export type SettingsData = v.InferOutput<typeof settingsFile>;

export function defaultSettings(): SettingsData {
  return v.parse(settingsFile, { version: VERSION });
}

/** The settings that app and command share. A file that cannot be read is reported and never written over. */
export class Settings {
  private data = defaultSettings();
  /** Tells the file that was read from any other. Empty if there was none, and null to read it again. */
  private stamp: string | null = '';

  /** Without a path they live in memory. */
  constructor(
    private readonly path: string | null,
    private readonly locks: Locks,
  ) {}

  read(): SettingsData {
    if (!this.path) return this.data;
    try {
      const file = statSync(this.path, { throwIfNoEntry: false });
      const stamp = file ? `${file.ino} ${file.mtimeMs} ${file.size}` : '';
      if (stamp !== this.stamp) this.data = file ? this.parse(readFileSync(this.path)) : defaultSettings();
      this.stamp = stamp;
      return this.data;
    } catch (error) {
      if (error instanceof KarteiError) throw error;
      // Windows may refuse a read while another process replaces the file.
      if (isInUse(error) && this.stamp) return this.data;
      throw new KarteiError('syscall' in (error as Error) ? 'file-unreadable' : 'settings-damaged', this.path);
    }
  }

  private parse(bytes: Buffer): SettingsData {
    const content = parseJsonFile(bytes) as { version: number };
    if (content.version > VERSION) throw new KarteiError('newer-format', this.path!);
    return v.parse(settingsFile, content);
  }

  update(change: (data: SettingsData) => void): Promise<void> {
    return this.locks.with('settings', 10_000, async () => {
      this.stamp = null;
      const data = structuredClone(this.read());
      change(data);
      const { path } = this;
      if (path) {
        await storeFile(path, `${JSON.stringify(data, null, 2)}\n`).catch((error: unknown) => {
          throw isInUse(error) ? new KarteiError('file-in-use', path) : error;
        });
      }
      this.data = data;
    });
  }
}
