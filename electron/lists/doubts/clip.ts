const MAX_SEARCHED = 2000;

/** As much of a text as is searched with patterns, some of which would be slow on a huge cell. */
export function clip(text: string): string {
  return text.slice(0, MAX_SEARCHED);
}
