import type { Account } from '../accounts/account';
import { MAX_QUERY_LENGTH } from '../contract/calls';
import { describe, isServerUnavailable } from '../contract/errors';
import { canListStaff } from '../contract/extent';
import { withoutPrivate } from '../contract/office-phone';
import { isNear, type Coverage, type Hit, type Match, type Policy } from '../contract/views';
import { MAX_PAGE } from '../directory/server-search';
import { personJson, printJson, printMessage, printTable } from './output';
import { UsageError, type Session } from './session';

const DEFAULT_LIMIT = 50;
const MAX_ROUNDS = 12;
/** Scripts know only `sound` and `typo` as near hits, so the JSON output reports the other kinds as those. */
const JSON_MATCHES: Partial<Record<Match, Match>> = { 'short-form': 'sound', partial: 'typo' };

/** What a directory that is not finished means for the hits. */
function unfinishedRemark({ keeps }: Account): string {
  const [directory, command] = keeps === 'staff' ? ['staff directory', 'sync --staff'] : ['full copy', 'sync'];
  return `the ${directory} is still being made, so people may be missing. If it was interrupted or has expired, "kartei ${command}" finishes it.`;
}

function remarkOn(
  { state, problem, lacksPosts, isBeingMade }: Coverage,
  { keeps, record }: Account,
  { allowFullCopy }: Policy,
): string {
  if (problem) return describe(problem, 'en');
  if (lacksPosts) return 'not all institutes, rooms and phone numbers are known.';
  if (state === 'names-only' && isBeingMade) return '';
  if (state === 'names-only' && !allowFullCopy) return 'Stud.IP searches only names.';
  if (state === 'names-only' && keeps === 'staff')
    return 'Stud.IP searches only names. Run "kartei sync" to search the e-mail addresses of others than the staff.';
  const forStaff = canListStaff(record.version) ? ' "kartei sync --staff" reads only the staff.' : '';
  return {
    complete: '',
    'names-only': `Stud.IP searches only names. Run "kartei sync" to search by e-mail address, institute, room and phone number.${forStaff}`,
    more: 'there may be more hits on the server.',
    unasked: 'only the cache was searched.',
    failed: 'only the cache was searched.',
  }[state];
}

function printHitsAsJson({ kartei }: Session, hits: Hit[]): void {
  printJson(
    hits.map(({ person, account, match, posts, leftOut }) => ({
      ...personJson(person, kartei.accounts.get(account)),
      match: JSON_MATCHES[match] ?? match,
      ...(leftOut && { 'left-out': leftOut }),
      institute: posts[0]?.institute || null,
      room: posts[0]?.room || null,
      phone: posts[0]?.phone || null,
      posts: posts.map(({ institute, room, phone }) => ({ institute, room: room || null, phone: phone || null })),
    })),
  );
}

function printHits({ kartei }: Session, hits: Hit[]): void {
  const rows = hits.map(({ person, account, match, posts: [post], leftOut }) => [
    person.formattedName,
    person.username,
    person.email,
    person.permission,
    kartei.accounts.get(account).record.name,
    post?.institute ?? '',
    post?.room ?? '',
    withoutPrivate(post?.phone ?? ''),
    !isNear(match) ? '' : leftOut ? `similar, without "${leftOut.join(' ')}"` : 'similar',
  ]);
  const heading = ['NAME', 'USERNAME', 'E-MAIL', 'PERMISSION', 'ACCOUNT', 'INSTITUTE', 'ROOM', 'PHONE', ''];
  if (rows.length) printTable([heading, ...rows]);
}

export async function search(session: Session, words: string[], given: { limit?: number }): Promise<void> {
  const { limit = DEFAULT_LIMIT } = given;
  const { kartei, options } = session;
  const query = { text: words.join(' '), accounts: session.accounts().map(({ id }) => id) };
  if (!query.text.trim() || query.text.length > MAX_QUERY_LENGTH)
    throw new UsageError(`Give a text of 1 to ${MAX_QUERY_LENGTH} characters to search for.`);
  // The server sorts by name, so a better hit may be on any page. It is asked again while that could change the answer.
  const ask = async (account: string): Promise<void> => {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      await kartei.search.remote(query, account, round > 0, MAX_PAGE);
      const { coverage, hits } = await kartei.search.local({ ...query, accounts: [account] }, limit - 1, 1);
      if (coverage[0]?.state !== 'more' || hits[0]?.match === 'word') return;
    }
  };
  if (!options.offline) await Promise.allSettled(query.accounts.map(ask));
  const reach = given.limit ? 'far' : 'close';
  const { hits, total, near, farther, coverage } = await kartei.search.local(query, 0, limit, reach);
  for (const each of coverage) {
    const account = kartei.accounts.get(each.account);
    const remarks = [remarkOn(each, account, kartei.policy), each.isBeingMade ? unfinishedRemark(account) : ''];
    for (const remark of remarks.filter(Boolean)) printMessage(`${account.record.name}: ${remark}`);
  }
  // "Nobody" must not look like an answer while an installation is missing from it.
  const failures = coverage.filter(({ state }) => state === 'failed');
  session.failed = hits.length
    ? failures.filter(({ problem }) => !isServerUnavailable(problem)).length === coverage.length
    : failures.length > 0;
  if (options.json) return printHitsAsJson(session, hits);
  if (total && total === near) printMessage('No exact hit. These are close:');
  printHits(session, hits);
  // Beside exact hits, further guesses are not worth a word.
  const all = total === near ? total + farther : total;
  if (all !== hits.length) printMessage(`${hits.length} of ${all} shown. Use --limit for more.`);
  else if (!total && !coverage.some(({ isBeingMade }) => isBeingMade)) printMessage('Nobody found.');
}
