import { render, type Language, type Text } from '../contract/language';
import { oneLine } from '../contract/spelling';
import { today } from '../contract/time';

/** File systems allow 255 bytes. This leaves room for the words around a name, and for a folder on Windows. */
const MAX_NAME_BYTES = 110;

/** Without what Windows, macOS or Linux forbid in a file's name, and without the `%` of a Windows variable. */
function safePart(text: string): string {
  const allowed = oneLine(text.replace(/[<>:"/\\|?*%\p{Cs}]/gu, ' '));
  const { read } = new TextEncoder().encodeInto(allowed, new Uint8Array(MAX_NAME_BYTES));
  return allowed.slice(0, read).trim();
}

/** Without the ending, as is `phoneListName`. */
export function exportName(): string {
  return `kartei-${today()}`;
}

/** For a file that belongs to something with a name, such as a clean-up's record. */
export function namedExport(kind: Text, name: string, language: Language): string {
  return [render(kind, language), safePart(name), today()].filter(Boolean).join(' ');
}

/** The institute stands in the middle, where it cannot make a hidden file or one of Windows' devices, such as CON. */
export function phoneListName(
  { name = '', filter = '' }: { name?: string; filter?: string },
  language: Language,
): string {
  const kind = render(['Phone list', 'Telefonliste'], language);
  const extract = oneLine(filter) && render(['(extract)', '(Auszug)'], language);
  return [kind, safePart(name), extract, today()].filter(Boolean).join(' ');
}
