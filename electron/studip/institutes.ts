import { tolerate } from '../contract/errors';
import type { Institute, Membership, Position, StaffMember } from '../contract/people';
import { route, type Connection } from './connection';
import type { Resource } from './document';
import { inPairs, readAll } from './paging';
import { LIST_FIELDS, readPerson } from './users';

function readInstitute(institute: Resource): Institute {
  const facultyId = institute.relatedId('faculty');
  return {
    id: institute.id,
    name: institute.text('name'),
    street: institute.text('street'),
    city: institute.text('city'),
    phone: institute.text('phone'),
    fax: institute.text('fax'),
    url: institute.text('url'),
    facultyId: facultyId === institute.id ? '' : facultyId,
  };
}

function readPosition(membership: Resource): Position {
  return {
    role: membership.text('permission'),
    room: membership.text('location'),
    phone: membership.text('phone'),
    fax: membership.text('fax'),
    officeHours: membership.text('office-hours'),
  };
}

export function fetchInstitutes(api: Connection, signal?: AbortSignal): Promise<Institute[]> {
  return readAll(api, route`/institutes`, { signal }, readInstitute);
}

export async function fetchMemberships(api: Connection, userId: string): Promise<Membership[]> {
  const options = { optional: { include: 'institute' } };
  const memberships = await readAll(api, route`/users/${userId}/institute-memberships`, options, (each, document) => ({
    ...readPosition(each),
    instituteId: each.relatedId('institute'),
    instituteName: document.related(each, 'institute')?.text('name') ?? '',
  }));
  // By the reference the route takes no `include`, and then the names must be asked for one by one.
  await inPairs(
    memberships.filter((each) => each.instituteId && !each.instituteName),
    async (each) => {
      const document = await api
        .get(route`/institutes/${each.instituteId}`)
        .catch(tolerate('no-route', 'not-found', 'forbidden'));
      each.instituteName = document?.one('institutes').text('name') ?? '';
    },
  );
  return memberships;
}

export async function fetchStaff(api: Connection, instituteId: string): Promise<StaffMember[]> {
  const options = { query: { include: 'user' }, optional: LIST_FIELDS };
  const staff = await readAll(api, route`/institutes/${instituteId}/memberships`, options, (each, document) => {
    const user = document.related(each, 'user');
    return user ? [{ ...readPosition(each), person: readPerson(user) }] : [];
  });
  return staff.flat();
}

/** The positions of an institute with their holders' ids only, for a full copy that has the people already. */
export function fetchPositions(
  api: Connection,
  instituteId: string,
  signal: AbortSignal,
): Promise<[string, Position][]> {
  return readAll(api, route`/institutes/${instituteId}/memberships`, { signal, slow: true }, (each) => [
    each.relatedId('user'),
    readPosition(each),
  ]);
}
