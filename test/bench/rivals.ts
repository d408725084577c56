import uFuzzy from '@leeoniya/ufuzzy';
import { Charset, Index } from 'flexsearch';
import Sqlite from 'libsql';
import MiniSearch from 'minisearch';
import { fold } from '../../electron/contract/spelling';
import type { IndexedPerson } from '../../electron/people/record';
import { jaroWinklerScan } from './jaro-winkler';

/** Gives the first 50 people and the total. */
export type Searcher = (text: string) => [IndexedPerson[], number];

const wordsOf = (text: string) => fold(text.split('@')[0]).match(/[\p{L}\p{N}]+/gu) ?? [];
const joined = (text: string) => wordsOf(text).join(' ');

/** All that Kartei searches, folded in advance. The family name is first, which those that rank by position need. */
function lineOf({ familyName, givenName, username, email, posts = [] }: IndexedPerson) {
  const desks = posts.flatMap(({ institute, room, phone }) => [institute, room, phone]);
  return [familyName, givenName, username, email, ...desks].map(joined).join(' ');
}

function miniSearch(lines: string[], options: object) {
  const index = new MiniSearch({ fields: ['line'] });
  index.addAll(lines.map((line, id) => ({ id, line })));
  return (text: string) => index.search(joined(text), options).map(({ id }) => id);
}

function flexSearch(lines: string[], options: object, suggest: boolean) {
  const index = new Index(options);
  lines.forEach((line, id) => index.add(id, line));
  return (text: string) => index.search(joined(text), { limit: suggest ? 50 : lines.length, suggest }) as number[];
}

/** It ranks only up to 1,000 hits, and narrows the last hits while a text grows. */
function fuzzySearch(lines: string[], options: object, narrows: boolean) {
  const fuzzy = new uFuzzy(options);
  let last = { needle: '', hits: null };
  return (text: string) => {
    const needle = joined(text);
    const before = narrows && last.needle && needle.startsWith(last.needle) ? last.hits : null;
    const [hits, info, order] = fuzzy.search(lines, needle, 3, 1000, before);
    last = { needle, hits: hits?.slice() ?? null };
    return order ? order.map((at) => info!.idx[at]) : (hits ?? []);
  };
}

function fts5(lines: string[], options: string, order: string, matchOf: (words: string[]) => string) {
  const db = new Sqlite(':memory:');
  db.exec(`CREATE VIRTUAL TABLE people USING fts5(line, content='', ${options})`);
  db.prepare('INSERT INTO people (rowid, line) SELECT key, value FROM json_each(?)').run([JSON.stringify(lines)]);
  db.exec("INSERT INTO people (people) VALUES ('optimize')");
  const first = db.prepare(`SELECT rowid FROM people WHERE people MATCH ? ORDER BY ${order} LIMIT 50`).raw();
  const count = db.prepare('SELECT count(*) FROM people WHERE people MATCH ?').raw();
  return (text: string): [number[], number] => {
    const match = matchOf(wordsOf(text));
    const ids = match ? first.all([match]).flat() : [];
    return [ids, ids.length < 50 || order === 'rank' ? ids.length : count.all([match])[0][0]];
  };
}

function searchers(people: IndexedPerson[], ways: Record<string, (text: string) => number[] | [number[], number]>) {
  return Object.entries(ways).map(([name, way]): [string, Searcher] => [
    name,
    (text) => {
      const answer = way(text);
      const [ids, total] = Array.isArray(answer[0]) ? answer : [answer, answer.length];
      return [ids.slice(0, 50).map((id) => people[id]), total];
    },
  ]);
}

/** Each is set up for prefixes alone. `people` are in name order, which is the order FTS5 answers in. */
export function prefixRivals(people: IndexedPerson[]) {
  const lines = people.map(lineOf);
  const prefixes = (words: string[]) => words.map((word) => `"${word}"*`).join(' ');
  return searchers(people, {
    FTS5: fts5(lines, "prefix='1 2 3 4', detail=none, columnsize=0", 'rowid', prefixes),
    FlexSearch: flexSearch(lines, { tokenize: 'forward', encoder: Charset.Exact }, false),
    MiniSearch: miniSearch(lines, { prefix: true, combineWith: 'AND' }),
    uFuzzy: fuzzySearch(lines, { unicode: true, interSplit: ' ', intraSplit: null, intraBound: null }, true),
  });
}

/** Usernames and addresses would only slow the scan and mislead it, and no hard query has one. */
function scan(people: IndexedPerson[]) {
  const find = jaroWinklerScan(people.map((each) => wordsOf(lineOf({ ...each, username: '', email: '' }))));
  return (text: string) => find(wordsOf(text));
}

/** Each has its tolerance for typos on, and where it can, finds people who fit only some of the words. None has to count. */
export function tolerantRivals(people: IndexedPerson[]) {
  const lines = people.map(lineOf);
  const trigrams = (words: string[]) =>
    words.flatMap((word) => [...word.slice(2)].map((_, at) => `"${word.slice(at, at + 3)}"`)).join(' OR ');
  return searchers(people, {
    FTS5: fts5(lines, "tokenize='trigram'", 'rank', trigrams),
    FlexSearch: flexSearch(lines, { tokenize: 'tolerant', encoder: Charset.LatinAdvanced }, true),
    MiniSearch: miniSearch(lines, { prefix: true, fuzzy: 0.2 }),
    uFuzzy: fuzzySearch(lines, { intraMode: 1 }, false),
    'Jaro-Winkler': scan(people),
  });
}
