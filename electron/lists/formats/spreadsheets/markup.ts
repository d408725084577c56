import { isUtf8 } from 'node:buffer';

const HEAD_BYTES = 65_536;
/** Declarations and comments, then the name of the first element. */
const ROOT = /^(?:\s*(?:<\?[^>]*>|<!--(?:[^-]|-(?!->))*-->|<!(?!--)[^>]*>))*\s*<(?:[\w-]+:)?([a-z][\w-]*)(?=[\s>/])/i;
const HTML_ROOTS = /^(html|head|body|meta|title|style|link|script|table|thead|tbody|tr|div|p|h\d|br|center|form)$/i;

export function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) return 'utf-16be';
  return null;
}

function legacyDecoder(bytes: Buffer): TextDecoder {
  const head = bytes.toString('latin1', 0, HEAD_BYTES);
  const label = /<(?:meta|\?xml)\b[^<>]*?(?:charset|encoding)\s*=\s*["']?([\w-]+)/i.exec(head)?.[1] ?? 'utf-8';
  try {
    if (!/^(utf|unicode)/i.test(label)) return new TextDecoder(label);
  } catch {
    // An unknown charset is treated as if none were declared.
  }
  return new TextDecoder('windows-1252');
}

/** The bytes outrank the declared charset, since exports often declare one and write another. */
export function decodeMarkup(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  if (isUtf8(bytes)) return bytes.toString().replace(/^\uFEFF+/, '');
  const content = bytes.subarray(bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0);
  // Unless it streams, Node 20 decodes Windows-1252 as Latin-1, which lacks letters such as Š.
  return legacyDecoder(content).decode(content, { stream: true });
}

/** Throws if a stretch of the file is zeroed, since rows may have stood there. Zeros at the very end are padding. */
export function intactMarkup(bytes: Buffer): string {
  const text = decodeMarkup(bytes);
  let end = text.length;
  // An odd number of zeros leaves half a character of UTF-16.
  while (text[end - 1] === '\0' || text[end - 1] === '\uFFFD') end--;
  const content = text.slice(0, end);
  if (content.includes('\0\0')) throw new Error('A block is zeroed');
  return content;
}

export function headOf(bytes: Buffer): string {
  return decodeMarkup(bytes.subarray(0, HEAD_BYTES)).trimStart();
}

function tailOf(bytes: Buffer): string {
  const end = bytes.findLastIndex((byte) => byte !== 0) + 1;
  return bytes
    .toString('latin1', Math.max(0, end - 400), end)
    .replaceAll('\0', '')
    .trimEnd();
}

/** Names HTML and the kinds of XML. A line such as `<anna@x.example>` or `<anna>` is neither. */
export function markupFormat(bytes: Buffer): string | null {
  const head = headOf(bytes);
  const root = ROOT.exec(head)?.[1];
  const hasTable = /<(table|tr)[\s>]/i.test(head) && /<t[dh][\s>]/i.test(head);
  if (!root) {
    // Damage right after the declaration must not turn the markup into a plain list.
    if (/^<!doctype html/i.test(head)) return 'HTML';
    if (head.startsWith('<?xml')) return 'XML';
    // Scripts print a title before the table. A CSV with HTML in a cell has a separator before it.
    const isTitled = /^[^<>;,|"\t]*<[a-z]\w*[\s>/]/i.test(head);
    const endsAsPage = /<\/(table|body|html)>$/i.test(tailOf(bytes));
    const mayBeCutOff = /<table[\s>]/i.test(head) && !/<\/table/i.test(head);
    return hasTable && isTitled && (endsAsPage || mayBeCutOff) ? 'HTML' : null;
  }
  if (root === 'Workbook' && head.includes('urn:schemas-microsoft-com:office:spreadsheet')) return 'Excel 2003 XML';
  if (root === 'document' && /mimetype=["'][^"']*opendocument\.spreadsheet/.test(head)) return 'FODS';
  if (/^(<!doctype html|<html[\s>])/i.test(head) || /^html$/i.test(root)) return 'HTML';
  const isDeclared = head.startsWith('<?xml');
  if (hasTable && (!isDeclared || HTML_ROOTS.test(root))) return 'HTML';
  const closing = /<\/(?:[\w-]+:)?([\w-]+)>$/.exec(tailOf(bytes))?.[1];
  if (!isDeclared && HTML_ROOTS.test(root)) return closing || /^<table[\s>]/i.test(head) ? 'HTML' : null;
  return isDeclared || closing === root ? 'XML' : null;
}
