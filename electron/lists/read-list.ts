import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { KarteiError } from '../contract/errors';

import { MAX_LIST_BYTES } from '../contract/views';
import { readDelimited } from './delimited';
import { detectLayout, type DetectedLayout } from './layout';
import { MAX_ROWS, type Table } from './table';

/** A list without its title. The header, if there is one, is the first row. */
export interface List extends Table {
  name: string;
  layout: DetectedLayout;
}

export async function readList(name: string, content: Uint8Array): Promise<List> {
  if (content.length > MAX_LIST_BYTES) throw new KarteiError('list-too-big');
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const isZip = bytes.subarray(0, 4).equals(Buffer.from([0x50, 0x4b, 3, 4]));
  const table = isZip ? await (await import('./workbook')).readWorkbook(bytes) : readDelimited(bytes);
  const layout = detectLayout(table.rows);
  const rows = table.rows.slice(layout.titleRows);
  const count = rows.length - Number(layout.hasHeader);
  if (count < 1) throw new KarteiError('list-empty');
  if (count > MAX_ROWS) throw new KarteiError('list-too-long');
  return { name, rows, notes: table.notes, layout };
}

/** Stops reading at the limit, so a huge file or an endless pipe is refused at once. `-` is standard input. */
export async function readListFile(path: string): Promise<List> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 1 << 20 })) {
      chunks.push(chunk as Buffer);
      if ((size += (chunk as Buffer).length) > MAX_LIST_BYTES) break;
    }
  } catch {
    throw new KarteiError('file-unreadable', path);
  }
  return readList(basename(path), Buffer.concat(chunks));
}
