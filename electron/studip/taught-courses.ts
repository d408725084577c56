import { hasCode, tolerate } from '../contract/errors';
import { canTeach, type Person, type Semester, type TaughtSemester } from '../contract/people';
import { route, type Connection } from './connection';
import { fetchCourseRoles, fetchMemberIds } from './courses';
import { inPairs, readAll } from './paging';

/**
 * An SQL LIKE pattern for "Family, Given", which every version searches. It fits fewer people than a username such as
 * "schmidt" does. Spaces and punctuation become wildcards, as the server may have stored them differently.
 */
function lecturerPattern({ familyName, givenName, username }: Person): string {
  const loose = (text: string): string => text.replace(/[^\p{L}\p{M}\p{N}]+/gu, '%');
  return familyName || givenName ? `${loose(familyName)}%,%${loose(givenName)}` : loose(username).padEnd(3, '%');
}

function searchCourses(api: Connection, person: Person, semester: Semester): Promise<TaughtSemester['courses']> {
  const options = {
    query: { 'filter[q]': lecturerPattern(person), 'filter[fields]': 'lecturer', 'filter[semester]': semester.id },
    optional: { 'fields[courses]': 'course-number,title' },
  };
  return readAll(api, route`/courses`, options, (course) => ({
    id: course.id,
    number: course.text('course-number'),
    title: course.text('title'),
  }));
}

/** Before 5.3 only its members may read a course's lecturers, so there the person's record has to tell. */
async function whichAreTaughtBy(api: Connection, userId: string, courseIds: string[]): Promise<Set<string>> {
  const taught = new Set<string>();
  try {
    await inPairs(new Set(courseIds), async (id) => {
      if ((await fetchMemberIds(api, id, 'dozent').catch(tolerate('not-found')))?.includes(userId)) taught.add(id);
    });
    return taught;
  } catch (error) {
    if (!hasCode(error, 'forbidden')) throw error;
    const roles = await fetchCourseRoles(api, userId);
    return new Set(courseIds.filter((id) => roles.get(id) === 'dozent'));
  }
}

/**
 * What someone teaches in the current semester and the next. Any login may use the course search, but it goes by name
 * and finds namesakes' courses too, so each course is checked by the lecturer's id.
 */
export async function fetchTaughtCourses(
  api: Connection,
  person: Person,
  fetchSemesters: () => Promise<Semester[]>,
): Promise<TaughtSemester[]> {
  if (!canTeach(person)) return [];
  const semesters = (await fetchSemesters())
    .filter(({ end }) => Date.parse(end) >= Date.now())
    .sort((a, b) => Date.parse(a.start) - Date.parse(b.start));
  const found: TaughtSemester[] = semesters.slice(0, 2).map((semester) => ({ semester, courses: [] }));
  await inPairs(found, async (each) => void (each.courses = await searchCourses(api, person, each.semester)));
  const taught = await whichAreTaughtBy(
    api,
    person.id,
    found.flatMap(({ courses }) => courses.map(({ id }) => id)),
  );
  return found
    .map(({ semester, courses }) => ({ semester, courses: courses.filter(({ id }) => taught.has(id)) }))
    .filter(({ courses }) => courses.length);
}
