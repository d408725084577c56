import { tolerate } from '../contract/errors';
import type { Connection } from '../studip/connection';
import { fetchCourses, fetchLecturerIds } from '../studip/courses';

export interface TaughtCourse {
  id: string;
  title: string;
  lecturers: string[];
}

/** Finds out who teaches what. Each course is asked for once, however many of the people are in it. */
export class Teaching {
  private readonly lecturers = new Map<string, Promise<string[] | null>>();

  constructor(
    private readonly api: Connection,
    private readonly signal?: AbortSignal,
  ) {}

  /** Null where the server does not tell. Even root is not told roles, so each course's lecturers are read. */
  async coursesOf(personId: string): Promise<TaughtCourse[] | null> {
    const withheld = tolerate('forbidden', 'no-route', 'not-found', 'bad-request');
    const courses = await fetchCourses(this.api, personId, this.signal).catch(withheld);
    const taught: TaughtCourse[] = [];
    for (const { id, number, title } of courses ?? []) {
      if (!this.lecturers.has(id)) this.lecturers.set(id, fetchLecturerIds(this.api, id, this.signal).catch(withheld));
      const lecturers = await this.lecturers.get(id);
      if (!lecturers) return null;
      if (lecturers.includes(personId)) taught.push({ id, title: `${number} ${title}`.trim(), lecturers });
    }
    return courses && taught;
  }
}

/** The titles of the courses whose lecturers are all among those who leave. */
export function orphanedBy(leaving: ReadonlySet<string>, courses: TaughtCourse[]): string[] {
  return courses.filter((course) => course.lecturers.every((id) => leaving.has(id))).map((course) => course.title);
}
