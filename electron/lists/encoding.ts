import { isUtf8 } from 'node:buffer';
import { KarteiError } from '../contract/errors';

/** Windows-1252 from 0x80 to 0x9F. Some Node versions decode that label as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function fromWindows1252(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\u0080-\u009f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]!);
}

function utf16Order(bytes: Buffer): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 2000);
  const zerosAt = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (Math.max(zerosAt(0), zerosAt(1)) < Math.max(1, head.length / 5)) return null;
  return zerosAt(1) > zerosAt(0) ? 'utf-16le' : 'utf-16be';
}

/** Line by line, because lists that were pasted together mix UTF-8 and Windows-1252. */
function fromMixedLines(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/^.*$/gm, (line) => {
    if (!/[\u0080-\u00ff]/.test(line)) return line;
    const raw = Buffer.from(line, 'latin1');
    return isUtf8(raw) ? raw.toString() : fromWindows1252(raw);
  });
}

/** `guessed` says that the file is no Unicode, so its code page had to be assumed. */
export function decodeText(bytes: Buffer): { text: string; guessed: boolean } {
  const order = utf16Order(bytes);
  const guessed = !order && !isUtf8(bytes);
  const decoded = order ? new TextDecoder(order).decode(bytes) : guessed ? fromMixedLines(bytes) : bytes.toString();
  const text = decoded.replace(/^(\uFEFF|ï»¿)+/, '');
  // Some tools pad a text file with zeros, so those at the end say nothing.
  const head = text.slice(0, 4000).replace(/\0+\s*$/, '');
  const controls = head.match(/[^\P{Cc}\t\n\r]/gu)?.length ?? 0;
  if (controls > 2 + head.length / 50 || /^%PDF-|^\{\\rtf|^\s*<(\?xml|!doctype|html|table)/i.test(head))
    throw new KarteiError('list-format');
  return { text: text.replaceAll('\0', ''), guessed };
}
