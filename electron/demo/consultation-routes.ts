import type { DemoPosition } from './campus';
import { isoTime, now, onDay } from './clock';
import { DATES } from './items';
import {
  orNotFound,
  includes,
  paged,
  permit,
  relationshipTo,
  type Call,
  type DemoRoute,
  type Item,
  type Reply,
} from './jsonapi';
import { isRoot, userInRoute } from './user-routes';
import type { DemoUser } from './users';

const SLOT_SECONDS = 1800;

interface Slot {
  id: string;
  start: number;
  bookings: number;
}

interface Block {
  id: string;
  position: DemoPosition;
  places: number;
  start: number;
  end: number;
  slots: Slot[];
}

/** The dates that have not ended. A block's id is the position's id plus two digits, and a slot's adds a third. */
function blocksOf(position: DemoPosition): Block[] {
  if (!position.booking) return [];
  const { weekday, from, until, places, fullDates, weeks } = position.booking;
  const today = new Date(isoTime(now()).slice(0, 10)).getUTCDay();
  const ahead = (weekday - today + 7) % 7;
  const firstDay = onDay(now(), ahead, until) > now() ? ahead : ahead + 7;
  return Array.from({ length: weeks }, (_, week) => {
    const id = position.id + String(week).padStart(2, '0');
    const start = onDay(now(), firstDay + week * 7, from);
    const slots = Array.from({ length: (until - from) * 2 }, (_, index) => ({
      id: id + index,
      start: start + index * SLOT_SECONDS,
      bookings: week < fullDates ? places : Math.max(0, places - ((week + index) % 3)),
    }));
    return { id, position, places, start, end: start + slots.length * SLOT_SECONDS, slots };
  });
}

function blockItem({ university }: Call, { id, position, places, start, end, slots }: Block): Item {
  return {
    type: 'consultation-blocks',
    id,
    attributes: {
      start: isoTime(start),
      end: isoTime(end),
      ...(university.since('5.3') && { 'lock-time': null }),
      size: places,
      'show-participants': false,
      'require-reason': 'optional',
      'confirmation-text': null,
      'confirmation-text-html': null,
      room: position.room,
      'room-html': position.room,
      note: '',
      'note-html': '',
      ...DATES,
    },
    relationships: {
      slots: { data: slots.map((slot) => relationshipTo('consultation-slots', slot.id).data) },
      range: relationshipTo('users', position.user.id),
    },
  };
}

function slotItem({ university }: Call, block: Block, { id, start, bookings }: Slot, isIncluded: boolean): Item {
  const relationships = {
    block: relationshipTo('consultation-blocks', block.id),
    bookings: {
      data: Array.from({ length: bookings }, (_, index) => relationshipTo('consultation-bookings', id + index).data),
    },
  };
  return {
    type: 'consultation-slots',
    id,
    attributes: {
      note: '',
      'note-html': '',
      start_time: isoTime(start),
      end_time: isoTime(start + SLOT_SECONDS),
      ...(university.since('5.3') && { 'is-bookable': bookings < block.places, 'is-locked': false }),
      ...DATES,
    },
    relationships: isIncluded && !university.since('6.3') ? {} : relationships,
  };
}

/** Unlike the profile, these routes are open for someone who is locked. */
function permitOfficeHoursOf(call: Call, user: DemoUser): void {
  permit(isRoot(call) || call.viewer === user || !user.invisible);
}

function listBlocks(call: Call): Reply {
  const user = userInRoute(call);
  permitOfficeHoursOf(call, user);
  const blocks = call.university.campus.positions.filter((position) => position.user === user).flatMap(blocksOf);
  return paged(
    call,
    blocks.sort((a, b) => a.start - b.start),
    (block) => blockItem(call, block),
    (block) => (includes(call, 'slots') ? block.slots.map((slot) => slotItem(call, block, slot, true)) : []),
  );
}

function listSlots(call: Call): Reply {
  const position = orNotFound(call.university.campus.positions.find(({ id }) => id === call.id.slice(0, -2)));
  const block = orNotFound(blocksOf(position).find(({ id }) => id === call.id));
  permitOfficeHoursOf(call, position.user);
  return paged(call, block.slots, (slot) => slotItem(call, block, slot, false));
}

export const CONSULTATION_ROUTES: DemoRoute[] = [
  {
    path: '/users/:id/consultations',
    since: '5.1',
    takes: ['page', 'filter[current]'],
    includes: ['slots'],
    answer: listBlocks,
  },
  { path: '/consultation-blocks/:id/slots', takes: ['page'], answer: listSlots },
];
