import { numberText } from '../number-text';
import type { Attributes } from '../xml';

/** Excel and LibreOffice export the text that a number shows, and put the number itself in an attribute. */
export function exactNumber(shown: string, attributes: Attributes): string {
  const stored = attributes['x:num'] || attributes.sdval;
  const value = Number(stored);
  if (!stored || Number.isNaN(value) || /^\s*#[A-Z]/.test(shown)) return shown;
  const code = attributes.sdnum?.split(';').slice(2).join(';') ?? '';
  // LibreOffice writes format codes in the user's language: a German year is JJJJ.
  const isDate = /^[^"]*(yy|jj)/i.test(code) || /^\s*\d{1,4}([./-])\d\d?\1\d{1,4}\b/.test(shown);
  const isDigitGroups = shown.replace(/\D/g, '').replace(/^0+/, '') === stored;
  if (isDate && !isDigitGroups) return numberText(value, 'date');
  const isInexact = /\dE[+-]\d|^\s*#+\s*$|^\s*[\d.,]+[.,]\d+\s*$/i.test(shown);
  return isInexact ? numberText(value, 'plain', false, stored) : shown;
}
