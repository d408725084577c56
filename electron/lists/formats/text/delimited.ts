import { CsvError, parse, type Options } from 'csv-parse/sync';
import { KarteiError } from '../../../contract/errors';
import { contentOf } from '../../layout/contents';
import { meaningOf } from '../../layout/headings';
import { addRow, HEADER_DEPTH, type Row } from '../../table';
import { shapeOf, swallowsRows } from './stray-quotes';

/** Empty ones too: Excel may write out all of a sheet's million rows. */
const MAX_LINES = 1_100_000;
const DELIMITERS = ['\t', ';', '|', ','];
/** Never occurs in text, so each line stays one cell. */
const NO_DELIMITER = '\0';

function optionsFor(delimiter: string): Options {
  return { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true };
}

/** Spaces around a quoted cell are no part of it. */
function trimAroundQuotes(text: string, delimiter: string): string {
  const edge = `[\\n\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}]`;
  if (!/ "|" /.test(text) || delimiter === ' ') return text;
  return text.replace(new RegExp(`(?<=^|${edge}) {0,40}("(?:[^"\\n]|""){0,2000}") {0,40}(?=$|${edge})`, 'g'), '$1');
}

function sampleRows(sample: string, delimiter: string): string[][] {
  const rows = parse(trimAroundQuotes(sample, delimiter), { ...optionsFor(delimiter), skip_records_with_error: true });
  return rows.filter((row) => row.some((cell) => cell.trim()));
}

function firstLines(text: string): string {
  return text.trimStart().slice(0, 32_000).split('\n').slice(0, 200).join('\n');
}

export function chooseDelimiter(text: string): string {
  const sample = firstLines(text);
  const scored = [NO_DELIMITER, ...DELIMITERS].map((delimiter) => {
    const rows = sampleRows(sample, delimiter);
    const split = rows.filter((row) => row.length > 1);
    const candidates = (delimiter === NO_DELIMITER ? rows : split).slice(0, HEADER_DEPTH);
    const headers = Math.max(0, ...candidates.map((row) => row.filter((cell) => meaningOf(cell)).length));
    return { delimiter, headers, share: split.length / (rows.length || 1) };
  });
  const [byHeader] = scored.filter(({ headers }) => headers).sort((a, b) => b.headers - a.headers || b.share - a.share);
  // A comma may just as well be part of a name, so it has to be on nearly every line.
  const chosen = byHeader ?? scored.find(({ delimiter, share }) => share >= (delimiter === ',' ? 0.8 : 0.5));
  return !chosen || (chosen.delimiter === ',' && chosen.headers < 2 && hasCommasInNames(sample))
    ? NO_DELIMITER
    : chosen.delimiter;
}

/** Whether the commas are those of "Müller, Anna", which say which part is the family name and must stay. */
function hasCommasInNames(sample: string): boolean {
  const lines = sample.split('\n').filter((line) => line.includes(','));
  const isName = (line: string): boolean =>
    /^[^,"]+, [^,"]+$/.test(line) &&
    ((contentOf(line.trim()) === 'name' && /[^\w,. -]|[A-Z]/.test(line)) || /^[^@<]+<\S+@\S+>\W*$/.test(line));
  return lines.filter(isName).length > lines.length / 2;
}

/** The length of the longest line. Parsing a huge text takes seconds, so too many lines are refused here. */
export function measureLines(text: string): number {
  let longest = 0;
  for (let start = 0, lines = 1; start < text.length; lines++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    longest = Math.max(longest, end - start);
    if (lines > MAX_LINES) throw new KarteiError('list-too-long');
    start = end;
  }
  return longest;
}

/** Keeps the tabs of the last line, which count its cells. */
function withoutEmptyEnd(text: string): string {
  const end = text.indexOf('\n', text.trimEnd().length);
  return end < 0 ? text : text.slice(0, end);
}

/** The cells of one line, or null if it leaves a quote open. */
export function splitLine(line: string, delimiter: string): string[] | null {
  if (!line.includes('"')) return line.split(delimiter);
  return (
    parse(trimAroundQuotes(line, delimiter), { ...optionsFor(delimiter), skip_records_with_error: true })[0] ?? null
  );
}

/** Reads CSV, TSV or plain lines. */
export function readDelimited(lines: string): Row[] {
  const declared = /^"?sep=(.)"?[;,\t ]*\n/i.exec(lines);
  const text = lines.slice(declared?.[0].length);
  const delimiter = declared?.[1] ?? chooseDelimiter(text);
  const shape = shapeOf(sampleRows(firstLines(text), delimiter));
  const rows: Row[] = [];
  // Neither counts empty lines, which the parser is many times faster to skip than to report.
  let count = 0;
  let line = declared ? 2 : 1;

  // A spreadsheet that had the lines in one column puts quotes around those that hold a quote or its own delimiter.
  const unwrapped = (record: string[]): string[] => {
    const [cell = ''] = record;
    const inner = record.length === 1 && /[";]/.test(cell) && !cell.includes('\n') && splitLine(cell, delimiter);
    return inner && shape.widths.has(inner.length) ? inner : record;
  };

  try {
    parse(trimAroundQuotes(withoutEmptyEnd(text), delimiter), {
      ...optionsFor(delimiter),
      skip_empty_lines: true,
      on_record: (record: string[], { empty_lines: skipped }) => {
        if (swallowsRows(record, delimiter, shape)) throw new KarteiError('list-quote', String(line + skipped));
        const number = ++count + skipped;
        const cells = unwrapped(record);
        addRow(rows, number, cells);
        if (rows.at(-1)?.number === number) rows.at(-1)!.width = cells.length;
        line += record.reduce((sum, cell) => sum + cell.split('\n').length - 1, 1);
        return null;
      },
    });
  } catch (error) {
    throw error instanceof CsvError ? new KarteiError('list-quote', String(line + Number(error.empty_lines))) : error;
  }
  return rows;
}
