import { filterWords, fold } from './spelling';

/** Without spaces and punctuation, so that "1.112" finds the room "1-112" and "obrien" finds O'Brien. */
function joined(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, '');
}

/** Whether each word of a filter box occurs in one of the fields, however it is spelled. */
export function fitsFilter(fields: readonly string[], filter: string): boolean {
  const texts = fields.map((field) => joined(fold(field)));
  return filterWords(filter).every((word) => texts.some((text) => text.includes(joined(word))));
}
