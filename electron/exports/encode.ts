import type { ExportFormat } from '../contract/calls';
import { batches } from '../tasks/slices';
import { csv } from './csv';
import type { ExportSheet } from './sheet';
import { vcard } from './vcard';
import { encodeWorkbook } from './xlsx';

const CARDS_PER_PIECE = 500;

/** The file's content in pieces, each made when it is asked for. */
export function* encodeSheet({ rows, cards }: ExportSheet, format: ExportFormat): Generator<string | Uint8Array> {
  if (format === 'csv') yield* csv(rows);
  else if (format === 'xlsx') yield* encodeWorkbook(rows);
  else for (const batch of batches(cards, CARDS_PER_PIECE)) yield batch.map(vcard).join('');
}
