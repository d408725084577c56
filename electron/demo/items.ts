import type { DemoCourse, DemoInstitute, DemoPosition } from './campus';
import { linkRelationships, relationshipTo, type Call, type Item } from './jsonapi';
import { formattedName, type DemoUser } from './users';

export const CREATED = '2024-10-01T09:00:00+02:00';
export const DATES = { mkdate: CREATED, chdate: CREATED };
const USER_LINKS =
  'activitystream blubber-threads blubber-default-thread config-values contacts courses course-memberships events file-refs folders inbox institute-memberships news outbox schedule courseware-bookmarks';

function profileOf({ university, viewer }: Call, user: DemoUser): object {
  if (user.noSettings && university.since('6.1')) return {};
  const shown = (value?: string): string | null => (user.hidesProfile && viewer !== user ? null : (value ?? null));
  const newer = university.since('6.3') && {
    cellphone: shown(user.phone?.replace('555 01', '170 55')),
    hobby: null,
    cv: null,
    publication: null,
    focus: null,
    motto: null,
  };
  return { phone: shown(user.phone), homepage: shown(user.homepage), address: shown(user.address), ...newer };
}

function matriculationNumberOf({ matriculationNumber, permission, id }: DemoUser): string | null {
  if (matriculationNumber !== undefined) return matriculationNumber;
  return permission === 'autor' ? String(4_000_000 + parseInt(id.slice(0, 4), 16)) : null;
}

function administrativeAttributesOf({ university, viewer }: Call, user: DemoUser): object {
  if (!university.since('6.3') || (viewer !== user && viewer.permission !== 'root')) return {};
  return {
    'auth-plugin': user.singleSignOn ? 'shib' : 'standard',
    locked: !!user.locked,
    'lock-comment': user.locked ? 'Exmatrikuliert' : null,
    visible: true,
    'matriculation-number': matriculationNumberOf(user),
    gender: 0,
    'preferred-language': null,
    ...DATES,
    ...(user.undated && { mkdate: '1970-01-01T01:00:00+01:00' }),
  };
}

function userRelationships(call: Call, user: DemoUser): Record<string, unknown> {
  const { university, url } = call;
  if (url.searchParams.has('fields[users]') && !url.searchParams.get('fields[users]')!.includes('course-memberships'))
    return {};
  const links = linkRelationships(
    call,
    `users/${user.id}`,
    USER_LINKS + (university.since('6.3') ? ' profile-categories' : ''),
  );
  if (university.since('6.2') || !university.since('5.1')) return links;
  const data = university.campus.courses
    .filter((course) => course.members.has(user))
    .map((course) => relationshipTo('course-memberships', `${course.id}_${user.id}`).data);
  return { ...links, 'course-memberships': { ...(links['course-memberships'] as object), data } };
}

export function userItem(call: Call, user: DemoUser, isIncluded = false): Item {
  const site = call.url.origin + call.base;
  const picture = (size: string): string =>
    user.portrait === undefined
      ? `${site}/assets/images/avatars/user/nobody_${size}.webp`
      : `${site}/pictures/user/${user.id.slice(0, 2)}/${user.id}_${size}.webp?d=179000000${user.portrait}`;
  return {
    type: 'users',
    id: user.id,
    attributes: {
      username: user.username,
      'formatted-name': formattedName(user),
      'family-name': user.family,
      'given-name': user.given,
      'name-prefix': user.prefix,
      'name-suffix': user.suffix,
      permission: user.permission,
      email: user.hidesMail ? '' : user.email,
      ...administrativeAttributesOf(call, user),
      ...profileOf(call, user),
    },
    relationships: isIncluded && !call.university.since('6.3') ? {} : userRelationships(call, user),
    meta: {
      avatar: {
        small: picture('small'),
        medium: picture('medium'),
        normal: picture('normal'),
        original: picture('normal'),
      },
    },
  };
}

export function instituteItem(call: Call, { id, name, street, phone, url, faculty }: DemoInstitute): Item {
  const children = call.university.campus.institutes.filter((each) => each.faculty?.id === id);
  const kind = {
    'is-faculty': !faculty,
    'inst-type': faculty ? '1' : '7',
    'inst-type-name': faculty ? 'Einrichtung' : 'Fakultät',
  };
  return {
    type: 'institutes',
    id,
    attributes: { name, city: '12345 Beispielstadt', street, phone, fax: '', url, ...kind, ...DATES },
    relationships: {
      ...linkRelationships(call, `institutes/${id}`, 'file-refs folders blubber-threads status-groups'),
      ...(call.university.since('5.5') && linkRelationships(call, `institutes/${id}`, 'memberships')),
      ...(faculty && { faculty: relationshipTo('institutes', faculty.id) }),
      'sub-institutes': { data: children.map((child) => relationshipTo('institutes', child.id).data) },
    },
    meta: { 'sub-institutes-count': children.length },
  };
}

export function positionItem(
  call: Call,
  { id, user, institute, role, room, phone, hours, hidden }: DemoPosition,
): Item {
  const newer = call.university.since('6.2') && { 'is-default': false, priority: 0, visible: !hidden, ...DATES };
  return {
    type: 'institute-memberships',
    id,
    attributes: { permission: role, 'office-hours': hours, location: room, phone, fax: null, ...newer },
    relationships: { user: relationshipTo('users', user.id), institute: relationshipTo('institutes', institute.id) },
  };
}

export function courseItem(call: Call, { id, number, title, room, institute, semesters }: DemoCourse): Item {
  const type = call.university.since('6.3') ? null : 1;
  return {
    type: 'courses',
    id,
    attributes: {
      'course-number': number,
      title,
      subtitle: null,
      'course-type': type,
      description: 'Eine erfundene Veranstaltung der Demo.',
      location: room,
      miscellaneous: null,
    },
    relationships: {
      institute: relationshipTo('institutes', institute.id),
      'start-semester': relationshipTo('semesters', semesters[0]!.id),
      'end-semester': relationshipTo('semesters', semesters.at(-1)!.id),
      ...linkRelationships(
        call,
        `courses/${id}`,
        'forum-categories blubber-threads events memberships news status-groups wiki-pages',
      ),
      ...(call.university.since('5.4') && linkRelationships(call, `courses/${id}`, 'tools')),
    },
    meta: { avatar: {} },
  };
}

export function courseMembershipItem(course: DemoCourse, user: DemoUser): Item {
  return {
    type: 'course-memberships',
    id: `${course.id}_${user.id}`,
    attributes: {
      permission: course.members.get(user),
      position: 0,
      group: 0,
      mkdate: CREATED,
      label: '',
      comment: '',
      visible: 'yes',
    },
    relationships: { course: relationshipTo('courses', course.id), user: relationshipTo('users', user.id) },
  };
}
