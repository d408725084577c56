import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';

const VERSION = 1;
const HEAD = 13;
const TAG = 16;
/** Each slice is copied into new memory. With slices of a megabyte, decrypting takes twice as long. */
const SLICE = 1 << 17;

export function newKey(): string {
  return randomBytes(32).toString('hex');
}

/** A key of its own for each purpose. */
export function keyFor(key: string, purpose: string): Buffer {
  return Buffer.from(hkdfSync('sha256', Buffer.from(key, 'hex'), '', `kartei ${purpose}`, 32));
}

/** AES-256-GCM: a version byte, the nonce, the content, the tag. Yields slices, so a writer can pause between them. */
export function* seal(key: string, purpose: string, parts: Iterable<Uint8Array>): Generator<Uint8Array> {
  const nonce = randomBytes(HEAD - 1);
  const cipher = createCipheriv('aes-256-gcm', keyFor(key, purpose), nonce);
  yield Buffer.concat([Buffer.of(VERSION), nonce]);
  for (const part of parts) {
    for (let at = 0; at < part.length; at += SLICE) yield cipher.update(part.subarray(at, at + SLICE));
  }
  yield Buffer.concat([cipher.final(), cipher.getAuthTag()]);
}

/** Decrypts in place, overwriting `sealed`. Null when it is damaged, of another version or under another key. */
export function unseal(key: string, purpose: string, sealed: Buffer): Buffer | null {
  const length = sealed.length - HEAD - TAG;
  if (length < 0 || sealed[0] !== VERSION) return null;
  const decipher = createDecipheriv('aes-256-gcm', keyFor(key, purpose), sealed.subarray(1, HEAD));
  decipher.setAuthTag(sealed.subarray(-TAG));
  for (let at = 0; at < length; at += SLICE) {
    decipher.update(sealed.subarray(HEAD + at, HEAD + Math.min(length, at + SLICE))).copy(sealed, at);
  }
  try {
    decipher.final();
  } catch {
    return null;
  }
  return sealed.subarray(0, length);
}
