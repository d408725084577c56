import { createHash } from 'node:crypto';

/** RFC 9562's namespace for URLs. */
const URL_NAMESPACE = Buffer.from('6ba7b8119dad11d180b400c04fd430c8', 'hex');

/**
 * The version 5 UUID of the person's address in the API. Address books know a card again by it, so the way it is made
 * must never change.
 */
export function cardUid(site: string, id: string): string {
  const bytes = createHash('sha1').update(URL_NAMESPACE).update(`${site}/jsonapi.php/v1/users/${id}`).digest();
  bytes[6] = (bytes[6]! & 0x0f) | 0x50;
  bytes[8] = (bytes[8]! & 0x3f) | 0x80;
  return bytes.toString('hex', 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
