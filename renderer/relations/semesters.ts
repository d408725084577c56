import type { Course, Semester } from '../../electron/contract/people';

export function isCurrent({ start, end }: Semester, now = Date.now()): boolean {
  return Date.parse(start) <= now && now <= Date.parse(end);
}

/** The current semester first, then the others from the newest. A course is listed in each semester that it spans. */
export function bySemester(
  courses: Course[],
  semesters: Semester[],
  now = Date.now(),
): { semester: Semester | null; courses: Course[] }[] {
  const startOf = (id: string): number => Date.parse(semesters.find((semester) => semester.id === id)?.start ?? '');
  const runsIn = (course: Course, semester: Semester): boolean => {
    const first = startOf(course.startSemesterId);
    const last = course.endSemesterId ? startOf(course.endSemesterId) : Math.max(first, now);
    return first <= Date.parse(semester.start) && Date.parse(semester.start) <= last;
  };
  const groups = semesters
    .toSorted(
      (a, b) => Number(isCurrent(b, now)) - Number(isCurrent(a, now)) || Date.parse(b.start) - Date.parse(a.start),
    )
    .map((semester) => ({ semester, courses: courses.filter((course) => runsIn(course, semester)) }));
  const rest = courses.filter((course) => !groups.some((group) => group.courses.includes(course)));
  return [...groups, { semester: null, courses: rest }].filter((group) => group.courses.length);
}
