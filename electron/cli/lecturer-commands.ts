import { canTeach, upcoming } from '../contract/people';
import { printJson, printMessage, printTable } from './output';
import { identifyOrUseCache, read } from './people-commands';
import type { Session } from './session';

/** The table shows the server's clock, as Stud.IP's own pages do. */
const dayOf = (time: string): string => time.slice(0, 10);
const clockOf = (time: string): string => time.slice(11, 16);

export async function officeHours(session: Session, user: string): Promise<void> {
  const directory = session.directory();
  const { id } = await identifyOrUseCache(session, directory, user);
  const { dates, checkedUntil } = await read(directory, 'officeHours', id);
  const free = upcoming(dates).flatMap(({ room, slots }) => slots.map((slot) => ({ ...slot, room })));
  if (session.options.json) printJson(free.map((slot) => ({ ...slot, room: slot.room || null })));
  else if (free.length)
    printTable([
      ['DATE', 'FROM', 'UNTIL', 'ROOM'],
      ...free.map(({ start, end, room }) => [dayOf(start), clockOf(start), clockOf(end), room]),
    ]);
  if (free.length) return;
  if (dates.length) printMessage('The free slots that were stored have passed.');
  else if (checkedUntil) printMessage(`No slot is free up to and including ${dayOf(checkedUntil)}.`);
  else printMessage('No office hours to book in Stud.IP.');
}

export async function teaching(session: Session, user: string): Promise<void> {
  const directory = session.directory();
  const person = await identifyOrUseCache(session, directory, user);
  const semesters = canTeach(person) ? await read(directory, 'teaching', person.id) : [];
  const taught = semesters.flatMap(({ semester, courses }) =>
    courses
      .toSorted((a, b) => a.title.localeCompare(b.title, 'de', { numeric: true }))
      .map((course) => ({ ...course, semester })),
  );
  if (session.options.json)
    printJson(
      taught.map(({ id, number, title, semester }) => ({
        id,
        'course-number': number || null,
        title,
        semester: { id: semester.id, title: semester.title },
      })),
    );
  else if (taught.length)
    printTable([
      ['SEMESTER', 'NUMBER', 'TITLE'],
      ...taught.map(({ semester, number, title }) => [semester.title, number, title]),
    ]);
  if (!canTeach(person)) printMessage(`${person.username} is not a lecturer.`);
  else if (!taught.length) printMessage('No courses this semester or next that this account can see.');
}
