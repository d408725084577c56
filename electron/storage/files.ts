import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { mkdir, open, readFile, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { hasCode, hasKind, KarteiError, toProblem } from '../contract/errors';
import { retryWhileInUse } from './in-use';

/** A virus scanner lets go of a file well within this. */
const REPLACE_WAIT_MS = 5000;

export const PRIVATE_FOLDER = { recursive: true, mode: 0o700 } as const;

export function isMissing(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === 'ENOENT';
}

export async function readIfPresent(path: string): Promise<Buffer | null> {
  try {
    return await readFile(path);
  } catch (error) {
    if (isMissing(error)) return null;
    throw error;
  }
}

/** None if the folder does not exist. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (isMissing(error)) return [];
    throw error;
  }
}

/** The ids of the files `<kind>-<id>.db`. Each names its key, so one that was moved away keeps it beside a new one's. */
export function databaseIdsIn(home: string | null, kind: 'journal' | 'cleanups'): string[] {
  const pattern = new RegExp(`^${kind}-([0-9a-f-]{36})\\.db$`);
  return (home ? namesIn(home) : []).flatMap((name) => pattern.exec(name)?.[1] ?? []);
}

type FileContent = string | Uint8Array | Iterable<Uint8Array | string>;

/** Returns once the content is on the disk. */
export async function writeNewFile(path: string, content: FileContent): Promise<void> {
  const file = await open(path, 'wx', 0o600);
  try {
    const parts = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
    for (const part of parts) await file.writeFile(part);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Replaces a file whole or not at all, also across a power cut or on a full disk. `write` makes the new one. */
export async function replaceFileWith(path: string, write: (draft: string) => Promise<void>): Promise<void> {
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    await write(draft);
    await retryWhileInUse(() => rename(draft, path), REPLACE_WAIT_MS);
  } finally {
    await retryWhileInUse(() => rm(draft, { force: true }), REPLACE_WAIT_MS);
  }
}

export function replaceFile(path: string, content: FileContent): Promise<void> {
  return replaceFileWith(path, (draft) => writeNewFile(draft, content));
}

/** `replaceFileWith` for a path that the user has chosen. */
export function saveFile(path: string, write: (draft: string) => Promise<void>): Promise<void> {
  return replaceFileWith(path, write).catch((error: unknown) => {
    const isExplained = hasCode(error, 'disk-full', 'cancelled') || hasKind(toProblem(error), 'worker');
    throw isExplained ? error : new KarteiError('file-unwritable', path);
  });
}

/** `replaceFile` inside the data folder, which is made on demand. */
export async function storeFile(path: string, content: FileContent): Promise<void> {
  await mkdir(dirname(path), PRIVATE_FOLDER);
  await replaceFile(path, content);
}

/** JSON as editors save it: UTF-8 with or without a byte order mark, or UTF-16 with one. */
export function parseJsonFile(bytes: Buffer): unknown {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return JSON.parse(new TextDecoder(encoding).decode(bytes));
}
