import { isUtf8 } from 'node:buffer';
import { CODE_PAGES } from './encoding';

const HIGH_BYTES = Array.from({ length: 128 }, (_, at) => 0x80 + at);

/** From a character's code back to its byte. The other code pages are left out, since real names there pass for UTF-8. */
const BYTES_BY_PAGE = [
  (bytes: Buffer): string => bytes.toString('latin1'),
  ...['Windows-1252', 'Mac Roman', 'DOS 850'].map((name) => CODE_PAGES[name]!),
].map((decode) => new Map(HIGH_BYTES.map((byte) => [decode(Buffer.of(byte)).charCodeAt(0), byte])));

/** Latin letters, their accents and punctuation, or a word in another script. Anything else is UTF-8 only by chance. */
const LIKELY = /[^\P{L}\p{Script=Latin}]{2,}|[ -\u017f\u01a0-\u01b0\u0218-\u021b\u1e00-\u20ff\s]|[\u0300-\u032f]/gu;

/** Null unless the text's bytes in a code page are UTF-8. */
function utf8BytesOf(text: string, byteOf: Map<number, number>): Buffer | null {
  const bytes = Buffer.allocUnsafe(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const byte = code < 0x80 ? code : byteOf.get(code);
    if (byte === undefined) return null;
    bytes[at] = byte;
  }
  return isUtf8(bytes) ? bytes : null;
}

/** Restores UTF-8 that was opened in a code page and saved again, once or more: "MÃ¼ller" becomes "Müller". */
export function undoDoubleEncoding(text: string): string {
  if (!/[\u0080-\uffff]{2}/.test(text)) return text;
  for (const byteOf of BYTES_BY_PAGE) {
    const bytes = utf8BytesOf(text, byteOf);
    const restored = bytes ? undoDoubleEncoding(bytes.toString()) : null;
    if (restored && !restored.replace(LIKELY, '')) return restored;
  }
  return text;
}
