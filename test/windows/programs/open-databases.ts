// Opens one new database after the other, each at the same moment as the other processes, and leaves a row in each.
import { readdirSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Database } from '../../../electron/storage/database';

const [folder, name, processes, rounds] = process.argv.slice(2);

function meet(place: string) {
  mkdirSync(place, { recursive: true });
  writeFileSync(join(place, name), '');
  while (readdirSync(place).length < Number(processes));
}

const counts = [];
for (let round = 0; round < Number(rounds); round++) {
  meet(join(folder, `before-${round}`));
  try {
    const file = { path: join(folder, `${round}.db`), key: 'test key' };
    const db = new Database({ file, migrations: ['CREATE TABLE store.visits (name TEXT)'] });
    counts.push(
      db.transaction(() => {
        db.run('INSERT INTO visits VALUES (?)', name);
        return db.value('SELECT count(*) FROM visits');
      }),
    );
    db.close();
  } catch (error) {
    counts.push(String(error));
  }
}
console.log(JSON.stringify(counts));
