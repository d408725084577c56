// What vCards and calendars share: both are lists of properties, written by ical.js.

export type Property = [name: string, parameters: object, type: string, value: unknown];

/** ical.js escapes only `\n`. Other programs also end a line at a bare `\r`, and neither format allows control codes. */
export function printable(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\t\n]/gu, '');
}

export function textProperties(values: Record<string, string | undefined>): Property[] {
  return Object.entries(values).flatMap(([name, value]): Property[] =>
    value ? [[name, {}, 'text', printable(value)]] : [],
  );
}
