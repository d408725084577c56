import { contentOf } from './contents';
import { meaningOf } from './headings';
import { addRow, type Row } from './table';
import { fromQuotedPrintable } from './vcards';

const MAX_LENGTH = 2_000_000;
const FIELD =
  /^(to|an|cc|bcc|kopie|blindkopie|from|von|reply-to|antwort an|subject|betreff|date|datum|sent|gesendet):(?![;,])/i;
const QUOTED_OR_BRACKETED = /"[^"]{0,200}"|\([^()]{0,200}\)|<[^<>]{0,400}>|[^]/g;

/** Names as a mail's source has them: =?UTF-8?Q?M=C3=BCller?= */
function withWordsDecoded(text: string): string {
  return text.replace(/=\?[\w-]+\?([bq])\?([^?\s]*)\?=(\s+(?==\?))?/gi, (_, kind: string, word: string) =>
    fromQuotedPrintable(
      /q/i.test(kind) ? word.replaceAll('_', ' ') : Buffer.from(word, 'base64').toString('hex').replace(/../g, '=$&'),
    ),
  );
}

/** Semicolons always part recipients. Commas do so after an address, or where there are no addresses or semicolons. */
function split(line: string): string[] {
  const isByCommas = !/[;@]/.test(line);
  const pieces = [''];
  for (const [token] of line.matchAll(QUOTED_OR_BRACKETED)) {
    const piece = pieces.at(-1)!;
    const isEnd = token === ';' || (token === ',' && (isByCommas || piece.includes('@')));
    if (isEnd) pieces.push('');
    else pieces[pieces.length - 1] = piece + token;
  }
  return pieces
    .flatMap((piece) => (/^\s*([^\s<>"]+@[^\s<>"]+(\s+|$))+$/.test(piece) ? piece.split(/\s+/) : piece))
    .map((piece) => withWordsDecoded(piece).trim())
    .filter(Boolean);
}

/** Several things of one kind are several people. Things of different kinds are the cells of one row. */
function arePeople(pieces: string[], line: string): boolean {
  const kinds = pieces.map((piece) => contentOf(piece.replace(/^["']|["']$/g, '')));
  if (pieces.length < 2 || pieces.some((piece) => meaningOf(piece))) return false;
  const named = pieces.filter((piece) => /\S\s*<\S+@/.test(piece)).length;
  if (kinds.every((kind) => kind === 'email' || (kind === 'name' && named > 1))) return true;
  // "García López, Ana María" is one person.
  if (kinds.every((kind) => kind === 'name')) return pieces.length > 2 || line.includes(';');
  return kinds.every((kind) => kind === 'login' || (kind === 'number' && pieces.length > 2));
}

/** A wrapped line breaks after a separator or inside a recipient, whereas a table's rows are complete. */
function isWrapped(lines: string[]): boolean {
  if (!lines.some((line) => /[;,] +\S/.test(line)) || lines.some((line) => /[;,][^\s"]/.test(line))) return false;
  const widths = new Set(lines.map((line) => line.split(/[;,]/).length));
  if (widths.size === 1 && lines.every((line) => /[;,]\s*$/.test(line))) return false;
  const hasAddresses = lines.at(-1)!.includes('>');
  return lines
    .slice(0, -1)
    .every(
      (line, index) =>
        /[;,]\s*$/.test(line) || /^[ \t]/.test(lines[index + 1]!) || (hasAddresses && /[>][;,] [^@]+$/.test(line)),
    );
}

/** The lines of a mail's head. Only its addressees are the list; the sender and those in copy stand apart. */
function fromFields(lines: string[]): Row[] {
  const fields: string[] = [];
  for (const line of lines) {
    const before = FIELD.test(line) ? '' : fields.pop()!;
    // After an address, a line break parts two recipients. Elsewhere it is a wrap.
    fields.push(before ? before + (/@[^\s;,]+\s*$/.test(before.slice(-400)) ? '; ' : ' ') + line : line);
  }
  const hasAddressees = fields.some((field) => /^(to|an):/i.test(field));
  const rows: Row[] = [];
  for (const field of fields) {
    const isListed = (hasAddressees ? /^(to|an):/i : /^(b?cc|(blind)?kopie):/i).test(field);
    const line = field.replace(FIELD, '');
    const pieces = split(line);
    const isOneName = pieces.length === 2 && !/[;@]/.test(line) && !arePeople(pieces, line);
    for (const piece of isOneName ? [line] : pieces)
      addRow(rows, rows.length + 1, [piece], isListed ? {} : { apart: true });
  }
  return rows;
}

/** A row per recipient of a To line, or per person on a single line. Null if the text is neither. */
export function readRecipients(text: string): Row[] | null {
  if (text.length > MAX_LENGTH) return null;
  const lines = text.split('\n').filter((line) => line.trim());
  if (!lines.length || lines.some((line) => /\S\t/.test(line.replace(FIELD, '')))) return null;
  if (FIELD.test(lines[0]!) && lines.some((line) => /^(to|an|b?cc|(blind)?kopie):/i.test(line)))
    return fromFields(lines);
  // Remarks above a To line stay rows of their own.
  const start = lines.findIndex((line) => line.includes('@'));
  const above = start > 0 && /<\S+@\S+>[;,] .*@/.test(lines[start]!) ? lines.splice(0, start) : [];
  if (above.some((line) => line.split(/[;,]/).some(meaningOf)) || (lines.length > 1 && !isWrapped(lines))) return null;
  const line = lines.join(' ').trim();
  const words = line.split(' ');
  const pieces = words.length > 2 && words.every((word) => /^[a-z][\w.-]*\d$/.test(word)) ? words : split(line);
  if (!arePeople(pieces, line)) return null;
  const rows: Row[] = [];
  for (const piece of [...above, ...pieces]) addRow(rows, rows.length + 1, [piece]);
  return rows;
}
