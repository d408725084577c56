import { createHash, scrypt } from 'node:crypto';
import { open } from 'node:fs/promises';
import * as v from 'valibot';
import { KarteiError } from '../contract/errors';
import { isMissing } from '../storage/files';
import { seal, unseal } from '../storage/seal';
import { pace } from '../tasks/slices';

// A backup's file: a line of JSON, the content sealed under the passphrase, and the SHA-256 of both. The checksum tells
// damage from a wrong passphrase.

const START = '{"kartei-backup":';
const FORMAT = 1;
const MAX_HEADER_BYTES = 1024;
const MAX_MEGABYTES = 1024;
const CHECKSUM_BYTES = 32;
/** 128 MB for each guess at the passphrase. */
const COST = { N: 2 ** 17, r: 8, p: 1 };

/** Tells what a backup is of without its passphrase. It holds no personal data. */
const label = v.object({
  /** Made from the key of each file that is backed up. */
  journal: v.nullable(v.string()),
  decisions: v.nullable(v.string()),
  /** The number of the journal's rows. */
  rows: v.number(),
});
const header = v.object({ ...label.entries, salt: v.string() });

export type Label = v.InferOutput<typeof label>;
/** The salt also tells one backup from all others. */
export type Header = v.InferOutput<typeof header>;

/** A passphrase is the same however a keyboard composes its umlauts. */
function keyFrom(passphrase: string, salt: string): Promise<string> {
  return new Promise((resolve, reject) =>
    scrypt(passphrase.normalize('NFC'), salt, 32, { ...COST, maxmem: 256 * COST.N * COST.r }, (error, key) =>
      error ? reject(error) : resolve(key.toString('hex')),
    ),
  );
}

function assertSize(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 2 ** 20) throw new KarteiError('backup-too-large', `${MAX_MEGABYTES}`);
}

/** The header is part of the purpose, so it cannot be changed unnoticed. */
export async function encodeBackup(
  { salt, ...labelled }: Header,
  records: Iterable<unknown>,
  passphrase: string,
): Promise<Uint8Array[]> {
  const line = `${JSON.stringify({ 'kartei-backup': FORMAT, salt, ...labelled })}\n`;
  const lines = function* (): Generator<Buffer> {
    for (const record of records) yield Buffer.from(`${JSON.stringify(record)}\n`);
  };
  const parts: Uint8Array[] = [Buffer.from(line)];
  const checksum = createHash('sha256').update(line);
  for (const part of seal(await keyFrom(passphrase, salt), purposeOf(line), lines())) {
    parts.push(part);
    checksum.update(part);
    await pace();
  }
  parts.push(checksum.digest());
  assertSize(parts.reduce((sum, { length }) => sum + length, 0));
  return parts;
}

function purposeOf(line: string): string {
  return `backup ${createHash('sha256').update(line).digest('hex')}`;
}

function headerIn(start: Buffer, path: string): { line: string; fields: Header } {
  const text = start.subarray(0, MAX_HEADER_BYTES).toString();
  if (!text.startsWith(START)) throw new KarteiError('no-backup', path);
  if (parseInt(text.slice(START.length)) > FORMAT) throw new KarteiError('newer-format', path);
  const line = text.slice(0, text.indexOf('\n') + 1);
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), header), line);
  if (!result.success) throw new KarteiError('backup-damaged', path);
  return { line, fields: result.output };
}

/** Null if there is no such file. What is no backup is refused after its first bytes. */
async function readBytes(path: string, isWhole: boolean): Promise<Buffer | null> {
  try {
    const file = await open(path);
    try {
      const { buffer, bytesRead } = await file.read(Buffer.alloc(MAX_HEADER_BYTES), 0, MAX_HEADER_BYTES, 0);
      const start = buffer.subarray(0, bytesRead);
      if (!isWhole) return start;
      headerIn(start, path);
      assertSize((await file.stat()).size);
      return await file.readFile();
    } finally {
      await file.close();
    }
  } catch (error) {
    if (isMissing(error)) return null;
    throw error instanceof KarteiError ? error : new KarteiError('file-unreadable', path);
  }
}

/** Null if the file is missing or empty. */
export async function headerOf(path: string): Promise<Header | null> {
  const start = await readBytes(path, false);
  return start?.length ? headerIn(start, path).fields : null;
}

export async function decodeBackup(path: string, passphrase: string): Promise<{ salt: string; records: unknown[] }> {
  const bytes = await readBytes(path, true);
  if (!bytes) throw new KarteiError('file-unreadable', path);
  const { line, fields } = headerIn(bytes, path);
  const summed = bytes.subarray(0, -CHECKSUM_BYTES);
  if (!createHash('sha256').update(summed).digest().equals(bytes.subarray(-CHECKSUM_BYTES)))
    throw new KarteiError('backup-damaged', path);
  const key = await keyFrom(passphrase, fields.salt);
  const content = unseal(key, purposeOf(line), summed.subarray(Buffer.byteLength(line)));
  if (!content) throw new KarteiError('passphrase-wrong');
  const records: unknown[] = [];
  for (let at = 0, end; (end = content.indexOf('\n', at)) >= 0; at = end + 1) {
    records.push(JSON.parse(content.toString('utf8', at, end)));
    await pace();
  }
  return { salt: fields.salt, records };
}
