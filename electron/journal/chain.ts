import type { Gap } from '../contract/removal';
import { pace } from '../tasks/slices';
import type { Hasher, Link, ChainRow, TableName } from './format';
import type { FoundRow, FoundRows } from './reader';

export interface CheckedRow<T> extends Link {
  entry: string;
  content: T;
  /** It is as Kartei wrote it, and where Kartei put it. Without hashes: it shows no sign of damage. */
  isSound: boolean;
}

export interface Chain<T> {
  /** The rows that can be shown, oldest first. */
  rows: CheckedRow<T>[];
  gaps: Gap[];
}

export interface ChainRules<T> {
  table: TableName;
  /** Null for a file without hashes. */
  hasher: Hasher | null;
  /** The last row, as far as the keychain knows. */
  end: Link;
  /** Null if the row cannot be shown. `isProven` says that its hash is right. */
  parse(row: ChainRow, isProven: boolean): T | null;
  timeOf(content: T): number;
}

/** The rows whose own hash is right, unless the next row or the head records another hash for them. */
async function provenRows(rows: FoundRow[], table: TableName, hasher: Hasher, end: Link): Promise<Set<FoundRow>> {
  const proven = new Set<FoundRow>();
  let before: FoundRow | undefined;
  for (const row of rows) {
    await pace();
    if (hasher(table, row) !== row.hash) continue;
    if (before?.number === row.number - 1 && before.hash !== row.previous) proven.delete(before);
    if (row.number !== end.number || row.hash === end.hash) proven.add(row);
    before = row;
  }
  return proven;
}

/** Checks one table's rows, and finds those that are lost. */
export async function checkChain<T>(found: FoundRows, rules: ChainRules<T>): Promise<Chain<T>> {
  const { table, hasher, end } = rules;
  const proven = hasher && (await provenRows(found.rows, table, hasher, end));
  const isSound = (row: FoundRow): boolean => proven?.has(row) ?? !row.isGarbled;
  // The number of a row that fails its check says nothing about how many there should be.
  const last = Math.max(end.number, found.rows.findLast(isSound)?.number ?? 0);
  const chain: Chain<T> = { rows: [], gaps: [] };
  let next = 1;
  let after: number | null = null;
  let dated = 0;

  const lose = (first: number, count: number, how: 'missing' | 'unreadable'): void => {
    const kind = `${table === 'intents' ? 'entries' : table}-${how}` as const;
    const latest = chain.gaps.at(-1);
    if (latest?.kind === kind && latest.first + latest.count === first) latest.count += count;
    else chain.gaps.push({ kind, first, count, after, before: null });
  };
  const loseUpTo = (limit: number): void => {
    if (next <= limit) lose(next, limit - next + 1, found.blocked.has(next) ? 'unreadable' : 'missing');
    next = Math.max(next, limit + 1);
  };

  for (const row of found.rows) {
    await pace();
    const { number, hash, entry } = row;
    loseUpTo(Math.min(number - 1, last));
    if (number === next) next++;
    const content = rules.parse(row, !!proven?.has(row));
    if (content) chain.rows.push({ number, hash, entry, content, isSound: isSound(row) });
    else lose(number, 1, 'unreadable');
    if (!content || !isSound(row)) continue;
    after = rules.timeOf(content);
    for (; dated < chain.gaps.length; dated++) chain.gaps[dated]!.before = after;
  }
  loseUpTo(last);
  return chain;
}
