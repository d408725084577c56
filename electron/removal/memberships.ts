import type { FormerMemberships } from '../contract/cleanup';
import type { Connection } from '../studip/connection';
import { fetchMemberIds } from '../studip/courses';
import { fetchMemberships } from '../studip/institutes';
import { askedOnce, nullIfWithheld, titleOf, type Teaching } from './teaching';

/** The roles that few of a course's members have. Whoever has none of them is an `autor`. */
const RARE_ROLES = ['dozent', 'tutor', 'user'];

/** Reads what people belong to, so that a mistaken deletion can be repaired by hand. It serves one run. */
export class MembershipReader {
  private readonly holders = new Map(
    RARE_ROLES.map((role) => [role, askedOnce((course) => fetchMemberIds(this.api, course, role))]),
  );

  constructor(private readonly api: Connection) {}

  /** For the versions that do not tell a person's roles. Empty if the course does not tell either. */
  private async roleIn(course: string, personId: string): Promise<string> {
    for (const [role, holdersIn] of this.holders) {
      const ids = await holdersIn(course);
      if (!ids) return '';
      if (ids.includes(personId)) return role;
    }
    return 'autor';
  }

  private async coursesOf(personId: string, teaching: Teaching): Promise<FormerMemberships['courses']> {
    const all = await teaching.coursesOf(personId);
    const roles = all?.length === 0 ? null : await teaching.rolesOf(personId);
    if (!all) return roles && [...roles].map(([id, role]) => ({ id, title: '', role }));
    const courses: FormerMemberships['courses'] = [];
    for (const course of all) {
      const role = roles?.get(course.id) ?? (await this.roleIn(course.id, personId));
      courses.push({ id: course.id, title: titleOf(course), role });
    }
    return courses;
  }

  async read(personId: string, teaching: Teaching): Promise<FormerMemberships> {
    const memberships = await fetchMemberships(this.api, personId, undefined, true).catch(nullIfWithheld);
    const posts = memberships?.map(({ instituteId, instituteName, role, room, phone, officeHours }) => ({
      id: instituteId,
      institute: instituteName,
      role,
      room,
      phone,
      officeHours,
    }));
    return { posts: posts ?? null, courses: await this.coursesOf(personId, teaching) };
  }
}
