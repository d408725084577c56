import type { Account } from '../accounts/account';
import { causeOf, type Cause } from '../contract/causes';
import type { Course, Semester } from '../contract/people';
import { fetchCommenterIds, fetchCourseChats } from '../studip/blubber';
import { fetchSemesters } from '../studip/courses';
import { askedOnce, titleOf, nullIfWithheld } from './teaching';

/** A course without an end runs on. So does one whose semesters are unknown. */
function isRunning({ startSemesterId, endSemesterId }: Course, semesters: Semester[], now: number): boolean {
  const startOf = (id: string): number => Date.parse(semesters.find((each) => each.id === id)?.start ?? '');
  const current = Math.max(...semesters.map(({ start }) => Date.parse(start)).filter((start) => start <= now));
  return !(startOf(startSemesterId) > current || startOf(endSemesterId) < current);
}

/**
 * Stud.IP erases a chat with its owner, who is whoever opened it first. Asking for a course's chats creates an empty one
 * where there is none, so this serves confirmed runs only, and courses of the running semester.
 */
export class CourseChats {
  private readonly chatsOf = askedOnce((course) => fetchCourseChats(this.account.api, course));
  private semesters: Semester[] | null = null;

  constructor(private readonly account: Account) {}

  /** The chats in these courses that would take other people's comments along, or of which that is unknown. */
  async lostWith(personId: string, courses: Course[]): Promise<Cause[]> {
    if (courses.length) this.semesters ??= (await fetchSemesters(this.account.api).catch(nullIfWithheld)) ?? [];
    const causes: Cause[] = [];
    for (const course of courses.filter((each) => isRunning(each, this.semesters!, this.account.clock.now()))) {
      const chats = await this.chatsOf(course.id);
      const commenters: (string[] | null)[] = chats ? [] : [null];
      for (const { id, ownerId } of chats ?? [])
        if (ownerId === personId) commenters.push(await fetchCommenterIds(this.account.api, id).catch(nullIfWithheld));
      if (commenters.some((ids) => ids?.some((id) => id !== personId)))
        causes.push(causeOf('chat-owner', 'chat', titleOf(course)));
      else if (commenters.includes(null)) causes.push(causeOf('chat-owner', 'chat-unknown', titleOf(course)));
    }
    return causes;
  }
}
