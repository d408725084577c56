import { htmlOf } from '../contract/html';
import { route, type Connection } from './connection';

/**
 * Stud.IP reads a plain text as its own markup, in which a name such as `**x**` or `[a]b.example` would be formatting or
 * a link. Behind this marker it reads HTML alone. It still embeds `[oermaterial]` with an id, unless the word is broken.
 */
function asStudipHtml(text: string): string {
  return `<!--HTML-->${htmlOf(text).replace(/\[(?=oermaterial\])/gi, '[\u2060')}`;
}

/** To one person, since a recipient sees the others. Stud.IP escapes the subject itself. */
export function sendMessage(
  api: Connection,
  id: string,
  { subject, text }: { subject: string; text: string },
): Promise<void> {
  return api.create(route`/messages`, {
    type: 'messages',
    attributes: { subject, message: asStudipHtml(text) },
    relationships: { recipients: { data: [{ type: 'users', id }] } },
  });
}
