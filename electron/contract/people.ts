export const PERMISSIONS = ['root', 'admin', 'dozent', 'tutor', 'autor', 'user'] as const;

export function isPermission(text: string): boolean {
  return (PERMISSIONS as readonly string[]).includes(text);
}

/** What every list knows of a person. Whatever the server left out, hid or sent as null is `''`. */
export interface Person {
  id: string;
  username: string;
  formattedName: string;
  familyName: string;
  givenName: string;
  namePrefix: string;
  nameSuffix: string;
  permission: string;
  email: string;
  /** Address of the person's own picture; empty for Stud.IP's placeholder. */
  avatar: string;
  /** Missing where the server does not tell: before 6.3, and to anyone but root and the person. */
  locked?: boolean;
}

export interface Profile extends Person {
  phone: string;
  homepage: string;
  address: string;
  cellphone: string;
  matriculationNumber: string;
  authPlugin: string;
  /** Empty where Stud.IP does not know it. */
  createdAt: string;
  lockComment: string;
  /** The server offers the reference's `blubber-postings` in place of `blubber-threads`. */
  offersPostings: boolean;
}

/** In what two people can differ. */
export const COMPARED_FIELDS = ['name', 'username', 'email', 'permission', 'locked'] as const;
export type ComparedField = (typeof COMPARED_FIELDS)[number];

export function shownValue(person: Person, field: Exclude<ComparedField, 'locked'>): string {
  return person[field === 'name' ? 'formattedName' : field];
}

export interface PersonRef {
  account: string;
  id: string;
}

/** What a row shows of someone's position at an institute. */
export interface Post {
  institute: string;
  room: string;
  phone: string;
}

export interface AccountPerson {
  account: string;
  person: Person;
}

export interface PersonWithPosts extends AccountPerson {
  /** As far as they are known, the most interesting one first. */
  posts?: Post[];
}

export interface Institute {
  id: string;
  name: string;
  street: string;
  city: string;
  phone: string;
  fax: string;
  url: string;
  facultyId: string;
}

export interface AccountInstitute {
  account: string;
  institute: Institute;
}

/** What the empty search box offers. */
export interface Shortlist {
  favourites: PersonWithPosts[];
  recent: PersonWithPosts[];
  /** The favourite institutes, whose names may have expired. */
  institutes: { account: string; id: string }[];
}

const INSTITUTE_MARK = 'institute:';

/** An institute is a favourite under this id, among those of people. */
export function instituteMark(id: string): string {
  return INSTITUTE_MARK + id;
}

export function instituteOfMark(mark: string): string {
  return mark.slice(INSTITUTE_MARK.length);
}

export function isInstituteMark(id: string): boolean {
  return id.startsWith(INSTITUTE_MARK);
}

/** Someone's role and desk at one institute. */
export interface Position {
  role: string;
  room: string;
  phone: string;
  fax: string;
  officeHours: string;
}

/** All that is kept of a position which its holder hid. */
export interface HiddenPost {
  role: string;
  hidden: true;
}

export interface Membership extends Position {
  instituteId: string;
  instituteName: string;
}

export interface StaffMember extends Position {
  person: Person;
}

export interface Semester {
  id: string;
  title: string;
  start: string;
  end: string;
}

export interface Course {
  id: string;
  number: string;
  title: string;
  subtitle: string;
  description: string;
  location: string;
  startSemesterId: string;
  /** Empty for a course without an end. */
  endSemesterId: string;
  /** Empty where the server does not tell. */
  role: string;
}

/** What someone teaches in one semester. */
export interface TaughtSemester {
  semester: Semester;
  courses: Pick<Course, 'id' | 'number' | 'title'>[];
}

/** Root and admin. Only they see invisible people, and other people's sign-in times. */
export function isPrivileged({ permission }: Pick<Person, 'permission'>): boolean {
  return permission === 'root' || permission === 'admin';
}

/** The lecturer whom Stud.IP puts into courses that have none. An installation may give it another id. */
export function isPlaceholder({ id, username }: Pick<Person, 'id' | 'username'>): boolean {
  return id === '2afaa0dce05f0b12a7318075e52879e2' || username.toUpperCase() === 'N.N.';
}

/** Other levels can lead a study group, but not a course. */
export function canTeach({ permission }: Pick<Person, 'permission'>): boolean {
  return permission === 'dozent';
}

/** ISO times with the server's offset. */
export interface TimeSpan {
  start: string;
  end: string;
}

/** One date of office hours, with the slots that can still be booked. */
export interface FreeDate {
  room: string;
  slots: TimeSpan[];
}

export interface OfficeHours {
  /** The next few dates that have a free slot, earliest first. */
  dates: FreeDate[];
  /** The end of the last date that was looked at. Empty if the person offers none. */
  checkedUntil: string;
}

/** Without the slots that have begun, which a stored answer may hold. */
export function upcoming(dates: FreeDate[], now = Date.now()): FreeDate[] {
  return dates
    .map(({ room, slots }) => ({ room, slots: slots.filter(({ start }) => Date.parse(start) > now) }))
    .filter(({ slots }) => slots.length);
}

export interface CourseMember {
  role: string;
  person: Person;
}

export interface ScheduleEntry {
  id: string;
  title: string;
  description: string;
  /** Monday is 1, Sunday 7. */
  weekday: number;
  start: string;
  end: string;
  location: string;
  courseId: string;
  everyWeeks: number;
}

export interface CalendarEvent {
  /** Id plus start, since all occurrences of a series share their id. */
  key: string;
  title: string;
  description: string;
  location: string;
  /** ISO time with the server's offset. */
  start: string;
  end: string;
  allDay: boolean;
}

export const ACTIVITY_TYPES = [
  'documents',
  'forum',
  'message',
  'news',
  'participants',
  'schedule',
  'wiki',
  'courseware',
] as const;

export interface Activity {
  id: string;
  title: string;
  html: string;
  type: string;
  at: string;
}

export interface Conversation {
  id: string;
  name: string;
  html: string;
  at: string;
  isPosting: boolean;
  /** Its author and who takes part. Missing in what an earlier release stored. */
  personIds?: string[];
}

export interface Comment {
  id: string;
  author: string;
  /** Missing in what an earlier release stored. */
  authorId?: string;
  html: string;
  at: string;
}

export interface Page<T> {
  items: T[];
  total: number;
}

/** What can be read about one id, by kind. */
export interface Resources {
  profile: Profile;
  memberships: Membership[];
  courses: Course[];
  teaching: TaughtSemester[];
  officeHours: OfficeHours;
  schedule: ScheduleEntry[];
  events: CalendarEvent[];
  contacts: Person[];
  activities: Page<Activity>;
  conversations: Conversation[];
  comments: Comment[];
  course: Course;
  courseMembers: CourseMember[];
  institutes: Institute[];
  staff: StaffMember[];
  semesters: Semester[];
}

export interface Dated<T> {
  data: T;
  /** When the server said so, in milliseconds since 1970. */
  at: number;
  /** Pieced together from a full copy, which may lack rows that the server would send. */
  isPartial?: boolean;
}
