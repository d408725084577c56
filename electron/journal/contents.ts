import { checkJournal, NO_JOURNAL, type CheckedJournal, type RowSource } from './check';
import { FORMAT, type ChainRow, type Head, type TableName } from './format';

/** A whole journal apart from its file and the keychain, as a backup holds it. */
export interface JournalContents {
  id: string;
  key: string;
  head: Head;
  tables: Record<TableName, ChainRow[]>;
}

/** The same check as that of a journal's file. `path` is where the contents come from. */
export async function checkContents(contents: JournalContents | null, path: string): Promise<CheckedJournal> {
  if (!contents) return { ...NO_JOURNAL, check: { ...NO_JOURNAL.check, path } };
  const { key, head, tables } = contents;
  const source: RowSource = {
    format: FORMAT,
    isChained: true,
    hasMetDamage: false,
    rows: async (table) => ({ rows: tables[table], blocked: new Set() }),
  };
  return checkJournal(source, { path, key }, head);
}
