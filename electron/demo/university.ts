import { inventCampus, type Campus } from './campus';
import { collate } from './collation';
import { Random } from './random';
import { castOf, inventUser, type DemoUser } from './users';

export interface UniversityOptions {
  domain: string;
  /** Decides which quirks the server has, such as `5.2.9`, `5.4.11`, `5.5.8`, `6.1` or `6.3.alpha`. */
  version: string;
  size: number;
}

export function inventUsers(domain: string, size: number): DemoUser[] {
  const random = new Random(domain);
  const users = castOf(random, domain);
  const taken = new Map(
    users.flatMap((user) => [
      [user.username, 1],
      [user.email.split('@')[0]!, 1],
    ]),
  );
  while (users.length < size) users.push(inventUser(random, domain, taken));
  return users;
}

/** The data and the switches of one invented installation. */
export class University {
  readonly users = new Map<string, DemoUser>();
  readonly campus: Campus;
  readonly messages: { sender: string; recipients: string[]; subject: string; message: string }[] = [];
  /** JSONAPI_DANGEROUS_ROUTES_ALLOWED. */
  deletingAllowed = false;
  maintenance = false;
  databaseDown = false;
  hasOAuthKeys = true;
  tokenSeconds = 3600;
  /** How many people a page with `fields[users]` can hold before PHP's memory runs out. Without it, a third as many. */
  memoryRows = 9000;
  /** 1 answers as slowly as a real server with 50,000 people, 0 at once. */
  slowness = 0;
  private sorted: DemoUser[] | null = null;

  constructor(readonly options: UniversityOptions) {
    const users = inventUsers(options.domain, options.size);
    for (const user of users) this.add(user);
    this.campus = inventCampus(new Random(`campus ${options.domain}`), options.domain, users);
  }

  since(version: string): boolean {
    return this.options.version.localeCompare(version, 'en', { numeric: true }) >= 0;
  }

  named(username: string): DemoUser | undefined {
    return this.inNameOrder().find((user) => user.username === username);
  }

  inNameOrder(): DemoUser[] {
    this.sorted ??= [...this.users.values()]
      .map((user) => ({ user, key: `${collate(user.family)}\t${collate(user.given)}` }))
      .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
      .map(({ user }) => user);
    return this.sorted;
  }

  /** Adds a person, or takes note of changes to one. */
  add(user: DemoUser): DemoUser {
    this.users.set(user.id, user);
    this.sorted = null;
    return user;
  }

  remove(user: DemoUser): void {
    this.users.delete(user.id);
    this.sorted = this.sorted?.filter((each) => each !== user) ?? null;
    this.campus.positions = this.campus.positions.filter((position) => position.user !== user);
    for (const course of this.campus.courses) {
      course.members.delete(user);
      if (course.chat?.owner === user) delete course.chat;
      else if (course.chat) course.chat.commenters = course.chat.commenters.filter((each) => each !== user);
    }
  }
}
