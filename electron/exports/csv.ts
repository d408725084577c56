import { stringify } from 'csv-stringify/sync';
import { batches } from '../tasks/slices';

const ROWS_PER_PIECE = 500;

/** Byte order mark, semicolons and CRLF are what German Excel opens by double click. */
export function* csv(rows: Iterable<string[]>): Generator<string> {
  const options = {
    delimiter: ';',
    record_delimiter: 'windows',
    escape_formulas: true,
    quoted_match: /[\n\r,\t]/,
  } as const;
  yield '\uFEFF';
  for (const batch of batches(rows, ROWS_PER_PIECE)) yield stringify(batch, options);
}
