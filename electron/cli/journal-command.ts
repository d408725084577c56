import type { Backup } from '../backup/backups';
import type { FormerMemberships } from '../contract/cleanup';
import { describe, hasCode, KarteiError, toProblem } from '../contract/errors';
import { describeGap } from '../contract/journal-gap';
import { FILE_FAULT_LABELS, FLAW_LABELS, OUTCOME_LABELS } from '../contract/labels';
import { evidenceText } from '../contract/reasons';
import { isGone, runsOf, type JournalEntry } from '../contract/removal';
import { lower } from '../contract/spelling';
import { localTime } from '../contract/time';
import { journalSheet } from '../exports/removal-sheets';
import type { CheckedJournal } from '../journal/check';
import { entryFilter } from '../journal/search';
import {
  assertPassphraseGiven,
  backUp,
  backupJson,
  openBackup,
  printDecisions,
  restore,
  type BackupOptions,
} from './backup-commands';
import { exporter } from './list-commands';
import { withoutControls, print, printJson, printTable, printMessage } from './output';
import { causesJson } from './removal-commands';
import { UsageError, type Session } from './session';

const FINDINGS_IN_WARNING = 10;

interface JournalOptions extends BackupOptions {
  out?: string;
  verify?: boolean;
}

/** The journal outlives accounts and their names, so an entry counts by its login or by the name it was made under. */
function ofAccount({ kartei }: Session, name: string, entries: JournalEntry[]): JournalEntry[] {
  const record = kartei.accounts.named(name)?.record;
  const own = entries.filter(
    ({ site, actor, accountName }) =>
      (!record || site === record.site) && (actor.id === record?.userId || lower(accountName) === lower(name.trim())),
  );
  if (!record && !own.length) throw new KarteiError('no-account', name);
  return own;
}

function entryJson(entry: JournalEntry, memberships?: FormerMemberships): Record<string, unknown> {
  const { at, actor, accountName, site, person, outcome, evidence, settledAt, origin } = entry;
  return {
    time: new Date(at).toISOString(),
    by: actor.username,
    account: accountName,
    url: site,
    id: person.id,
    username: person.username,
    'formatted-name': person.formattedName,
    email: person.email,
    outcome,
    evidence,
    settled: settledAt && new Date(settledAt).toISOString(),
    file: origin?.file ?? null,
    sheet: origin?.sheet || null,
    row: origin?.row ?? null,
    cells: origin?.cells.map(({ text }) => text) ?? null,
    'matched-by': origin?.matchedBy ?? null,
    holds: entry.holds ?? null,
    'picture-removed': !!entry.pictureRemoved,
    ...(entry.computerAt && { 'computer-time': new Date(entry.computerAt).toISOString() }),
    ...(entry.causes && { causes: causesJson(entry.causes) }),
    ...(entry.review && { review: entry.review }),
    ...(entry.flaw && { flaw: entry.flaw }),
    ...(entry.run && { run: entry.run }),
    ...(entry.cleanup && { cleanup: entry.cleanup.name, ticket: entry.cleanup.ticket || null }),
    ...(memberships && {
      posts: memberships.posts?.map(({ officeHours, ...post }) => ({ ...post, 'office-hours': officeHours })) ?? null,
      courses: memberships.courses,
    }),
  };
}

async function withMemberships(
  source: Pick<Backup, 'membershipsOf'>,
  entries: JournalEntry[],
): Promise<Record<string, unknown>[]> {
  const bySite = new Map<string, Map<string, FormerMemberships> | null>();
  for (const site of new Set(entries.map((entry) => entry.site))) {
    const ids = entries.filter((entry) => entry.site === site).map(({ person }) => person.id);
    // The journal is the proof, and is shown even if the other file cannot be read.
    bySite.set(site, await source.membershipsOf(site, ids).catch(() => null));
  }
  return entries.map((entry) =>
    entryJson(entry, isGone(entry.outcome) ? bySite.get(entry.site)?.get(entry.person.id) : undefined),
  );
}

/** A line for each thing that is wrong. */
function findings({ check, entries }: CheckedJournal): string[] {
  return [
    ...check.faults.map((fault) => FILE_FAULT_LABELS[fault][0]),
    ...check.gaps.map((gap) => describeGap(gap, 'en', localTime)),
    ...entries.flatMap(({ flaw, at, person }) =>
      flaw ? [`${FLAW_LABELS[flaw][0]}: ${localTime(at)}, ${person.username} (${person.formattedName})`] : [],
    ),
  ];
}

function checkJson({ check, entries }: CheckedJournal): Record<string, unknown> {
  const utc = (at: number | null): string | null => (at === null ? null : new Date(at).toISOString());
  return {
    ok: check.isSound,
    file: check.path,
    entries: check.total,
    faults: check.faults,
    gaps: check.gaps.map((gap) => ({ ...gap, after: utc(gap.after), before: utc(gap.before) })),
    flawed: entries.filter(({ flaw }) => flaw).map((entry) => entryJson(entry)),
  };
}

async function verify(session: Session, backup: Backup | null): Promise<void> {
  const { kartei, options } = session;
  const checked =
    backup?.checked ??
    (await kartei.journal.read().catch((error: unknown) => {
      if (options.json && hasCode(error, 'journal-unreadable'))
        printJson({
          ok: false,
          file: toProblem(error).detail,
          entries: 0,
          faults: ['unreadable'],
          gaps: [],
          flawed: [],
        });
      throw error;
    }));
  const { isSound, path, total } = checked.check;
  if (options.json) printJson({ ...checkJson(checked), ...(backup && backupJson(backup.summary)) });
  else if (!path) print('There is no journal in this data folder.');
  else if (isSound) print(`Checked ${total} ${total === 1 ? 'entry' : 'entries'}: nothing was changed or removed.`);
  else for (const line of findings(checked)) print(withoutControls(line));
  if (backup && !options.json) printDecisions(backup.summary);
  if (!isSound) printMessage(describe({ code: backup ? 'backup-damaged' : 'journal-damaged', detail: path! }, 'en'));
  session.failed = !isSound;
}

function warn(checked: CheckedJournal): void {
  printMessage('Warning: the journal is damaged or was changed. "kartei journal --verify" lists all that is wrong.');
  for (const line of findings(checked).slice(0, FINDINGS_IN_WARNING)) printMessage(`  ${line}`);
}

function assertUsage({ options }: Session, words: string[], flags: JournalOptions): void {
  const isNarrowed = words.length > 0 || flags.out !== undefined || options.account !== undefined;
  const wholes = (['verify', 'backup', 'restore'] as const).filter((name) => flags[name] !== undefined);
  if (wholes.length > 1) throw new UsageError(`Give either --${wholes[0]} or --${wholes[1]}.`);
  if (wholes[0] && isNarrowed)
    throw new UsageError(`--${wholes[0]} is for the whole journal, and takes no text, --account or --out.`);
  if (flags.backup !== undefined && flags.from !== undefined) throw new UsageError('Give either --backup or --from.');
  if (flags.restore && flags.from === undefined) throw new UsageError('--restore needs --from FILE.');
  assertPassphraseGiven(flags);
}

export async function journal(session: Session, words: string[], flags: JournalOptions): Promise<void> {
  const { kartei, options } = session;
  const { out, from } = flags;
  assertUsage(session, words, flags);
  if (flags.backup !== undefined) return backUp(session, flags.backup);
  const write = out === undefined ? null : exporter(session, out, ['xlsx', 'csv']);
  const backup = from === undefined ? null : await openBackup(session, from);
  if (backup && flags.restore) return restore(session, backup);
  if (flags.verify) return verify(session, backup);
  if (!options.offline && !backup) await kartei.removals.settle();
  const checked = backup?.checked ?? (await kartei.journal.read());
  const all = checked.entries;
  const entries = (options.account === undefined ? all : ofAccount(session, options.account, all)).filter(
    entryFilter(words.join(' ')),
  );
  await write?.(journalSheet(entries, 'en'));
  if (options.json) printJson(await withMemberships(backup ?? kartei.decisions, entries));
  else if (!entries.length) printMessage('No entries.');
  else if (!write) {
    const runs = new Map(runsOf(all).flatMap((run, at, { length }) => run.map((entry) => [entry, length - at])));
    const rows = entries
      .map((entry) => ({ ...entry, number: runs.get(entry) }))
      .map(({ at, actor, accountName, person, outcome, settledAt, origin, review, cleanup, number }) => [
        localTime(at),
        actor.username,
        accountName,
        person.username,
        person.formattedName,
        outcome === 'gone' ? `${lower(OUTCOME_LABELS.gone[0])} (seen ${localTime(settledAt!)})` : outcome,
        origin ? `${origin.file}, row ${origin.row}` : review ? evidenceText(review, 'en') : '',
        [number, cleanup?.name].filter(Boolean).join(' '),
      ]);
    printTable([['TIME', 'BY', 'ACCOUNT', 'USERNAME', 'NAME', 'OUTCOME', 'LIST', 'RUN'], ...rows]);
  }
  if (!checked.check.isSound) warn(checked);
}
