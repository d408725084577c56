import { KarteiError } from '../../../contract/errors';
import { UNMISTAKABLE_PARTICLES } from '../../../people/name-words';
import { contentOf } from '../../layout/contents';
import { meaningOf } from '../../layout/headings';
import { MAX_COLUMNS, MAX_ROWS } from '../../table';
import { fromQuotedPrintable } from './vcards';

/** What is quoted or in brackets, a stretch without separators, or any other character. */
const TOKENS = /"[^"]{0,200}"|\([^()]{0,200}\)|<[^<>]{0,400}>|[^"(<;,|\t]+|[^]/g;
const NAMED_ADDRESS = /\S\s*<[^\s<]+@/;

/** Such a word shows that the lower-case words around it are names, and not usernames. */
function joinsNames(word: string): boolean {
  return UNMISTAKABLE_PARTICLES.has(word) || word === 'und' || word === 'and';
}

/** Names as a mail's source has them: =?UTF-8?Q?M=C3=BCller?= */
function withWordsDecoded(text: string): string {
  return text.replace(/=\?[\w-]+\?([bq])\?([^?\s]*)\?=(\s+(?==\?))?/gi, (_, kind: string, word: string) =>
    fromQuotedPrintable(
      /q/i.test(kind) ? word.replaceAll('_', ' ') : Buffer.from(word, 'base64').toString('hex').replace(/../g, '=$&'),
    ),
  );
}

function assertCount(recipients: number): void {
  if (recipients > MAX_ROWS) throw new KarteiError('list-too-long');
}

/** Semicolons always separate recipients. Commas do so after an address, or where they cannot be part of a name. */
function split(line: string): string[] {
  const isByCommas = !/[;@]/.test(line) || !/[\p{Lu}@]/u.test(line);
  const pieces: string[] = [];
  let start = 0;
  let hasAddress = false;
  for (const { 0: token, index } of line.matchAll(TOKENS)) {
    hasAddress ||= token.includes('@');
    if (!/^[;|\t]$/.test(token) && !(token === ',' && (isByCommas || hasAddress))) continue;
    if (index > start) assertCount(pieces.push(line.slice(start, index)));
    start = index + 1;
    hasAddress = false;
  }
  pieces.push(line.slice(start));
  const isWordList = (words: string[]): boolean =>
    words.every((word) => !/[<>"]/.test(word) && word.slice(1, -1).includes('@')) ||
    (words.length > 2 && words.every((word) => /^[a-z\d][\w.-]*$/.test(word) && !joinsNames(word)));
  const recipients = pieces.flatMap((piece) => {
    const words = piece.trim().split(/\s+/, MAX_ROWS + 1);
    return isWordList(words) ? words : piece;
  });
  const decoded = recipients.map((recipient) => withWordsDecoded(recipient).trim()).filter(Boolean);
  assertCount(decoded.length);
  return decoded;
}

function kindOf(piece: string): string {
  return contentOf(piece.replace(/^["']|["']$/g, ''));
}

/** The people on a line, or null if it holds one person. Things of different kinds are the cells of one row. */
export function peopleOn(line: string): string[] | null {
  const pieces = split(line);
  if (
    pieces.length < 2 ||
    pieces.some((piece) => piece.length < 40 && meaningOf(piece) && !/^\p{Lu}\S+ \p{Lu}/u.test(piece))
  )
    return null;
  const kinds = pieces.map(kindOf);
  const all = (...wanted: string[]): boolean => kinds.every((kind) => wanted.includes(kind));
  // "García López, Ana María" is one person.
  if (all('name')) return pieces.length > 2 || line.includes(';') ? pieces : null;
  const isMailStyle = /[;,] /.test(line) && pieces.some((piece) => NAMED_ADDRESS.test(piece));
  const areLogins = all('login') || (all('login', 'number') && pieces.length > 2);
  return all('email') || (all('email', 'name') && isMailStyle) || areLogins ? pieces : null;
}

/** A line with more pieces than a table has columns is people, even with a few odd ones such as "Sekretariat". */
export function peopleOnWideLine(line: string): string[] | null {
  const pieces = split(line);
  const people = pieces.filter((piece) => /^(email|name|login)$/.test(kindOf(piece)));
  return pieces.length > MAX_COLUMNS && people.length > pieces.length * 0.9 ? pieces : null;
}

/** The pieces of a line that is known to hold recipients, whatever kinds they are of. */
export function recipientsOn(line: string): string[] {
  const pieces = split(line);
  return pieces.length === 2 && !/[;@]/.test(line) ? (peopleOn(line) ?? [line.trim()]) : pieces;
}

/** Joins wrapped lines. After an address or a username, a line break parts two recipients. */
export function unwrap(lines: string[]): string {
  return lines
    .map((line) =>
      /(@[^\s;,]+|[;,] [a-z][\w.-]+)\s*$/.test(line.slice(-400)) && !joinsNames(line.trim().split(' ').at(-1)!)
        ? `${line};`
        : line,
    )
    .join(' ')
    .trim();
}

/** A wrapped line breaks after a separator or inside a recipient, whereas a table's rows are complete and alike. */
export function isWrapped(lines: string[]): boolean {
  if (!/[;,]/.test(lines[0]!) && !/^[ \t<]/.test(lines[1]!)) return false;
  const goesOn = (line: string): boolean => /[;,]\s*$/.test(line);
  const areNamed = lines.at(-1)!.includes('>') && lines.some((line) => NAMED_ADDRESS.test(line));
  // Without names beside the addresses, "a;b;" is as likely a row with an empty last cell.
  const isSpaced = lines.some((line) => /[;,] +\S/.test(line)) && !lines.some((line) => /[;,][^\s"]/.test(line));
  if (!areNamed && !isSpaced) return false;
  if (lines.some((line) => /\S\t/.test(line))) return false;
  const isFolded = (line: string, index: number): boolean =>
    goesOn(line) || (/^[ \t]/.test(lines[index + 1]!) && /[;,]/.test(line));
  const cut = lines.slice(0, -1).filter((line, index) => !isFolded(line, index));
  // A break between a name and its address shows wrapping even where other recipients have no name.
  const partsRecipient = (line: string, index: number): boolean =>
    /[;,] [^@;,]+$/.test(line.slice(-200)) && /^\s*<[^\s<]+@/.test(lines[index + 1] ?? '');
  const separated = lines.some(partsRecipient) ? /(>|@[^\s@;,]+)[;,] / : areNamed && />[;,] /;
  if (!cut.every((line) => separated && separated.test(line))) return false;
  const width = split(lines[0]!).length;
  const areAlike = lines.every((line) => split(line).length === width);
  const endsInName = (line: string): boolean => />[;,] [^@]/.test(line.slice(line.lastIndexOf('@') + 1));
  return !areAlike || (!lines.every(goesOn) && cut.every(endsInName));
}
