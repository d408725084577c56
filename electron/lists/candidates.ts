import { tolerate } from '../contract/errors';
import type { Person } from '../contract/people';
import { fold, wordsOf } from '../contract/spelling';
import type { Candidate } from '../contract/lists';
import type { Directory } from '../directory/directory';
import { readCached } from '../directory/resources';
import { fetchMemberships } from '../studip/institutes';

const MAX_CANDIDATES = 48;
/** Without a copy each candidate costs a request. */
const MAX_REQUESTS = 300;
const FILLER =
  /^(institut|institute|fakultat|faculty|fachbereich|abteilung|department|lehrstuhl|fur|und|der|des|for|and|of|the)$/;

function tellingWords(text: string): string[] {
  return wordsOf(text)
    .map(fold)
    .filter((word) => !FILLER.test(word));
}

function fitWith(department: string, { institutes }: Candidate): number {
  const words = tellingWords(institutes?.join(' ') ?? '');
  const weightOf = (word: string): number =>
    words.includes(word) ? 2 : Number(word.length > 2 && words.some((each) => each.includes(word)));
  return tellingWords(department).reduce((sum, word) => sum + weightOf(word), 0);
}

/** Adds what tells a row's candidates apart. */
export class Candidates {
  private readonly institutes = new Map<string, Promise<string[] | null>>();
  private requests = 0;

  constructor(private readonly directory: Directory) {}

  private async institutesOf(id: string): Promise<string[] | null> {
    const { directory } = this;
    let memberships = (await readCached(directory, { kind: 'memberships', id }))?.data ?? null;
    if (!memberships && !directory.around.offline && !directory.account.problem && this.requests++ < MAX_REQUESTS)
      memberships = await fetchMemberships(directory.account.api, id).catch(
        tolerate('forbidden', 'not-found', 'no-route', 'server-error'),
      );
    return memberships && [...new Set(memberships.map((each) => each.instituteName).filter(Boolean))];
  }

  /** Those who work in the row's department come first. That never settles a row. */
  async describe(people: Person[], department: string): Promise<Candidate[]> {
    const candidates: Candidate[] = [];
    for (const person of department ? people : people.slice(0, MAX_CANDIDATES)) {
      if (!this.institutes.has(person.id)) this.institutes.set(person.id, this.institutesOf(person.id));
      candidates.push({ ...person, institutes: await this.institutes.get(person.id)! });
    }
    if (department) candidates.sort((a, b) => fitWith(department, b) - fitWith(department, a));
    return candidates.slice(0, MAX_CANDIDATES);
  }
}
