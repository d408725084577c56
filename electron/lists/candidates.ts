import type { Candidate } from '../contract/lists';
import type { Person } from '../contract/people';
import { fold, wordsOf } from '../contract/spelling';

const MAX_CANDIDATES = 48;
/** Where no copy knows the institutes, each candidate costs a request. Those of any further ones stay unknown. */
const MAX_ASKED = 300;
const FILLER =
  /^(institut|institute|fakultat|faculty|fachbereich|abteilung|department|lehrstuhl|fur|und|der|des|for|and|of|the)$/;

function significantWords(text: string): string[] {
  return wordsOf(text)
    .map(fold)
    .filter((word) => !FILLER.test(word));
}

function fitWith(department: string, { institutes }: Candidate): number {
  const words = significantWords(institutes?.join(' ') ?? '');
  const weightOf = (word: string): number =>
    words.includes(word) ? 2 : Number(word.length > 2 && words.some((each) => each.includes(word)));
  return significantWords(department).reduce((sum, word) => sum + weightOf(word), 0);
}

/** Adds what tells a row's candidates apart. */
export class Candidates {
  private readonly described = new Map<string, Promise<Candidate>>();

  /** `known` holds everyone's institutes. Without it, `ask` is used once per person. */
  constructor(
    private readonly known: Map<string, string[]> | null,
    private readonly ask: (id: string) => Promise<string[] | null>,
  ) {}

  private async withInstitutes(person: Person): Promise<Candidate> {
    if (this.known) return { ...person, institutes: this.known.get(person.id) ?? [] };
    return { ...person, institutes: this.described.size < MAX_ASKED ? await this.ask(person.id) : null };
  }

  /** Those who work in the row's department come first. That never settles a row. */
  async describe(people: Person[], department: string): Promise<Candidate[]> {
    const candidates: Candidate[] = [];
    for (const person of department ? people : people.slice(0, MAX_CANDIDATES)) {
      if (!this.described.has(person.id)) this.described.set(person.id, this.withInstitutes(person));
      candidates.push(await this.described.get(person.id)!);
    }
    if (department) candidates.sort((a, b) => fitWith(department, b) - fitWith(department, a));
    return candidates.slice(0, MAX_CANDIDATES);
  }
}
