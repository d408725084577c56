import type { Template } from './cleanup';
import { KarteiError } from './errors';
import type { Language } from './language';
import type { Person } from './people';
import { oneLine } from './spelling';
import { DAY_MS, dayOf, dayText, isDay } from './time';

// Stud.IP silently cuts a subject at 255 characters and a text at 65,535 bytes. These leave room for names and escapes.
export const MAX_SUBJECT_LENGTH = 150;
export const MAX_TEXT_LENGTH = 8000;
/** A warning cannot be taken back, so a slip in the year must not bar its people for a decade. */
const MAX_DUE_DAYS = 730;
/** Nor must it free them at once. */
const MAX_PAST_DAYS = 60;

const PLACEHOLDER = /\{+\s*([\p{L}\d_ -]+?)\s*\}+/gu;
const FIELDS = ['name', 'username', 'due'];

export const TEMPLATES: Record<Language, Template> = {
  de: {
    language: 'de',
    subject: 'Ihr Stud.IP-Konto soll ab dem {due} gelöscht werden',
    text: 'Guten Tag {name},\n\nIhr Stud.IP-Konto „{username}“ soll ab dem {due} endgültig gelöscht werden.\n\nWenn Sie es behalten möchten, melden Sie sich bitte vor diesem Tag im Browser bei Stud.IP an, oder antworten Sie auf diese Nachricht. Die Anmeldung in einer App genügt nicht. Sichern Sie andernfalls bis dahin, was Sie noch brauchen.\n\nMit freundlichen Grüßen\nIhre Stud.IP-Administration',
  },
  en: {
    language: 'en',
    subject: 'Your Stud.IP account is to be deleted from {due}',
    text: 'Dear {name},\n\nYour Stud.IP account “{username}” is to be deleted for good on or after {due}.\n\nTo keep it, please sign in to Stud.IP in a web browser before that day, or reply to this message. Signing in with an app is not enough. Otherwise, save what you still need by then.\n\nKind regards\nYour Stud.IP administrators',
  },
};

export function assertTemplate({ subject, text }: Template): void {
  if (!subject.trim() || !text.trim()) throw new KarteiError('message-empty');
  if (subject.length > MAX_SUBJECT_LENGTH || text.length > MAX_TEXT_LENGTH) throw new KarteiError('message-too-long');
  for (const [whole, field] of `${subject}\n${text}`.matchAll(PLACEHOLDER))
    if (!FIELDS.includes(field!.toLowerCase())) throw new KarteiError('message-placeholder', whole);
}

/** `mayHavePassed` is for those who were warned in another way, perhaps weeks ago. */
export function assertDue(due: string, now: number, mayHavePassed = false): void {
  if (!isDay(due)) throw new KarteiError('bad-day', due);
  if (due <= dayOf(now - (mayHavePassed ? MAX_PAST_DAYS * DAY_MS : 0))) throw new KarteiError('due-too-early', due);
  if (due > dayOf(now + MAX_DUE_DAYS * DAY_MS)) throw new KarteiError('due-too-late', due);
}

/** Filled in one pass, so that a name which looks like a placeholder stays as it is. */
export function messageFor(
  { language, subject, text }: Template,
  { formattedName, username }: Pick<Person, 'formattedName' | 'username'>,
  due: string,
): { subject: string; text: string } {
  const values: Record<string, string> = {
    name: oneLine(formattedName),
    username: oneLine(username),
    due: dayText(due, language),
  };
  const fill = (template: string): string =>
    template.replace(PLACEHOLDER, (whole, field: string) =>
      FIELDS.includes(field.toLowerCase()) ? values[field.toLowerCase()]! : whole,
    );
  return { subject: oneLine(fill(subject)), text: fill(text.replace(/\r\n?/g, '\n').trim()) };
}
