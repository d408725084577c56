import { KarteiError, tolerate } from '../contract/errors';
import { isPlaceholder, type Course, type CourseMember, type Semester } from '../contract/people';
import { route, type Connection } from './connection';
import type { Resource } from './document';
import { readAll } from './paging';
import { readMembers } from './users';

function readCourse(course: Resource): Course {
  return {
    id: course.id,
    number: course.text('course-number'),
    title: course.text('title'),
    subtitle: course.text('subtitle'),
    description: course.text('description'),
    location: course.text('location'),
    startSemesterId: course.relatedId('start-semester'),
    endSemesterId: course.relatedId('end-semester'),
    role: '',
  };
}

export async function fetchCourse(api: Connection, id: string): Promise<Course> {
  return readCourse((await api.get(route`/courses/${id}`)).one('courses'));
}

/** All courses a person belongs to in any role, although the reference says "taught". */
export function fetchCourses(api: Connection, userId: string, signal?: AbortSignal): Promise<Course[]> {
  return readAll(api, route`/users/${userId}/courses`, { signal }, readCourse);
}

/** With roles where the server tells them, which real servers do for one's own courses only. */
export async function fetchCoursesWithRoles(api: Connection, userId: string): Promise<Course[]> {
  const courses = await fetchCourses(api, userId);
  const roles = await readAll(api, route`/users/${userId}/course-memberships`, {}, (each): [string, string] => [
    each.relatedId('course'),
    each.text('permission'),
  ]).catch(tolerate('forbidden', 'not-found', 'no-route'));
  const roleOf = new Map(roles);
  return courses.map((course) => ({ ...course, role: roleOf.get(course.id) ?? '' }));
}

/** By course, from the person's own record. Stud.IP 5.1 to 6.1 tell anyone's roles there. */
export async function fetchCourseRoles(
  api: Connection,
  userId: string,
  signal?: AbortSignal,
): Promise<Map<string, string>> {
  const query = {
    include: 'course-memberships',
    'fields[users]': 'course-memberships',
    'fields[course-memberships]': 'permission',
  };
  const document = await api.get(route`/users/${userId}`, { query, signal });
  const user = document.one('users');
  if (!user.at('relationships', 'course-memberships', 'data')) throw new KarteiError('forbidden');
  const roles = new Map<string, string>();
  for (const id of user.relatedIds('course-memberships')) {
    const role = document.find('course-memberships', id)?.text('permission');
    if (!role) throw new KarteiError('forbidden');
    // A membership's id is the course's and the person's.
    roles.set(id.split('_')[0]!, role);
  }
  return roles;
}

export function fetchCourseMembers(api: Connection, id: string): Promise<CourseMember[]> {
  return readMembers(api, route`/courses/${id}/memberships`, (each) => ({ role: each.text('permission') }));
}

export function fetchMemberIds(api: Connection, id: string, role: string, signal?: AbortSignal): Promise<string[]> {
  const options = { query: { 'filter[permission]': role }, signal };
  return readAll(api, route`/courses/${id}/memberships`, options, (each) => each.relatedId('user'));
}

/** Without the placeholder, who teaches nobody. */
export async function fetchRealLecturerIds(api: Connection, id: string, signal?: AbortSignal): Promise<string[]> {
  const options = {
    query: { 'filter[permission]': 'dozent' },
    optional: { include: 'user', 'fields[users]': 'username' },
    signal,
  };
  const lecturers = await readAll(api, route`/courses/${id}/memberships`, options, (each, document) => ({
    id: each.relatedId('user'),
    username: document.related(each, 'user')?.text('username') ?? '',
  }));
  return lecturers.filter((lecturer) => lecturer.id && !isPlaceholder(lecturer)).map((lecturer) => lecturer.id);
}

export function fetchSemesters(api: Connection): Promise<Semester[]> {
  return readAll(api, route`/semesters`, {}, (semester) => ({
    id: semester.id,
    title: semester.text('title'),
    start: semester.text('start'),
    end: semester.text('end'),
  }));
}
