import ICAL from 'ical.js';
import { officeNumbersIn, withoutPrivate } from '../contract/office-phone';
import { nationalDigits } from '../contract/phone';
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

/** Each once, however it is written. */
function officeNumbers({ posts = [] }: Card): string[] {
  const numbers = posts.flatMap(({ phone }) => officeNumbersIn(phone));
  const digits = numbers.map(nationalDigits);
  return numbers.filter((_, at) => digits.indexOf(digits[at]!) === at);
}

/** Rooms and hours, and a phone field with words that no TEL can hold, such as "mornings only". */
function noteOf({ posts = [] }: Card): string {
  return posts
    .map(({ institute, room, phone, officeHours }) => {
      const remark = /\p{L}/u.test(withoutPrivate(phone)) ? withoutPrivate(phone) : '';
      const lines = [room, officeHours, remark].filter(Boolean);
      return (posts.length > 1 ? [institute, ...lines] : lines).join('\n').trim();
    })
    .filter(Boolean)
    .join('\n\n');
}

export function vcard(card: Card): string {
  const { person, posts, organisation = posts?.[0]?.institute, uid } = card;
  const properties: Property[] = [
    ...textProperties({ version: '3.0', uid, fn: person.formattedName }),
    ['n', {}, 'text', [person.familyName, person.givenName, '', person.namePrefix, person.nameSuffix].map(printable)],
    ...textProperties({ email: person.email, org: organisation, note: noteOf(card) }),
    ...officeNumbers(card).map((number): Property => ['tel', { type: 'work' }, 'phone-number', printable(number)]),
  ];
  return `${ICAL.stringify.component(['vcard', properties.map(withCharset), []], VCARD_DESIGN)}\r\n`;
}
