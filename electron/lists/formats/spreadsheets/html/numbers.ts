import type { Cell } from '../cell';
import { parseNumberFormat } from '../number-format';
import { dateText, fullDigits, sectionFor, withFormatWords } from '../number-text';
import type { Attributes } from '../xml';

/**
 * Excel and LibreOffice export the text that a number shows, and put the number itself in an attribute. `excelCode` is
 * the number format from the cell's style.
 */
export function exactNumber(shown: string, attributes: Attributes, excelCode = ''): Cell {
  const stored = attributes['x:num'] || attributes.sdval;
  const value = Number(stored);
  const code = attributes.sdnum?.split(';').slice(2).join(';') ?? excelCode;
  const format = code ? parseNumberFormat(code) : undefined;
  if (!stored) return { text: shown, colour: format?.text?.colour };
  if (!Number.isFinite(value) || !shown.trim() || /^\s*#[A-Z]/.test(shown)) return { text: shown };
  const section = sectionFor(value, format);
  const colour = section?.colour;
  // LibreOffice writes format codes in the user's language: a German year is JJJJ.
  const isDateCode = /^[^"]*(yy|jj)/i.test(code) || (section?.kind === 'date' && value >= 1);
  const isDate = isDateCode || /^\s*\d{1,4}([./-])\d\d?\1\d{1,4}\b/.test(shown);
  const isDigitGroups = shown.replace(/\D/g, '').replace(/^0+/, '') === stored;
  if (isDate && !isDigitGroups) return { text: withFormatWords(dateText(value), value, section).text, colour };
  const isInexact = /\dE[+-]\d|^\s*#+\s*$|^\s*[\d.,]+[.,]\d+\s*$/i.test(shown);
  return { text: isInexact ? fullDigits(value, stored) : shown, colour };
}
