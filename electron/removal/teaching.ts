import { tolerate } from '../contract/errors';
import type { Course } from '../contract/people';
import type { Connection } from '../studip/connection';
import { fetchCourse, fetchCourseRoles, fetchCourses, fetchRealLecturerIds } from '../studip/courses';

export interface TaughtCourse {
  id: string;
  title: string;
  lecturers: string[];
}

export interface Taught {
  courses: TaughtCourse[];
  /** False where the server withheld the person's courses, or the lecturers of one that they may teach. */
  isComplete: boolean;
}

/**
 * For `.catch()`. A 500 counts too, since it is about one record, such as a course whose lecturer has lost their
 * account.
 */
export const nullIfWithheld = tolerate('forbidden', 'no-route', 'not-found', 'bad-request', 'server-error');

export function titleOf({ number, title }: Course): string {
  return `${number} ${title}`.trim();
}

/** Asks once per key, and gives null for what the server withholds. */
export function askedOnce<T>(ask: (key: string) => Promise<T>): (key: string) => Promise<T | null> {
  const answers = new Map<string, Promise<T | null>>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, ask(key).catch(nullIfWithheld));
    return answers.get(key)!;
  };
}

/** Finds out who is in which course. Each course is asked for once, however many of the people are in it. */
export class Teaching {
  private readonly listed = askedOnce((person) => fetchCourses(this.api, person, this.signal));
  readonly rolesOf = askedOnce((person) => fetchCourseRoles(this.api, person, this.signal));
  private readonly course = askedOnce((id) => fetchCourse(this.api, id));
  private readonly lecturers = askedOnce((id) => fetchRealLecturerIds(this.api, id, this.signal));

  constructor(
    private readonly api: Connection,
    private readonly signal?: AbortSignal,
  ) {}

  /**
   * A person's courses, or null if the server does not tell them. Up to 5.3 it refuses the list even to root, but tells
   * the roles. Only the courses with a role that `isWanted` are then read.
   */
  async coursesOf(personId: string, isWanted: (role: string) => boolean = () => true): Promise<Course[] | null> {
    const listed = await this.listed(personId);
    const roles = listed ? null : await this.rolesOf(personId);
    if (!roles) return listed;
    const courses: Course[] = [];
    for (const [id, role] of roles) {
      const course = isWanted(role) ? await this.course(id) : undefined;
      if (course === null) return null;
      if (course) courses.push(course);
    }
    return courses;
  }

  /** From 6.2 even root is not told roles, so each course's lecturers are read. */
  async taughtBy(personId: string): Promise<Taught> {
    const all = await this.coursesOf(personId, (role) => role === 'dozent');
    const taught: Taught = { courses: [], isComplete: !!all };
    for (const course of all ?? []) {
      const lecturers = await this.lecturers(course.id);
      if (lecturers?.includes(personId)) taught.courses.push({ id: course.id, title: titleOf(course), lecturers });
      // A course that cannot be read holds back its lecturers, but not those who are known to be its students.
      if (!lecturers && ((await this.rolesOf(personId))?.get(course.id) ?? 'dozent') === 'dozent')
        taught.isComplete = false;
    }
    return taught;
  }
}

/** The courses whose lecturers are all among those who leave. */
export function orphanedBy(leaving: ReadonlySet<string>, courses: TaughtCourse[]): TaughtCourse[] {
  return courses.filter((course) => course.lecturers.every((id) => leaving.has(id)));
}
