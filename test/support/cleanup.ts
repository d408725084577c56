import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const pending: (() => unknown)[] = [];

/** Registers what ends a server, process or folder once the test is over. */
export function later(undo: () => unknown) {
  pending.push(undo);
}

export const pendingCleanUps = () => pending.length;

/** Undoes what was registered, newest first, except for the oldest `keep` steps. */
export async function cleanUp(keep = 0) {
  while (pending.length > keep) await pending.pop()!();
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'kartei-test-'));
  later(() => rmSync(folder, { recursive: true, force: true, maxRetries: process.platform === 'win32' ? 1 : 3 }));
  return folder;
}

/** The files below a folder that hold one of the texts, in UTF-8 or UTF-16. */
export function filesHolding(folder: string, texts: string[]) {
  const needles = texts.flatMap((text) => [
    Buffer.from(text),
    Buffer.from(text, 'utf16le'),
    Buffer.from(text, 'latin1'),
  ]);
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  if (!files.length) throw new Error(`${folder} holds no files to look into.`);
  return files
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => needles.some((needle) => readFileSync(path).includes(needle)));
}
