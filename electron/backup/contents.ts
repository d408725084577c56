import type { DecisionsContents } from '../decisions/contents';
import type { JournalContents } from '../journal/contents';
import { keyFor } from '../storage/seal';
import { batches } from '../tasks/slices';
import type { Label } from './file';

const ROWS_PER_RECORD = 200;
const PARTS = ['journal', 'decisions'] as const;

/** All that a backup holds. */
export interface BackupContents {
  madeAt: number;
  journal: JournalContents | null;
  decisions: DecisionsContents | null;
}

type Tables = Record<string, unknown[]>;
type RowsRecord = [part: (typeof PARTS)[number], table: string, rows: unknown[]];

/** The contents with empty tables, and then the rows in batches, so that no single text gets very long. */
export function* recordsOf(contents: BackupContents): Generator<unknown> {
  const emptied = (part: { tables: Tables } | null): unknown =>
    part && { ...part, tables: Object.fromEntries(Object.keys(part.tables).map((table) => [table, []])) };
  yield { ...contents, journal: emptied(contents.journal), decisions: emptied(contents.decisions) };
  for (const part of PARTS) {
    for (const [table, rows] of Object.entries<unknown[]>(contents[part]?.tables ?? {}))
      for (const batch of batches(rows, ROWS_PER_RECORD)) yield [part, table, batch] satisfies RowsRecord;
  }
}

/** The records were sealed by Kartei, so they need no further check. */
export function contentsOf([first, ...rest]: unknown[]): BackupContents {
  const contents = first as BackupContents;
  for (const [part, table, rows] of rest as RowsRecord[]) (contents[part]!.tables as Tables)[table]!.push(...rows);
  return contents;
}

export function labelFor({ journal, decisions }: BackupContents): Label {
  const mark = (part: { key: string } | null): string | null =>
    part && keyFor(part.key, 'backup label').toString('hex', 0, 8);
  const rows = journal ? journal.tables.intents.length + journal.tables.outcomes.length : 0;
  return { journal: mark(journal), decisions: mark(decisions), rows };
}
