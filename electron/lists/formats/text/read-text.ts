import { KarteiError } from '../../../contract/errors';
import { MAX_LINE, type Table } from '../../table';
import { measureLines, readDelimited } from './delimited';
import { decodeText } from './encoding';
import { readMailText } from './mail-text';
import { readCards } from './vcards';

/** Reads vCards, a mail's recipients, CSV, TSV or plain lines. */
export function readText(bytes: Buffer): Table {
  const { text: decoded, guessed } = decodeText(bytes);
  const notes: Table['notes'] = guessed ? [{ code: 'list-code-page', detail: guessed }] : [];
  // A list copied from a chat or wiki comes between code fences.
  const text = decoded.replace(/\r{1,2}\n|\r|\u2028/g, '\n').replace(/^```\w*$/gm, '');
  if (/^BEGIN:VCARD\s*$/im.test(text.trimStart().slice(0, 12))) return { ...readCards(text), notes };
  const longestLine = measureLines(text.trimEnd());
  // Spreadsheets write an empty row as bare separators.
  const lines = text.replace(/^[,;\t ]+$/gm, '');
  // A line of recipients is many rows, so it may be longer than a row.
  const recipients = readMailText(lines);
  if (!recipients && longestLine > MAX_LINE) throw new KarteiError('list-too-wide');
  return {
    rows: recipients ?? readDelimited(lines),
    notes,
    hasSpacedCommas: /^[^,;\t\n]+, [^;\t\n]+$/.test(lines.trim().split('\n', 1)[0]!),
  };
}
