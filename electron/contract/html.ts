const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text as HTML that shows exactly that text, with its line breaks. */
export function htmlOf(text: string): string {
  return text.replace(/[&<>"]/g, (char) => ENTITIES[char]!).replaceAll('\n', '<br>');
}
