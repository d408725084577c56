import { UNMISTAKABLE_PARTICLES } from '../../../people/name-words';
import { contentOf } from '../../layout/contents';
import { meaningOf } from '../../layout/headings';
import { fromQuotedPrintable } from './vcards';

const QUOTED_OR_BRACKETED = /"[^"]{0,200}"|\([^()]{0,200}\)|<[^<>]{0,400}>|[^]/g;
const NAMED_ADDRESS = /\S\s*<\S+@/;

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

/** Semicolons always separate recipients. Commas do so after an address, or where they cannot be part of a name. */
function split(line: string): string[] {
  const isByCommas = !/[;@]/.test(line) || !/[\p{Lu}@]/u.test(line);
  const pieces = [''];
  for (const [token] of line.matchAll(QUOTED_OR_BRACKETED)) {
    const piece = pieces.at(-1)!;
    if (/^[;|\t]$/.test(token) || (token === ',' && (isByCommas || piece.includes('@')))) pieces.push('');
    else pieces[pieces.length - 1] = piece + token;
  }
  const isWordList = (words: string[]): boolean =>
    words.every((word) => /^[^<>"]+@[^<>"]+$/.test(word)) ||
    (words.length > 2 && words.every((word) => /^[a-z\d][\w.-]*$/.test(word) && !joinsNames(word)));
  return pieces
    .flatMap((piece) => (isWordList(piece.trim().split(/\s+/)) ? piece.split(/\s+/) : piece))
    .map((piece) => withWordsDecoded(piece).trim())
    .filter(Boolean);
}

/** The people on a line, or null if it holds one person. Things of different kinds are the cells of one row. */
export function peopleOn(line: string): string[] | null {
  const pieces = split(line);
  if (
    pieces.length < 2 ||
    pieces.some((piece) => piece.length < 40 && meaningOf(piece) && !/^\p{Lu}\S+ \p{Lu}/u.test(piece))
  )
    return null;
  const kinds = pieces.map((piece) => contentOf(piece.replace(/^["']|["']$/g, '')));
  const all = (...wanted: string[]): boolean => kinds.every((kind) => wanted.includes(kind));
  // "García López, Ana María" is one person.
  if (all('name')) return pieces.length > 2 || line.includes(';') ? pieces : null;
  const isMailStyle = /[;,] /.test(line) && pieces.some((piece) => NAMED_ADDRESS.test(piece));
  const areLogins = all('login') || (all('login', 'number') && pieces.length > 2);
  return all('email') || (all('email', 'name') && isMailStyle) || areLogins ? pieces : null;
}

/** The same for a line that is known to hold recipients, whatever kinds they are of. */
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
  const areAlike = new Set(lines.map((line) => split(line).length)).size === 1;
  if (lines.some((line) => /\S\t/.test(line)) || (areAlike && lines.every(goesOn))) return false;
  const isCut = (line: string, index: number): boolean =>
    goesOn(line) ||
    (/^[ \t]/.test(lines[index + 1]!) && /[;,]/.test(line)) ||
    (areNamed && (areAlike ? />[;,] [^@]+$/ : />[;,] /).test(line));
  return lines.slice(0, -1).every(isCut);
}
