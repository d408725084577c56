import { berlinTime } from './clock';
import type { Random } from './random';
import type { DemoUser } from './users';

export interface DemoInstitute {
  id: string;
  name: string;
  street: string;
  phone: string;
  url: string;
  faculty: DemoInstitute | null;
}

export interface DemoPosition {
  id: string;
  user: DemoUser;
  institute: DemoInstitute;
  role: string;
  room: string | null;
  phone: string | null;
  hours: string | null;
  /** Its holder hid it. It is sent all the same. */
  hidden?: boolean;
  /** Its office hours can be booked. */
  booking?: DemoBooking;
}

/** Weekly office hours in slots of half an hour. */
export interface DemoBooking {
  weekday: number;
  from: number;
  until: number;
  /** How many people can book one slot. */
  places: number;
  /** How many of the next dates are booked out. Later ones have some bookings. */
  fullDates: number;
  /** How many weeks ahead they are offered. */
  weeks: number;
}

export interface DemoSemester {
  id: string;
  title: string;
  start: number;
  end: number;
}

export interface DemoCourse {
  id: string;
  number: string;
  title: string;
  room: string;
  institute: DemoInstitute;
  semesters: DemoSemester[];
  hidden: boolean;
  weekday: number;
  hour: number;
  /** Role by person. */
  members: Map<DemoUser, string>;
  /** The course's Blubber chat, which belongs to whoever opened it first. */
  chat?: { owner: DemoUser; commenters: DemoUser[] };
}

export interface Campus {
  institutes: DemoInstitute[];
  positions: DemoPosition[];
  /** Oldest first; the third is the current one. */
  semesters: DemoSemester[];
  courses: DemoCourse[];
}

const FACULTIES = {
  'Mathematik und Informatik': ['Angewandte Informatik', 'Mathematik', 'Statistik'],
  Naturwissenschaften: ['Physik', 'Chemie', 'Gewässerökologie', 'Geographie'],
  'Sprache und Kultur': ['Germanistik', 'Übersetzungswissenschaft', 'Geschichte'],
  'Wirtschaft und Gesellschaft': ['Soziologie', 'Öffentliches Recht', 'Volkswirtschaftslehre'],
};
const COURSE_TITLES = [
  'Einführung: *',
  'Kolloquium *',
  'Methoden: *',
  'Oberseminar *',
  'Übung: *',
  'Forschungswerkstatt *',
  '* für Fortgeschrittene',
];
const HOURS = ['Di 10–12 Uhr', 'Mi 14–15 Uhr und nach Vereinbarung', 'Do 9–11 Uhr', 'nach Vereinbarung', null];

const BOOKABLE_HOURS = [
  { weekday: 2, from: 10, until: 12 },
  { weekday: 3, from: 14, until: 15 },
  { weekday: 4, from: 9, until: 11 },
];

/** Lecturers with fixed office hours let people book them. Some are booked out, and some see two people at once. */
function offerBooking(random: Random, positions: DemoPosition[]): void {
  for (const position of positions) {
    const times = BOOKABLE_HOURS[HOURS.indexOf(position.hours)];
    if (position.role === 'dozent' && times)
      position.booking = {
        ...times,
        places: random.pick([1, 1, 2]),
        fullDates: random.pick([0, 0, 1, 2, 6]),
        weeks: 6,
      };
  }
  for (const [index, username] of ['dozent', 'amueller'].entries()) {
    const [first, ...others] = positions.filter(({ user }) => user.username === username);
    first!.hours = HOURS[index]!;
    first!.booking = { ...BOOKABLE_HOURS[index]!, places: index + 1, fullDates: 1 - index, weeks: 6 };
    for (const other of others) delete other.booking;
  }
}

function inventInstitutes(random: Random, domain: string): DemoInstitute[] {
  const invent = (name: string, faculty: DemoInstitute | null): DemoInstitute => {
    const number = random.between(1, 40);
    return {
      id: random.id(),
      name,
      street: `Campusallee ${number}`,
      phone: `0555 02${number + 10}-0`,
      url: `https://www.${domain}/e${number}`,
      faculty,
    };
  };
  return Object.entries(FACULTIES).flatMap(([name, subjects]) => {
    const faculty = invent(`Fakultät für ${name}`, null);
    return [faculty, ...subjects.map((subject) => invent(`Institut für ${subject}`, faculty))];
  });
}

function inventSemesters(random: Random): DemoSemester[] {
  const now = new Date();
  const current = Math.floor((now.getFullYear() * 12 + now.getMonth() - 3) / 6);
  const startOf = (half: number): number => berlinTime(Math.floor(half / 2), half % 2 ? 9 : 3, 1);
  return [-2, -1, 0, 1].map((step) => {
    const half = current + step;
    const year = Math.floor(half / 2);
    const title = half % 2 ? `WiSe ${year}/${String(year + 1).slice(2)}` : `SoSe ${year}`;
    return { id: random.id(), title, start: startOf(half), end: startOf(half + 1) - 1 };
  });
}

/** The fixed people at the start of `users` get posts and courses enough to fill every view. */
export function inventCampus(random: Random, domain: string, users: DemoUser[]): Campus {
  const institutes = inventInstitutes(random, domain);
  const semesters = inventSemesters(random);
  const subjects = institutes.filter((each) => each.faculty);
  const positions: DemoPosition[] = [];
  const courses: DemoCourse[] = [];
  const employ = (user: DemoUser, institute: DemoInstitute, role: string): void => {
    const room = `Geb. ${random.pick([...'ABCDE'])}, Raum ${random.between(0, 4)}.${random.between(10, 39)}`;
    const desk =
      role === 'user'
        ? { room: null, phone: null, hours: null }
        : { room, phone: `0555 0300-${random.between(100, 999)}`, hours: random.pick(HOURS) };
    positions.push({ id: String(positions.length + 1), user, institute, role, ...desk });
  };
  const students = users.filter((user) => user.permission === 'autor');
  const tutors = users.filter((user) => user.permission === 'tutor');
  const teach = (lecturer: DemoUser, institute: DemoInstitute, terms: DemoSemester[]): DemoCourse => {
    const subject = institute.name.replace('Institut für ', '');
    const members = new Map([
      [lecturer, 'dozent'],
      [random.pick(tutors), 'tutor'],
    ]);
    for (let seats = random.between(4, 16); seats > 0; seats--) members.set(random.pick(students), 'autor');
    const number = `${subject.slice(0, 3).toUpperCase()}-${100 + courses.length}`;
    const title = random.pick(COURSE_TITLES).replace('*', subject);
    const slot = {
      weekday: random.between(1, 5),
      hour: random.pick([8, 10, 12, 14, 16]),
      room: `Hörsaal ${random.between(1, 9)}`,
    };
    courses.push({ id: random.id(), number, title, institute, semesters: terms, hidden: false, members, ...slot });
    return courses.at(-1)!;
  };

  const cast = (username: string): DemoUser => users.find((user) => user.username === username)!;
  const [, past, current, next] = semesters as [DemoSemester, DemoSemester, DemoSemester, DemoSemester];
  employ(cast('root'), institutes[0]!, 'admin');
  employ(cast('dozent'), subjects[0]!, 'dozent');
  employ(cast('dozent'), subjects[5]!, 'dozent');
  employ(cast('autor'), subjects[0]!, 'user');
  employ(cast('iverborgen'), subjects[0]!, 'autor');
  for (const terms of [[current], [current], [current, next], [past], [current]])
    teach(cast('dozent'), subjects[0]!, terms);
  courses[0]!.members.set(cast('autor'), 'autor').set(cast('tutor'), 'tutor');
  courses[1]!.members.set(cast('amueller'), 'dozent');
  courses[4]!.hidden = true;
  courses[4]!.members.delete(cast('autor'));

  for (const user of users.filter((each) => each.username !== 'dozent' && /dozent|tutor|admin/.test(each.permission))) {
    const institute = random.pick(user.permission === 'admin' ? institutes : subjects);
    if (user.permission !== 'tutor' || random.chance(0.3)) employ(user, institute, user.permission);
    for (let count = user.permission === 'dozent' ? random.between(1, 2) : 0; count > 0; count--)
      teach(user, institute, [random.pick([past, current, current])]);
  }
  offerBooking(random, positions);
  return { institutes, positions, semesters, courses };
}
