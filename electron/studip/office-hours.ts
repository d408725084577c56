import { upcoming, type FreeDate, type OfficeHours, type TimeSpan } from '../contract/people';
import { route, type Connection } from './connection';
import type { Document, Resource } from './document';
import { readAll } from './paging';

const DATES_WANTED = 3;
const PAGE = 6;
/** Someone who is booked out for longer is not followed any further. */
const MAX_BLOCKS = 30;
const BLOCK_FIELDS = { 'fields[consultation-blocks]': 'end,room,size,slots' };
const SLOT_FIELDS = 'start_time,end_time,is-bookable';

function spanOf(slot: Resource): TimeSpan {
  return { start: slot.text('start_time'), end: slot.text('end_time') };
}

/** Before 5.3 a slot does not say whether it is free, so its bookings are counted. Their ids name nobody. */
async function fetchFreeSlots(api: Connection, block: Resource): Promise<Resource[]> {
  const options = { optional: { 'fields[consultation-slots]': `${SLOT_FIELDS},bookings` } };
  const slots = await readAll(api, route`/consultation-blocks/${block.id}/slots`, options, (slot) => slot);
  return slots.filter((slot) => slot.relatedIds('bookings').length < Number(block.text('size')));
}

async function readDate(api: Connection, block: Resource, document: Document): Promise<FreeDate> {
  const included = block.relatedIds('slots').map((id) => document.find('consultation-slots', id));
  const isBookable = (slot?: Resource): unknown => slot?.at('attributes', 'is-bookable');
  const free = included.every((slot) => typeof isBookable(slot) === 'boolean')
    ? (included.filter(isBookable) as Resource[])
    : await fetchFreeSlots(api, block);
  const slots = free.map(spanOf).sort((a, b) => Date.parse(a.start) - Date.parse(b.start));
  return { room: block.text('room'), slots };
}

/**
 * The next dates on which someone can be booked. Stud.IP calls a date a block, and sends them earliest first.
 * Bookings and notes are not asked for, since they name people.
 */
export async function fetchOfficeHours(api: Connection, userId: string): Promise<OfficeHours> {
  const found: OfficeHours = { dates: [], checkedUntil: '' };
  for (let offset = 0; offset < MAX_BLOCKS; offset += PAGE) {
    const document = await api.get(route`/users/${userId}/consultations`, {
      query: { 'filter[current]': 1, include: 'slots', 'page[offset]': offset, 'page[limit]': PAGE },
      optional: { ...BLOCK_FIELDS, 'fields[consultation-slots]': SLOT_FIELDS },
    });
    for (const block of document.list()) {
      found.dates.push(...upcoming([await readDate(api, block, document)]));
      found.checkedUntil = block.text('end');
      if (found.dates.length === DATES_WANTED) return found;
    }
    if (offset + PAGE >= (document.total ?? 0)) break;
  }
  return found;
}
