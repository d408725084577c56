import { hasCode, KarteiError, tolerate } from '../contract/errors';
import type { HiddenPost, Institute, Membership, Position, StaffMember } from '../contract/people';
import { route, type Connection, type ReadOptions } from './connection';
import type { Resource } from './document';
import { inPairs, readAll } from './paging';
import { readMembers } from './users';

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

/** Null for a post that its holder hid. Stud.IP sends those too, and marks them only from 6.2 on. */
function readPosition(membership: Resource, withHidden = false): Position | null {
  if (membership.at('attributes', 'visible') === false && !withHidden) return null;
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

export async function hasInstitute(api: Connection, id: string, signal: AbortSignal): Promise<boolean> {
  return !!(await api.get(route`/institutes/${id}`, { signal }).catch(tolerate('no-route', 'not-found', 'forbidden')));
}

export async function fetchMemberships(
  api: Connection,
  userId: string,
  signal?: AbortSignal,
  withHidden = false,
): Promise<Membership[]> {
  const options = { signal, optional: { include: 'institute' } };
  const rows = await readAll(api, route`/users/${userId}/institute-memberships`, options, (each, document) => {
    const position = readPosition(each, withHidden);
    const instituteName = document.related(each, 'institute')?.text('name') ?? '';
    return position ? [{ ...position, instituteId: each.relatedId('institute'), instituteName }] : [];
  });
  const memberships = rows.flat();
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

function explainMissingList(error: unknown): never {
  throw hasCode(error, 'no-route') ? new KarteiError('no-staff-list') : error;
}

/** No version lists those who are only affiliated, in the role `user`. */
export function fetchStaff(
  api: Connection,
  instituteId: string,
  how?: Pick<ReadOptions, 'signal' | 'slow'>,
): Promise<StaffMember[]> {
  return readMembers(api, route`/institutes/${instituteId}/memberships`, readPosition, how).catch(explainMissingList);
}

/** The positions of an institute with their holders' ids only, for a full copy that has the people already. */
export function fetchPositions(
  api: Connection,
  instituteId: string,
  signal: AbortSignal,
): Promise<[string, Position | HiddenPost][]> {
  const target = route`/institutes/${instituteId}/memberships`;
  return readAll(api, target, { signal, slow: true }, (each): [string, Position | HiddenPost] => [
    each.relatedId('user'),
    readPosition(each) ?? { role: each.text('permission'), hidden: true },
  ]).catch(explainMissingList);
}
