import { ofKind } from './kind';

export const BACKUP_ERRORS = ofKind('storage', {
  'no-backup': [
    '{detail} is no backup of Kartei. Choose a file that was made with “Back up”, or with “kartei journal --backup”.',
    '{detail} ist keine Sicherung von Kartei. Wählen Sie eine Datei, die mit „Sichern“ oder „kartei journal --backup“ angelegt wurde.',
  ],
  'backup-damaged': [
    'The backup {detail} is damaged or cut short. Use another copy of it.',
    'Die Sicherung {detail} ist beschädigt oder unvollständig. Verwenden Sie eine andere Kopie davon.',
  ],
  'backup-too-large': [
    'A backup may have up to {detail} MB. Discard the clean-ups that you no longer need.',
    'Eine Sicherung darf bis zu {detail} MB groß sein. Verwerfen Sie Bereinigungen, die Sie nicht mehr brauchen.',
  ],
  'passphrase-wrong': ['That is not the passphrase of this backup.', 'Das ist nicht die Passphrase dieser Sicherung.'],
  'passphrase-length': [
    'The passphrase must have from 8 to 1,024 characters. Several words are best.',
    'Die Passphrase muss 8 bis 1.024 Zeichen haben. Am besten sind mehrere Wörter.',
  ],
  'passphrases-differ': ['The two passphrases differ.', 'Die beiden Passphrasen stimmen nicht überein.'],
  'backup-empty': [
    'There is nothing to back up: this computer has no journal, no clean-up and no protected person.',
    'Es gibt nichts zu sichern: Auf diesem Rechner gibt es kein Journal, keine Bereinigung und keine geschützte Person.',
  ],
  'backup-would-replace': [
    '{detail} was left untouched, because it may hold what is not here. Kartei replaces only an earlier backup that was made or restored with this data. Choose another name.',
    '{detail} blieb unverändert, weil darin stehen kann, was hier fehlt. Kartei ersetzt nur eine frühere Sicherung, die mit diesen Daten angelegt oder wiederhergestellt wurde. Wählen Sie einen anderen Namen.',
  ],
  'backup-closed': [
    'The backup is no longer open. Open it again.',
    'Die Sicherung ist nicht mehr offen. Öffnen Sie sie erneut.',
  ],
  'records-lost': [
    'The keychain has the keys of a journal or of clean-ups that are not on this computer. Until you restore a backup, Kartei does not know who was deleted, warned or protected.',
    'Der Schlüsselbund kennt ein Journal oder Bereinigungen, die auf diesem Rechner fehlen. Bis Sie eine Sicherung wiederherstellen, weiß Kartei nicht, wer gelöscht, gewarnt oder geschützt wurde.',
  ],
});
