import { tolerate } from '../contract/errors';
import type { Connection } from '../studip/connection';
import { fetchCourses, fetchLecturerIds } from '../studip/courses';

export interface TaughtCourse {
  id: string;
  title: string;
  lecturers: string[];
}

export interface Taught {
  courses: TaughtCourse[];
  /** False where the server withheld the person's courses, or the lecturers of one. */
  isComplete: boolean;
}

/** Finds out who teaches what. Each course is asked for once, however many of the people are in it. */
export class Teaching {
  private readonly lecturers = new Map<string, Promise<string[] | null>>();

  constructor(
    private readonly api: Connection,
    private readonly signal?: AbortSignal,
  ) {}

  /** Even root is not told roles, so each course's lecturers are read. */
  async coursesOf(personId: string): Promise<Taught> {
    const withheld = tolerate('forbidden', 'no-route', 'not-found', 'bad-request');
    const all = await fetchCourses(this.api, personId, this.signal).catch(withheld);
    const taught: Taught = { courses: [], isComplete: !!all };
    for (const { id, number, title } of all ?? []) {
      if (!this.lecturers.has(id)) this.lecturers.set(id, fetchLecturerIds(this.api, id, this.signal).catch(withheld));
      const lecturers = await this.lecturers.get(id);
      if (!lecturers) taught.isComplete = false;
      else if (lecturers.includes(personId)) taught.courses.push({ id, title: `${number} ${title}`.trim(), lecturers });
    }
    return taught;
  }
}

/** The courses whose lecturers are all among those who leave. */
export function orphanedBy(leaving: ReadonlySet<string>, courses: TaughtCourse[]): TaughtCourse[] {
  return courses.filter((course) => course.lecturers.every((id) => leaving.has(id)));
}
