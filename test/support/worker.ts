import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { ROOT } from '../../build/places';
import { createThreads } from '../../electron/core/threads';
import { listFileOf } from '../../electron/lists/list-file';
import { OpenList } from '../../electron/lists/open-list';
import { scratchFolder } from './cleanup';

/** `npm test` builds it first. */
export const WORKER_FILE = join(ROOT, 'dist', 'cli', 'worker.cjs');

/** Shared by the tests of a file. Idle threads do not keep the process alive. */
export const threads = createThreads(WORKER_FILE);

export const openList = (content: string | Uint8Array, name = 'list') =>
  OpenList.read(threads.lists, listFileOf(name, typeof content === 'string' ? Buffer.from(content) : content));

/** A list that is looked up with the columns as they were detected. */
export async function lookedUp(directory, content: string | Uint8Array, name?: string) {
  const list = await openList(content, name);
  await list.lookUpOn([directory], list.view, () => {});
  return list;
}

export async function exportedRows(list: OpenList, language: 'en' | 'de'): Promise<string[][]> {
  const path = join(scratchFolder(), 'result.csv');
  await list.write(path, 'csv', language);
  return parse(readFileSync(path), { delimiter: ';', bom: true });
}
