import { resolve } from 'node:path';
import type { Backup } from '../backup/backups';
import { contentsText, isRestored, restoreTexts, type BackupSummary } from '../contract/backup';
import { localTime } from '../contract/time';
import { interruption } from './interrupt';
import { printJson, printMessage, printTable, timeJson } from './output';
import { readSecret } from './secret-input';
import { UsageError, type Session } from './session';

export interface BackupOptions {
  backup?: string;
  from?: string;
  restore?: boolean;
  passphraseStdin?: boolean;
}

/** Such a call uses neither the data folder nor the keychain. */
export function onlyReadsBackup({ from, restore }: BackupOptions): boolean {
  return from !== undefined && !restore;
}

export function assertPassphraseGiven({ backup, from, passphraseStdin }: BackupOptions): void {
  if (((backup ?? from) !== undefined) !== !!passphraseStdin)
    throw new UsageError('--backup and --from need --passphrase-stdin, which is for them alone.');
}

/** For the commands that read clean-ups: with --from they get the backup's. */
export async function lookIntoBackup(session: Session, flags: BackupOptions): Promise<void> {
  assertPassphraseGiven(flags);
  if (flags.from !== undefined) await session.kartei.lookInto(await openBackup(session, flags.from));
}

export function backupJson({ madeAt, cleanups, protections }: BackupSummary): Record<string, unknown> {
  return {
    made: timeJson(madeAt),
    cleanups: cleanups.map(({ name, site }) => ({ name, url: site })),
    protected: protections.map(({ person, site, reason, until }) => ({
      id: person.id,
      username: person.username,
      'formatted-name': person.formattedName,
      url: site,
      reason,
      until,
    })),
  };
}

/** What a backup holds besides the journal. */
export function printDecisions({ cleanups, protections }: BackupSummary): void {
  printTable([
    ...cleanups.map(({ name, site }) => ['Clean-up', name, site, '']),
    ...protections.map(({ person, site, reason, until }) => [
      'Protected',
      `${person.formattedName} (${person.username})`,
      site,
      until ? `${reason}, until ${until}` : reason,
    ]),
  ]);
}

export async function backUp({ kartei, options }: Session, path: string): Promise<void> {
  const passphrase = await readSecret('passphrase');
  if (!options.offline) await kartei.removals.settle();
  const summary = await (await kartei.backups.prepare(passphrase))(path);
  if (options.json) printJson({ file: resolve(path), entries: summary.entries, ...backupJson(summary) });
  printMessage(`Wrote ${path}: ${contentsText(summary, 'en')}. Without the passphrase nobody can read it.`);
}

export async function openBackup({ kartei }: Session, path: string): Promise<Backup> {
  const backup = await kartei.backups.open(path, await readSecret('passphrase'));
  printMessage(`The backup of ${localTime(backup.summary.madeAt)}: ${contentsText(backup.summary, 'en')}.`);
  return backup;
}

export async function restore(session: Session, backup: Backup): Promise<void> {
  const { kartei, options } = session;
  // It takes moments, and is better finished.
  interruption();
  const result = await kartei.restore(backup);
  const { journal, cleanups, protections, expired, setAside } = result;
  if (options.json) printJson({ journal, cleanups, protected: protections, expired, 'set-aside': setAside });
  for (const text of restoreTexts(result, 'en')) printMessage(text);
  session.failed = !isRestored(result);
}
