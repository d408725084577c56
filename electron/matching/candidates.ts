import type { Candidate } from '../contract/lists';
import type { Person } from '../contract/people';
import { fold, wordsOf } from '../contract/spelling';
import { FILLERS, GERMAN_PARTICLES } from '../people/name-words';

export const MAX_CANDIDATES = 48;
/** Where no copy knows the institutes, each candidate costs a request. Those of any further ones stay unknown. */
const MAX_ASKED = 300;
const KIND_OF_UNIT = /^(institut|institute|fakultat|faculty|fachbereich|abteilung|department|lehrstuhl)$/;

function significantWords(text: string): string[] {
  return wordsOf(text)
    .filter((word) => !FILLERS.has(word) && !GERMAN_PARTICLES.has(word))
    .map(fold)
    .filter((word) => !KIND_OF_UNIT.test(word));
}

function fitWith(department: string, { institutes }: Candidate): number {
  const words = significantWords(institutes?.join(' ') ?? '');
  const weightOf = (word: string): number =>
    words.includes(word) ? 2 : Number(word.length > 2 && words.some((each) => each.includes(word)));
  return significantWords(department).reduce((sum, word) => sum + weightOf(word), 0);
}

/** Adds their institutes to a row's candidates, so that the user can tell them apart. */
export class Candidates {
  private readonly asked = new Map<string, Promise<string[] | null>>();

  /** `known` holds the institutes of all staff, but not of those who are only affiliated. `ask` is used once per person. */
  constructor(
    private readonly known: Map<string, string[]> | null,
    private readonly ask: (id: string) => Promise<string[] | null>,
  ) {}

  private async institutesOf(id: string, department: string): Promise<string[] | null> {
    const known = this.known?.get(id);
    if (known && !department) return known;
    // With a copy, a request is worth its time only if there is a department to compare the answer with.
    if ((!this.known || department) && !this.asked.has(id) && this.asked.size < MAX_ASKED)
      this.asked.set(id, this.ask(id));
    return (await this.asked.get(id)) ?? known ?? null;
  }

  /** Those who work in the row's department come first. That never settles a row. */
  async describe(people: Person[], department: string): Promise<Candidate[]> {
    const candidates: Candidate[] = [];
    for (const person of department ? people : people.slice(0, MAX_CANDIDATES))
      candidates.push({ ...person, institutes: await this.institutesOf(person.id, department) });
    if (department) candidates.sort((a, b) => fitWith(department, b) - fitWith(department, a));
    return candidates.slice(0, MAX_CANDIDATES);
  }
}
