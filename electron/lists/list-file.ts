import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { KarteiError } from '../contract/errors';
import { maxListBytes } from '../contract/lists';

export interface ListFile {
  name: string;
  /** The content in pieces, which are handed to the worker thread one by one. */
  chunks: Uint8Array[];
}

export function listFileOf(name: string, bytes: Uint8Array): ListFile {
  if (bytes.length > maxListBytes(bytes)) throw new KarteiError('list-too-big');
  return { name, chunks: [bytes] };
}

/** Stops reading at the limit, so a huge file or an endless pipe is refused at once. `-` is standard input. */
export async function loadListFile(path: string): Promise<ListFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  const isTooBig = (): boolean => size > 0 && size > maxListBytes(chunks[0]!);
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 1 << 20 })) {
      chunks.push(chunk as Buffer);
      size += (chunk as Buffer).length;
      if (isTooBig()) break;
    }
  } catch {
    throw new KarteiError('file-unreadable', path);
  }
  if (isTooBig()) throw new KarteiError('list-too-big');
  return { name: basename(path), chunks };
}
