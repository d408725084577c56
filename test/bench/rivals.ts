import uFuzzy from '@leeoniya/ufuzzy';
import Sqlite from 'libsql';
import MiniSearch from 'minisearch';
import type { Person } from '../../electron/contract/people';
import { fold } from '../../electron/contract/spelling';

const wordsOf = (text: string) => fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];

/** Each gives a ranked first 50 and the total, from memory, on folded text. None is asked for typos or sounds. */
export function rivals(people: Person[]): Record<string, (text: string) => [unknown[], number]> {
  const lines = people.map((each) =>
    wordsOf(`${each.familyName} ${each.givenName} ${each.username} ${each.email.split('@')[0]}`).join(' '),
  );
  const termsOf = (text: string) => wordsOf(text.split('@')[0]);

  const mini = new MiniSearch({ fields: ['line'] });
  mini.addAll(lines.map((line, id) => ({ id, line })));

  const fuzzy = new uFuzzy({ unicode: true, interSplit: ' ', intraSplit: null, intraBound: null });

  const db = new Sqlite(':memory:');
  db.exec("CREATE VIRTUAL TABLE people USING fts5(line, prefix='1 2 3')");
  db.prepare('INSERT INTO people (rowid, line) SELECT key, value FROM json_each(?)').run([JSON.stringify(lines)]);
  const first = db.prepare('SELECT rowid FROM people WHERE people MATCH ? ORDER BY rank LIMIT 50').raw();
  const count = db.prepare('SELECT count(*) FROM people WHERE people MATCH ?').raw();

  return {
    MiniSearch: (text) => {
      const hits = mini.search(termsOf(text).join(' '), { prefix: true, combineWith: 'AND' });
      return [hits.slice(0, 50).map(({ id }) => people[id]), hits.length];
    },
    // By default it does not rank more than 1,000 hits, which is to its advantage here.
    uFuzzy: (text) => {
      const [hits, info, order] = fuzzy.search(lines, termsOf(text).join(' '), 3);
      return [
        (order ? order.slice(0, 50).map((at) => info!.idx[at]) : (hits ?? []).slice(0, 50)).map((at) => people[at]),
        hits?.length ?? 0,
      ];
    },
    'SQLite FTS5': (text) => {
      const match = termsOf(text)
        .map((term) => `"${term}"*`)
        .join(' ');
      return [first.all([match]).map(([id]) => people[id]), count.all([match])[0][0]];
    },
  };
}
