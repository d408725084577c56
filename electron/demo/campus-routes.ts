import type { DemoCourse, DemoPosition } from './campus';
import { isoTime, now } from './clock';
import { lecturerSearch, titleSearch } from './collation';
import { courseItem, instituteItem, positionItem, courseMembershipItem, userItem } from './items';
import {
  document,
  failure,
  orNotFound,
  includes,
  paged,
  permit,
  type Call,
  type DemoRoute,
  type Reply,
} from './jsonapi';
import { isRoot, maySee, userInRoute } from './user-routes';

function byId<T extends { id: string }>(records: T[], { id }: Call): T {
  return orNotFound(records.find((record) => record.id === id));
}

function listPositions(call: Call, positions: DemoPosition[]): Reply {
  const role = call.url.searchParams.get('filter[permission]');
  const shown = positions.filter((position) => !role || position.role === role);
  return paged(
    call,
    shown,
    (position) => positionItem(call, position),
    (position) => [
      ...(includes(call, 'institute') ? [instituteItem(call, position.institute)] : []),
      ...(includes(call, 'user') ? [userItem(call, position.user, true)] : []),
    ],
  );
}

function listMemberships(call: Call): Reply {
  const { university, viewer } = call;
  const user = userInRoute(call);
  permit(university.since('5.5') ? maySee(call, user) : viewer === user || /root|admin/.test(viewer.permission));
  const seesAffiliations = !university.since('5.5') || isRoot(call) || viewer === user;
  return listPositions(
    call,
    university.campus.positions.filter(
      (position) => position.user === user && (position.role !== 'user' || seesAffiliations),
    ),
  );
}

/** Never lists the role `user`, not even to root. */
function listStaff(call: Call): Reply {
  const { institutes, positions } = call.university.campus;
  const institute = byId(institutes, call);
  return listPositions(
    call,
    positions.filter(
      (position) =>
        position.institute === institute && position.role !== 'user' && (isRoot(call) || !position.user.invisible),
    ),
  );
}

function semesterFilter({ university, url }: Call): string | null {
  const semester = url.searchParams.get('filter[semester]');
  if (semester && !university.campus.semesters.some(({ id }) => id === semester))
    throw failure(400, 'Bad Request', 'Invalid "semester".');
  return semester;
}

/** Lecturers are found by name, so the courses of namesakes come along. Only root finds hidden courses. */
function searchCourses(call: Call): Reply {
  const text = call.url.searchParams.get('filter[q]') ?? '%%%';
  if ([...text].length < 3) throw failure(400, 'Bad Request', 'Search term too short.');
  const semester = semesterFilter(call);
  const fields = call.url.searchParams.get('filter[fields]') ?? 'all';
  const isLecturer = lecturerSearch(text);
  const isTitle = titleSearch(text);
  const fits = ({ title, members }: DemoCourse): boolean =>
    (/all|title/.test(fields) && isTitle(title)) ||
    (/all|lecturer/.test(fields) && [...members].some(([user, role]) => role === 'dozent' && isLecturer(user)));
  const courses = call.university.campus.courses
    .filter((course) => !course.hidden || isRoot(call))
    .filter((course) => (!semester || course.semesters.some(({ id }) => id === semester)) && fits(course));
  return paged(call, courses, (course) => courseItem(call, course));
}

function listCourses(call: Call): Reply {
  const { university, viewer } = call;
  const user = userInRoute(call);
  const seesAll = viewer === user || (isRoot(call) && university.since('5.4'));
  permit(seesAll || (university.since('6.3') && maySee(call, user)));
  const semester = semesterFilter(call);
  const listsPerSemester = university.since('6') && !university.since('6.3');
  const courses = university.campus.courses
    .filter((course) => (seesAll ? course.members.has(user) : course.members.get(user) === 'dozent' && !course.hidden))
    .flatMap((course) =>
      course.semesters
        .filter(({ id }) => !semester || id === semester)
        .slice(0, listsPerSemester ? 9 : 1)
        .map(() => course),
    );
  return paged(call, courses, (course) => courseItem(call, course));
}

function listOwnCourseMemberships(call: Call): Reply {
  const user = userInRoute(call);
  permit(call.viewer === user);
  const courses = call.university.campus.courses.filter((course) => course.members.has(user));
  return paged(
    call,
    courses,
    (course) => courseMembershipItem(course, user),
    (course) => (includes(call, 'course') ? [courseItem(call, course)] : []),
  );
}

function readableCourse(call: Call): DemoCourse {
  const course = byId(call.university.campus.courses, call);
  permit(!course.hidden || isRoot(call) || course.members.has(call.viewer));
  return course;
}

function listCourseMembers(call: Call): Reply {
  const course = readableCourse(call);
  const wanted = call.url.searchParams.get('filter[permission]');
  const seesAll = isRoot(call) || course.members.has(call.viewer);
  permit(seesAll || call.university.since('5.3'));
  const users = [...course.members]
    .filter(([, role]) => (!wanted || role === wanted) && (seesAll || role !== 'autor'))
    .map(([user]) => user);
  return paged(
    call,
    users,
    (user) => courseMembershipItem(course, user),
    (user) => (includes(call, 'user') ? [userItem(call, user, true)] : []),
  );
}

function listSemesters(call: Call): Reply {
  return paged(call, call.university.campus.semesters, ({ id, title, start, end }) => {
    const lectures = {
      'start-of-lectures': isoTime(start + 14 * 86_400),
      'end-of-lectures': isoTime(end - 56 * 86_400),
    };
    const attributes = {
      title,
      token: title,
      start: isoTime(start),
      end: isoTime(end),
      ...lectures,
      visible: true,
      'is-current': start <= now() && now() <= end,
    };
    return { type: 'semesters', id, attributes };
  });
}

function listProperties(call: Call): Reply {
  const attributes = { description: 'Stud.IP-Version', value: call.university.options.version };
  return document(call, [{ type: 'studip-properties', id: 'studip-version', attributes }]);
}

const POSTS = { takes: ['page', 'filter[permission]'], includes: ['institute', 'user'] };

export const CAMPUS_ROUTES: DemoRoute[] = [
  { path: '/studip/properties', isPublic: true, answer: listProperties },
  { path: '/semesters', isPublic: true, takes: ['page'], answer: listSemesters },
  {
    path: '/institutes',
    takes: ['page'],
    answer: (call) => paged(call, call.university.campus.institutes, (each) => instituteItem(call, each)),
  },
  {
    path: '/institutes/:id',
    answer: (call) => document(call, instituteItem(call, byId(call.university.campus.institutes, call))),
  },
  { path: '/institutes/:id/memberships', ...POSTS, since: '5.5', answer: listStaff },
  { path: '/users/:id/institute-memberships', ...POSTS, answer: listMemberships },
  { path: '/users/:id/courses', takes: ['page', 'filter[semester]'], answer: listCourses },
  { path: '/users/:id/course-memberships', takes: ['page'], includes: ['course'], answer: listOwnCourseMemberships },
  { path: '/courses', takes: ['page', 'filter[q]', 'filter[fields]', 'filter[semester]'], answer: searchCourses },
  { path: '/courses/:id', answer: (call) => document(call, courseItem(call, readableCourse(call))) },
  {
    path: '/courses/:id/memberships',
    takes: ['page', 'filter[permission]'],
    includes: ['user'],
    answer: listCourseMembers,
  },
];
