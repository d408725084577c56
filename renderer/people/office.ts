import { officeNumbersIn, withoutPrivate } from '../../electron/contract/office-phone';
import type { Membership, Post, StaffMember } from '../../electron/contract/people';
import { fold } from '../../electron/contract/spelling';

/** What is dialled first. Empty for a field that holds only words. */
export function firstNumber(field: string): string {
  return officeNumbersIn(field)[0] ?? '';
}

/**
 * Someone's positions, with the one first that the card leads with: the post in their row, or else one with a number.
 * Until the positions are known, the row's posts stand in for them.
 */
export function officesOf(memberships: readonly Membership[] | undefined, posts: readonly Post[] = []): Membership[] {
  const known =
    memberships ??
    posts.map(({ institute, room, phone }) => ({
      role: '',
      room,
      phone,
      fax: '',
      officeHours: '',
      instituteId: '',
      instituteName: institute,
    }));
  const placeInRow = ({ instituteName }: Membership): number => {
    const index = posts.findIndex(({ institute }) => institute === instituteName);
    return index < 0 ? posts.length : index;
  };
  const weightOf = ({ role, phone, room }: Membership): number =>
    role === 'user' ? 0 : 1 + Number(!!room) + 2 * Number(!!phone);
  return known.toSorted(
    (a, b) =>
      placeInRow(a) - placeInRow(b) || weightOf(b) - weightOf(a) || (a.instituteName < b.instituteName ? -1 : 1),
  );
}

/** Whose number the card shows first. The leading post may have none. */
export function officeWithNumber<T extends { phone: string }>(offices: readonly T[]): T | undefined {
  return offices.find(({ phone }) => firstNumber(phone)) ?? offices.find(({ phone }) => withoutPrivate(phone));
}

/** A room without a digit, such as "Homeoffice" or "-", is nothing that people share. */
export function isRoom(room: string): boolean {
  return /\d/.test(room);
}

/** The others of an institute who sit in this room, however they space and hyphenate it. */
export function roomMates(staff: readonly StaffMember[], room: string, personId: string): StaffMember[] {
  const keyOf = (text: string): string =>
    (fold(text).match(/\p{L}+|\d+/gu) ?? []).filter((part) => !/^(raum|r|zimmer|zi|room)$/.test(part)).join(' ');
  if (!isRoom(room)) return [];
  const mates = staff.filter(
    (each) => each.role !== 'user' && each.person.id !== personId && keyOf(each.room) === keyOf(room),
  );
  return [...new Map(mates.map((each) => [each.person.id, each])).values()];
}
