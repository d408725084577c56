import { stringify } from 'csv-stringify/sync';
import ICAL from 'ical.js';
import type { ExportFormat } from '../contract/calls';
import type { CalendarEvent } from '../contract/people';
import { batches } from '../tasks/slices';
import type { Card, Sheet } from './sheet';
import { encodeWorkbook } from './xlsx';

const PER_PIECE = 500;

type Property = [name: string, parameters: object, type: string, value: unknown];

/** Byte order mark, semicolons and CRLF are what German Excel opens by double click. */
function* csv(rows: Iterable<string[]>): Generator<string> {
  const options = {
    delimiter: ';',
    record_delimiter: 'windows',
    escape_formulas: true,
    quoted_match: /[\n\r,\t]/,
  } as const;
  yield '\uFEFF';
  for (const batch of batches(rows, PER_PIECE)) yield stringify(batch, options);
}

/** Version 3.0 escapes `;` in every text, as calendars do. ical.js would leave it, which splits an organisation in two. */
const VCARD_DESIGN = {
  ...ICAL.design.vcard3,
  value: { ...ICAL.design.vcard3.value, text: (ICAL.design.icalendar.value as { text: unknown }).text },
};

/** ical.js escapes only `\n`. Other programs also end a line at a bare `\r`, and neither format allows control codes. */
function plain(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\t\n]/gu, '');
}

function texts(values: Record<string, string | undefined>): Property[] {
  return Object.entries(values).flatMap(([name, value]): Property[] =>
    value ? [[name, {}, 'text', plain(value)]] : [],
  );
}

/** Classic Outlook reads a value in the Windows code page unless that value names its own. */
function withCharset([name, parameters, type, value]: Property): Property {
  return [name, /\P{ASCII}/u.test(String(value)) ? { ...parameters, charset: 'utf-8' } : parameters, type, value];
}

function vcard({ person, position, organisation }: Card): string {
  const properties: Property[] = [
    ...texts({ version: '3.0', fn: person.formattedName }),
    ['n', {}, 'text', [person.familyName, person.givenName, '', person.namePrefix, person.nameSuffix].map(plain)],
    ...texts({
      email: person.email,
      org: organisation,
      note: [position?.room, position?.officeHours].filter(Boolean).join('\n'),
    }),
  ];
  if (position?.phone)
    properties.push(['tel', { type: 'work' }, 'phone-number', plain(position.phone).replace(/\s+/g, ' ')]);
  return `${ICAL.stringify.component(['vcard', properties.map(withCharset), []], VCARD_DESIGN)}\r\n`;
}

export function calendar(events: CalendarEvent[]): string {
  const utc = (time: string | number): string => new Date(time).toISOString().replace(/\.\d+/, '');
  const dayAfter = (time: string): string => utc(Date.parse(time.slice(0, 10)) + 86_400_000).slice(0, 10);
  const components = events.map(({ key, title, description, location, start, end, allDay }) => {
    const properties: Property[] = [
      ...texts({ uid: key, summary: title, description, location }),
      ['dtstamp', {}, 'date-time', utc(Date.now())],
      allDay ? ['dtstart', {}, 'date', start.slice(0, 10)] : ['dtstart', {}, 'date-time', utc(start)],
      allDay ? ['dtend', {}, 'date', dayAfter(end)] : ['dtend', {}, 'date-time', utc(end)],
    ];
    return ['vevent', properties, []];
  });
  return ICAL.stringify(['vcalendar', texts({ version: '2.0', prodid: '-//Kartei//EN' }), components]);
}

/** The file's content in pieces, each made when it is asked for. */
export function* encodeSheet({ rows, cards }: Sheet, format: ExportFormat): Generator<string | Uint8Array> {
  if (format === 'csv') yield* csv(rows);
  else if (format === 'xlsx') yield* encodeWorkbook(rows);
  else for (const batch of batches(cards, PER_PIECE)) yield batch.map(vcard).join('');
}
