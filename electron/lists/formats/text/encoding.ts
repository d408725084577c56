import { isUtf8 } from 'node:buffer';
import { KarteiError } from '../../../contract/errors';

type Decoder = (bytes: Buffer) => string;

/** A decoder from the characters that a code page has from 0x80 on. Bytes beyond them are read as Latin-1. */
function fromTable(table: string): Decoder {
  return (bytes) =>
    bytes.toString('latin1').replace(/[\u0080-\u00ff]/g, (char) => table[char.charCodeAt(0) - 0x80] ?? char);
}

/**
 * What Excel's kinds of CSV are written in, likeliest first. Some Node versions decode the label windows-1252 as
 * Latin-1, and none knows the DOS page.
 */
export const CODE_PAGES: Record<string, Decoder> = {
  'Windows-1252': fromTable('€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ'),
  'Mac Roman': (bytes) => new TextDecoder('macintosh').decode(bytes),
  'DOS 850': fromTable(
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
  ),
  'Windows-1250': (bytes) => new TextDecoder('windows-1250').decode(bytes),
  'Windows-1254': (bytes) => new TextDecoder('windows-1254').decode(bytes),
};

/** How much the letters beyond ASCII look like those of names: in the right case, and umlauts after a consonant. */
function plausibility(text: string): number {
  let score = 0;
  for (const { 0: char, index } of text.matchAll(/[^\0-\x7f]/g)) {
    const before = text[index - 1] ?? '';
    const after = text[index + 1] ?? '';
    const isMisplaced = /\p{Lu}/u.test(char) ? /\p{Ll}/u.test(before) : !/\p{L}/u.test(before) || /\p{Lu}/u.test(after);
    if (/[’‘„“”–€\u00a0]/.test(char)) score += /\p{L}/u.test(before) && /\p{Ll}/u.test(after) ? 0 : 1;
    else if (!/\p{L}/u.test(char)) score -= 2;
    else if (!isMisplaced && !/[þðţ]/i.test(char))
      score += char === 'ß' || (/[äöüé]/i.test(char) && !/[aeiou]/i.test(before)) ? 2 : 1;
  }
  return score;
}

function utf16Order(bytes: Buffer): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Padding and damage put zeros on both sides, so only the difference counts.
  const head = bytes.subarray(0, Math.min(2000, bytes.findLastIndex(Boolean) + 2));
  const zerosAt = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (Math.abs(zerosAt(0) - zerosAt(1)) < Math.max(1, head.length / 5)) return null;
  return zerosAt(1) > zerosAt(0) ? 'utf-16le' : 'utf-16be';
}

/** Line by line, because lists that were pasted together mix UTF-8 with a code page. */
function fromMixedLines(bytes: Buffer): { text: string; guessed: string } {
  const lines = bytes
    .toString('latin1')
    .split(/(?<=[\r\n])/)
    .map((line): string | Buffer => (/[\u0080-\u00ff]/.test(line) ? Buffer.from(line, 'latin1') : line));
  const isLegacy = (line: string | Buffer): line is Buffer => typeof line !== 'string' && !isUtf8(line);
  const sample = Buffer.concat(lines.filter(isLegacy).slice(0, 2000)).subarray(0, 200_000);
  const [best] = Object.entries(CODE_PAGES)
    .map(([name, decode]) => ({ name, decode, score: plausibility(decode(sample)) }))
    .sort((a, b) => b.score - a.score);
  return {
    text: lines.map((line) => (isLegacy(line) ? best!.decode(line) : line.toString())).join(''),
    guessed: best!.name,
  };
}

function assertIntactText(text: string): void {
  const zeros = text.indexOf('\0\0');
  // Some tools pad a text file with zeros. Anywhere else they stand in place of rows that are lost.
  const isZeroed = zeros >= 0 && /[^\p{Cc}\s\uFFFD]/u.test(text.slice(zeros));
  const head = text.slice(0, 4000).replace(isZeroed ? /\0/g : /\0+\s*$/, '');
  // UTF-8 that was read as Latin-1 has control characters after its lead bytes.
  const controls = head.replace(/[Â-â][\u0080-¿]+/g, '').match(/[^\P{Cc}\t\n\r]/gu)?.length ?? 0;
  if (controls > 2 + head.length / 50) throw new KarteiError('list-format');
  if (isZeroed) throw new KarteiError('list-damaged', /:VCARD/i.test(text) ? 'vCard' : 'CSV/TXT');
}

/** `guessed` names the code page that had to be assumed for a file that is no Unicode. Otherwise it is empty. */
export function decodeText(bytes: Buffer): { text: string; guessed: string } {
  const order = utf16Order(bytes);
  const { text: decoded, guessed } =
    order || isUtf8(bytes)
      ? { text: order ? new TextDecoder(order).decode(bytes) : bytes.toString(), guessed: '' }
      : fromMixedLines(bytes);
  const text = decoded.replace(/^(\uFEFF|ï»¿)+/, '');
  assertIntactText(text);
  return { text: text.replaceAll('\0', ''), guessed };
}
