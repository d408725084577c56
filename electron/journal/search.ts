import { FLAWED_WORD, type JournalEntry } from '../contract/removal';
import { filterWords, fold } from '../contract/spelling';
import { localTime, MONTHS } from '../contract/time';
import { pace } from '../tasks/slices';
import type { CheckedJournal } from './check';

const DAY_FIRST = new RegExp(
  `(?<![\\w.-])(\\d\\d?)(?:[./](\\d\\d?)[./]|\\.? (${MONTHS.join('|')})[a-z]*\\.? )(\\d{4}|\\d\\d)\\b`,
  'g',
);

const twoDigits = (value: number | string): string => String(value).padStart(2, '0');

/** Turns 05.01.2027, 5.1.27, 05/01/2027 and 5 Jan 2027 into 2027-01-05. */
function withIsoDates(text: string): string {
  return text.replace(DAY_FIRST, (_, day: string, month: string | undefined, name: string, year: string) => {
    const number = month ?? MONTHS.findIndex((each) => new RegExp(each).test(name)) + 1;
    return `${year.padStart(4, '20')}-${twoDigits(number)}-${twoDigits(day)}`;
  });
}

/** A test for the entries in which all words of `text` occur. */
export function entryFilter(text: string): (entry: JournalEntry) => boolean {
  const words = filterWords(text);
  const dated = withIsoDates(words.join(' ')).split(' ');
  if (!words.length) return () => true;
  return ({ person, actor, accountName, site, at, origin, review, cleanup, flaw }) => {
    const time = localTime(at);
    const german = time.slice(0, 10).split('-').reverse().join('.');
    const { formattedName, username, email, id } = person;
    const facts = fold(
      [
        formattedName,
        username,
        email,
        id,
        actor.username,
        accountName,
        site,
        origin?.file,
        review?.detail,
        cleanup?.name,
        cleanup?.ticket,
        time,
        german,
      ].join(' '),
    );
    // A time as the JSON output and the export write it is in UTC.
    const occurs = (word: string): boolean =>
      facts.includes(word) ||
      (!!flaw && word === fold(FLAWED_WORD)) ||
      (/\dt\d/.test(word) && fold(new Date(at).toISOString()).startsWith(word));
    return dated.every(occurs) || words.every(occurs);
  };
}

export async function entriesWith({ entries }: CheckedJournal, text: string): Promise<JournalEntry[]> {
  const found: JournalEntry[] = [];
  const matches = entryFilter(text);
  for (const entry of entries) {
    if (matches(entry)) found.push(entry);
    await pace();
  }
  return found;
}
