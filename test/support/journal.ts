import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import keytar from 'keytar';
import type { Journal } from '../../electron/journal/journal';
import { SqliteConnection } from '../../electron/storage/connection';

export function journalIn(home: string) {
  const id = /journal-(.{36})\.db/.exec(readdirSync(home).join())![1];
  return { id, path: join(home, `journal-${id}.db`), headName: `journal/${id}/head` };
}

/** Opens the file with its key, behind Kartei's back. */
export async function withJournalFile(home: string, work: (db: SqliteConnection) => unknown) {
  const { id, path } = journalIn(home);
  const db = new SqliteConnection(5000);
  db.attach(path, (await keytar.getPassword('Kartei', `journal/${id}`))!);
  try {
    work(db);
  } finally {
    db.close();
  }
}

export function tamper(home: string, sql: string) {
  const triggers = ['intents', 'outcomes'].flatMap((table) => [`${table}_no_UPDATE`, `${table}_no_DELETE`]);
  return withJournalFile(home, (db) =>
    db.exec(`${triggers.map((name) => `DROP TRIGGER IF EXISTS store.${name};`).join('')} ${sql}`),
  );
}

export const intentFor = (number: number) => ({
  source: 'app' as const,
  accountName: 'Uni',
  site: 'https://studip.uni.example',
  actor: { id: 'a'.repeat(32), username: 'root' },
  person: {
    id: String(number).padStart(32, 'b'),
    username: `p${number}`,
    formattedName: `Jörn Weg ${number}`,
    familyName: `Weg ${number}`,
    givenName: 'Jörn',
    namePrefix: '',
    nameSuffix: '',
    permission: 'autor',
    email: `p${number}@uni.example`,
    avatar: '',
  },
  holds: [],
});

/** Records the deletions of p<first> to p<last>. */
export function record(journal: Journal, first: number, last = first) {
  return journal.writing(async () => {
    for (let number = first; number <= last; number++)
      await journal.settle(await journal.begin(intentFor(number)), {
        outcome: 'deleted',
        evidence: 'answer',
        problem: null,
      });
  });
}
