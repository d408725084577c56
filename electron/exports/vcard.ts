import ICAL from 'ical.js';
import { printable, textProperties, type Property } from './properties';
import type { Card } from './sheet';

/** Version 3.0 escapes `;` in every text, as calendars do. ical.js would leave it, which splits an organisation in two. */
const VCARD_DESIGN = {
  ...ICAL.design.vcard3,
  value: { ...ICAL.design.vcard3.value, text: (ICAL.design.icalendar.value as { text: unknown }).text },
};

/** Classic Outlook reads a value in the Windows code page unless that value names its own. */
function withCharset([name, parameters, type, value]: Property): Property {
  return [name, /\P{ASCII}/u.test(String(value)) ? { ...parameters, charset: 'utf-8' } : parameters, type, value];
}

export function vcard({ person, position, organisation }: Card): string {
  const properties: Property[] = [
    ...textProperties({ version: '3.0', fn: person.formattedName }),
    ['n', {}, 'text', [person.familyName, person.givenName, '', person.namePrefix, person.nameSuffix].map(printable)],
    ...textProperties({
      email: person.email,
      org: organisation,
      note: [position?.room, position?.officeHours].filter(Boolean).join('\n'),
    }),
  ];
  if (position?.phone)
    properties.push(['tel', { type: 'work' }, 'phone-number', printable(position.phone).replace(/\s+/g, ' ')]);
  return `${ICAL.stringify.component(['vcard', properties.map(withCharset), []], VCARD_DESIGN)}\r\n`;
}
