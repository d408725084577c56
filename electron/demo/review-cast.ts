import { plain } from '../contract/spelling';
import { Random } from './random';
import type { University } from './university';

const DAY = 86_400;

/** Gives each review something to show: old sign-ins, expired accounts, and people with two accounts. */
export function addReviewCases(university: University): void {
  const random = new Random(`reviews ${university.options.domain}`);
  const now = Math.floor(Date.now() / 1000);
  const daysAgo = (least: number, most: number): number => now - random.between(least, most) * DAY;
  const invented = [...university.users.values()].filter(({ password }) => !password);
  for (const user of invented) {
    const roll = random.next();
    user.signedInAt = roll < 0.015 ? 0 : roll < 0.06 ? daysAgo(400, 2000) : daysAgo(1, 200);
    if (roll > 0.05 && roll < 0.06) user.expired = true;
  }
  const students = invented.filter(({ permission, hidesMail }) => permission === 'autor' && !hidesMail);
  for (const [index, user] of students
    .filter(({ family }) => /^[a-z]+$/.test(plain(family)))
    .slice(0, 6)
    .entries()) {
    // Some have married since they got their first account.
    const family = index % 3 ? user.family : `${user.family}-${random.pick(students).family}`;
    university.add({
      ...user,
      id: random.id(),
      username: `${user.username}-alt`,
      family,
      signedInAt: daysAgo(500, 1500),
    });
  }
}
