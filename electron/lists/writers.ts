import { stringify } from 'csv-stringify/sync';
import ICAL from 'ical.js';
import writeWorkbook from 'write-excel-file/node';
import type { ExportFormat } from '../contract/calls';
import { hasCode, KarteiError } from '../contract/errors';
import type { CalendarEvent } from '../contract/people';
import { replaceFile } from '../storage/files';
import type { Card, Sheet } from './sheets';

type Property = [name: string, parameters: object, type: string, value: unknown];

/** Byte order mark, semicolons and CRLF are what German Excel opens by double click. */
function csv(rows: string[][]): string {
  return stringify(rows, {
    bom: true,
    delimiter: ';',
    record_delimiter: 'windows',
    escape_formulas: true,
    quoted_match: /[\n\r,\t]/,
  });
}

/** Every cell is typed as text, so no formula runs and no leading zero is lost. */
function workbook(rows: string[][]): Promise<Buffer> {
  const cells = rows.map((row, index) =>
    row.map((value) => ({
      type: String,
      value: value.slice(0, 32_000),
      format: '@',
      ...(index === 0 && { fontWeight: 'bold' as const }),
    })),
  );
  const widthOf = (column: number): number =>
    Math.min(45, 2 + Math.max(...rows.slice(0, 200).map((row) => row[column]?.length ?? 0)));
  return writeWorkbook(cells, {
    sheet: 'Kartei',
    stickyRowsCount: 1,
    columns: rows[0]!.map((_, column) => ({ width: widthOf(column) })),
  }).toBuffer();
}

function texts(values: Record<string, string | undefined>): Property[] {
  return Object.entries(values).flatMap(([name, value]): Property[] => (value ? [[name, {}, 'text', value]] : []));
}

function vcard({ person, post, organisation }: Card): string {
  const properties: Property[] = [
    ...texts({ version: '3.0', fn: person.formattedName }),
    ['n', {}, 'text', [person.familyName, person.givenName, '', person.namePrefix, person.nameSuffix]],
    ...texts({
      email: person.email,
      org: organisation,
      note: [post?.room, post?.officeHours].filter(Boolean).join('\n'),
    }),
  ];
  if (post?.phone) properties.push(['tel', { type: 'work' }, 'phone-number', post.phone.replace(/\s+/g, ' ')]);
  return ICAL.stringify(['vcard', properties, []]);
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

export async function encodeSheet({ rows, cards }: Sheet, format: ExportFormat): Promise<string | Buffer> {
  return format === 'csv' ? csv(rows) : format === 'xlsx' ? workbook(rows) : cards.map(vcard).join('');
}

/** An existing file is replaced whole or not at all. */
export async function saveFile(path: string, content: string | Buffer): Promise<void> {
  try {
    await replaceFile(path, content);
  } catch (error) {
    throw hasCode(error, 'disk-full') ? error : new KarteiError('file-unwritable', path);
  }
}
