import type { Protection } from './cleanup';
import { render, type Language, type Text } from './language';

export const BACKUP_ENDING = 'kartei-backup';
export const MIN_PASSPHRASE_LENGTH = 8;
export const MAX_PASSPHRASE_LENGTH = 1024;

/** What a backup holds. */
export interface BackupSummary {
  /** The file's name. */
  file: string;
  madeAt: number;
  entries: number;
  cleanups: { name: string; site: string }[];
  protections: Protection[];
}

export interface RestoreResult {
  /**
   * `present`: the journal here has all of the backup's entries. `incomplete`: it is restored, but this keychain knows of
   * later entries. `other`: a different journal is in use here, and was left.
   */
  journal: 'none' | 'restored' | 'present' | 'incomplete' | 'other';
  /** How many were added. */
  cleanups: number;
  protections: number;
  /** The clean-ups that were not, because the time for keeping them is up. */
  expired: number;
  /** Where the files are that had to make way. */
  setAside: string | null;
}

const JOURNAL_TEXTS: Record<RestoreResult['journal'], Text> = {
  none: ['The backup holds no journal.', 'Die Sicherung enthält kein Journal.'],
  restored: ['The journal is restored.', 'Das Journal ist wiederhergestellt.'],
  present: [
    'The journal here has all of the backup’s entries, and was left as it is.',
    'Das Journal hier enthält alle Einträge der Sicherung und blieb unverändert.',
  ],
  incomplete: [
    'The journal is restored, but lacks entries that were made after this backup. So Kartei deletes nobody until you restore a later one, or move the journal away to start a new one.',
    'Das Journal ist wiederhergestellt, doch Einträge aus der Zeit nach dieser Sicherung fehlen. Daher löscht Kartei niemanden, bis Sie eine spätere wiederherstellen oder das Journal verschieben, um ein neues zu beginnen.',
  ],
  other: [
    'The journal was not restored, because the one here has entries that the backup lacks. Keep the backup to read it, or move this journal out of the data folder and restore again.',
    'Das Journal wurde nicht wiederhergestellt, weil das hiesige Einträge hat, die der Sicherung fehlen. Bewahren Sie die Sicherung zum Lesen auf, oder verschieben Sie dieses Journal aus dem Datenordner und stellen Sie erneut wieder her.',
  ],
};

export function isRestored({ journal }: RestoreResult): boolean {
  return journal !== 'incomplete' && journal !== 'other';
}

export function contentsText({ entries, cleanups, protections }: BackupSummary, language: Language): string {
  const counted: [Text, number][] = [
    [['{n} journal entry|{n} journal entries', '{n} Journaleintrag|{n} Journaleinträge'], entries],
    [['{n} clean-up|{n} clean-ups', '{n} Bereinigung|{n} Bereinigungen'], cleanups.length],
    [
      ['{n} protected person|{n} protected people', '{n} geschützte Person|{n} geschützte Personen'],
      protections.length,
    ],
  ];
  const some = counted.filter(([, n]) => n);
  return (some.length ? some : counted).map(([text, n]) => render(text, language, { n })).join(', ');
}

/** A sentence for each thing that a restore has done or left. */
export function restoreTexts(
  { journal, cleanups, protections, expired, setAside }: RestoreResult,
  language: Language,
): string[] {
  const texts: (Text | false)[] = [
    JOURNAL_TEXTS[journal],
    cleanups > 0 && ['Clean-ups added: {cleanups}.', 'Hinzugefügte Bereinigungen: {cleanups}.'],
    protections > 0 && [
      'People protected anew or for longer: {protections}.',
      'Neu oder länger geschützte Personen: {protections}.',
    ],
    expired > 0 && [
      'Clean-ups left out, because they ended too long ago to be kept: {expired}. “kartei cleanup record --from” reads their records from the backup.',
      'Ausgelassene Bereinigungen, deren Aufbewahrungsfrist um ist: {expired}. „kartei cleanup record --from“ liest ihre Protokolle aus der Sicherung.',
    ],
    cleanups + protections > 0 && [
      'Whoever was kept, warned or protected after the backup was made is not in it. Look the clean-ups over before you run one.',
      'Wer nach der Sicherung behalten, gewarnt oder geschützt wurde, steht nicht darin. Sehen Sie die Bereinigungen durch, bevor Sie eine ausführen.',
    ],
    !!setAside && ['The files that made way are in {setAside}.', 'Die ersetzten Dateien liegen in {setAside}.'],
  ];
  return texts.flatMap((text) =>
    text ? render(text, language, { cleanups, protections, expired, setAside: setAside ?? '' }) : [],
  );
}
