import { signedIn } from './kartei';
import { startStudip } from './studip';

export const daysAgo = (days: number) => Math.floor(Date.now() / 1000) - days * 86_400;

/** A small installation in which everyone signed in yesterday. `ask` makes the copy first. */
export async function readyToReview({ version = '6.1', login = 'root', size = 60, ...options } = {}) {
  const studip = await startStudip({ version, size });
  for (const user of studip.university.users.values()) user.signedInAt = daysAgo(1);
  const session = await signedIn(studip.site, login, options);
  const { kartei, account, copy } = session;
  const open = (question) => kartei.reviews.open({ account: account.id, scope: {}, ...question });
  const ask = async (question) => {
    await copy.run();
    await (await open(question)).fetchTimes(() => {});
    return open(question);
  };
  const timeRequests = () => studip.requests.filter(({ url }) => url.includes('config-values')).length;
  return { ...session, studip, open, ask, timeRequests };
}

export const shown = async (review, isApart = false) =>
  (await review.rows(isApart)).map(({ person, evidence }) => `${person.username} ${evidence.reason}`);
export const notesOf = (review) => review.summary().notes.map(({ code }) => code);
