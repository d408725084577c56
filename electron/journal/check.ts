import type { FileFault, Flaw, JournalCheck, JournalEntry } from '../contract/removal';
import { pace } from '../tasks/slices';
import { checkChain, type Chain } from './chain';
import { EMPTY_HEAD, FORMAT, hasherFor, type Head, type JournalFile, type Link } from './format';
import type { JournalReader } from './reader';
import { entryOf, intentOf, outcomeOf, type Intent, type Settled } from './records';
import { needsSettling } from './settling';

export interface CheckedJournal {
  /** Newest first. */
  entries: JournalEntry[];
  check: JournalCheck;
  /** Where the file ends. It means something only if the journal is sound. */
  end: Head;
}

export const NO_JOURNAL: CheckedJournal = {
  entries: [],
  check: { isSound: true, path: null, total: 0, flawed: 0, gaps: [], faults: [] },
  end: EMPTY_HEAD,
};

/** A journal's file, or its rows in a backup, which have neither an index nor a structure to check. */
export interface RowSource
  extends
    Pick<JournalReader, 'format' | 'isChained' | 'hasMetDamage' | 'rows'>,
    Partial<Pick<JournalReader, 'checkIndex' | 'checkStructure'>> {}

/** Gives each intent its latest outcome and its flaw. Outcomes that fit no intent and fail their check become gaps. */
async function joinEntries(intents: Chain<Intent>, outcomes: Chain<Settled>): Promise<JournalEntry[]> {
  const latest = new Map<string, { number: number; content: Settled; allSound: boolean }>();
  let lastLost = outcomes.gaps.reduce((last, { first, count }) => Math.max(last, first + count - 1), 0);
  for (const { entry, number, content, isSound } of outcomes.rows) {
    await pace();
    latest.set(entry, { number, content, allSound: isSound && (latest.get(entry)?.allSound ?? true) });
    if (!isSound) lastLost = Math.max(lastLost, number);
  }
  const entries: JournalEntry[] = [];
  const shown = new Set<string>();
  for (const { entry: id, content, isSound } of intents.rows) {
    await pace();
    // If the id is damaged in one of its two places, the other still finds the outcome.
    const key = latest.has(id) ? id : content.id;
    const outcome = latest.get(key);
    const entry = entryOf(content, outcome?.content);
    // A lost outcome does not say whose it was. It can only belong to an entry that was still waiting for one.
    const mayLackOutcome = needsSettling(entry) && lastLost > (outcome?.number ?? 0);
    const flaw: Flaw | false = !isSound
      ? 'changed'
      : outcome?.allSound === false
        ? 'outcome-changed'
        : mayLackOutcome && 'outcome-missing';
    entries.push(flaw ? { ...entry, flaw } : entry);
    shown.add(key);
  }
  for (const { entry, number, isSound } of outcomes.rows) {
    if (!isSound && !shown.has(entry))
      outcomes.gaps.push({ kind: 'outcomes-unreadable', first: number, count: 1, after: null, before: null });
  }
  return entries.reverse();
}

function faultsOf({ format, isChained, hasMetDamage }: RowSource, head: Head | null): FileFault[] {
  const isPlausible = format > 0 && format <= FORMAT;
  const faults: Record<FileFault, boolean> = {
    'file-damaged': hasMetDamage || !isPlausible || (format === FORMAT && !isChained),
    'format-set-back': isPlausible && format < FORMAT && (isChained || !!head),
    'head-missing': isChained && !head,
  };
  return (Object.keys(faults) as FileFault[]).filter((fault) => faults[fault]);
}

/**
 * Reads the whole journal and holds it against its hashes and against `head`, which must have been fetched first.
 * A file from before the chain has neither, and counts as sound if it shows no damage.
 */
export async function checkJournal(reader: RowSource, file: JournalFile, head: Head | null): Promise<CheckedJournal> {
  const { isChained } = reader;
  const hasher = isChained ? hasherFor(file.key) : null;
  const ends = head ?? EMPTY_HEAD;
  const outcomes = await checkChain(await reader.rows('outcomes', ends.outcomes.number), {
    table: 'outcomes',
    hasher,
    end: ends.outcomes,
    parse: outcomeOf,
    timeOf: ({ settledAt }) => settledAt,
  });
  const intents = await checkChain(await reader.rows('intents', ends.intents.number), {
    table: 'intents',
    hasher,
    end: ends.intents,
    parse: intentOf,
    timeOf: ({ at }) => at,
  });
  await reader.checkIndex?.(intents.rows.filter(({ isSound }) => isSound).map(({ entry }) => entry));
  if (!isChained && !head) reader.checkStructure?.();

  const entries = await joinEntries(intents, outcomes);
  const faults = faultsOf(reader, head);
  const gaps = [...intents.gaps, ...outcomes.gaps];
  const isSound = !faults.length && !gaps.length && !entries.some(({ flaw }) => flaw);
  for (const entry of isSound ? [] : entries) {
    await pace();
    entry.inDamagedJournal = true;
    if (!isChained) entry.flaw ??= 'unchecked';
  }
  const flawed = entries.filter(({ flaw }) => flaw).length;
  const endOf = ({ rows }: Chain<unknown>): Link => ({
    number: rows.at(-1)?.number ?? 0,
    hash: rows.at(-1)?.hash ?? '',
  });
  return {
    entries,
    check: { isSound, path: file.path, total: entries.length, flawed, gaps, faults },
    end: { outcomes: endOf(outcomes), intents: endOf(intents) },
  };
}
