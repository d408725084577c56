import { tolerate } from '../contract/errors';
import type { Course, CourseMember, Semester } from '../contract/people';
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

export function fetchCourseMembers(api: Connection, id: string): Promise<CourseMember[]> {
  return readMembers(api, route`/courses/${id}/memberships`, (each) => ({ role: each.text('permission') }));
}

export function fetchLecturerIds(api: Connection, id: string, signal?: AbortSignal): Promise<string[]> {
  const options = { query: { 'filter[permission]': 'dozent' }, signal };
  return readAll(api, route`/courses/${id}/memberships`, options, (each) => each.relatedId('user'));
}

export function fetchSemesters(api: Connection): Promise<Semester[]> {
  return readAll(api, route`/semesters`, {}, (semester) => ({
    id: semester.id,
    title: semester.text('title'),
    start: semester.text('start'),
    end: semester.text('end'),
  }));
}
