import type { Problem } from '../contract/errors';
import { isPrivileged } from '../contract/people';
import type { AccountTimes, Scope } from '../contract/review';
import { DAY_MS } from '../contract/time';
import type { TimeName } from '../directory/sign-in-times';
import { unpackPerson } from '../people/record';
import type { CopyReader } from './copy-reader';
import type { Finding, Findings } from './findings';
import { askForInstitutes, withUnknownInstitutes } from './holders-institutes';

// The reviews that use sign-in times or expiry dates. They work with those that are known, and count the others.

interface TimeSource {
  /** Missing where the login or the policy rules times out. */
  gaps: Findings['times'];
  timeOf(id: string): AccountTimes[TimeName];
}

async function timeSource({ directory: { times } }: CopyReader, name: TimeName): Promise<TimeSource> {
  const { byPerson: known, since } = await times.stored();
  const gaps = { name, since, unasked: [] as string[], unknown: 0 };
  return {
    gaps: times.isAvailable ? gaps : undefined,
    timeOf: (id) => {
      const time = known.get(id)?.[name];
      if (time === undefined) gaps.unasked.push(id);
      if (typeof time !== 'number') gaps.unknown++;
      return time;
    },
  };
}

/** One clock alone makes nobody dormant or expired. */
async function confirmedNow({ directory: { account } }: CopyReader): Promise<number> {
  await account.clock.confirmToday();
  // Offline, with times that an earlier release has fetched. A check before deleting asks both clocks anyway.
  return account.clock.confirmed() || Date.now();
}

/** Roots first. `mayAsk` lets it ask the server for the institutes that the copy lacks. */
export async function privileged(copy: CopyReader, mayAsk: boolean, signal?: AbortSignal): Promise<Findings> {
  const { gaps, timeOf } = await timeSource(copy, 'lastSignIn');
  const since = copy.cache.changes.rightsSince();
  const roots: Finding[] = [];
  const admins: Finding[] = [];
  const inScope = await copy.each({}, ({ id, permission }, packed) => {
    if (!isPrivileged({ permission })) return;
    const holders = permission === 'root' ? roots : admins;
    holders.push({ packed, reason: 'privileged', lastSignIn: timeOf(id), rightSince: since.get(id) });
  });
  const found = [...roots, ...admins];
  const ids = found.map(({ packed }) => unpackPerson(packed).id);
  if (mayAsk) await askForInstitutes(copy, ids, signal);
  const unknown = withUnknownInstitutes(copy, ids).length;
  const notes: Problem[] = [...copy.notesOn(), { code: 'review-without-profile' }];
  if (unknown) notes.push({ code: 'review-institutes-unknown', detail: String(unknown) });
  return { found, inScope, notes, times: gaps };
}

/** Those who never signed in come last, since theirs may be new accounts. */
export async function dormant(copy: CopyReader, scope: Scope, days: number): Promise<Findings> {
  copy.directory.times.assertAvailable();
  const { gaps, timeOf } = await timeSource(copy, 'lastSignIn');
  const cutoff = (await confirmedNow(copy)) - days * DAY_MS;
  const idle: Finding[] = [];
  const never: Finding[] = [];
  const inScope = await copy.each(scope, ({ id }, packed) => {
    const lastSignIn = timeOf(id);
    if (lastSignIn === 0) never.push({ packed, reason: 'never', lastSignIn });
    else if (lastSignIn && lastSignIn < cutoff) idle.push({ packed, reason: 'dormant', lastSignIn });
  });
  const notes: Problem[] = [...copy.notesOn(scope), { code: 'review-web-only' }];
  return { found: idle.concat(never), inScope, notes, times: gaps };
}

/** Someone who is both counts as locked. */
export async function expiredOrLocked(copy: CopyReader, scope: Scope, isAllowed: boolean): Promise<Findings> {
  const { gaps, timeOf } = await timeSource(copy, 'expiresAt');
  const now = await confirmedNow(copy);
  const found: Finding[] = [];
  let withLock = 0;
  const inScope = await copy.each(scope, ({ id, locked }, packed) => {
    const expiresAt = timeOf(id);
    if (locked !== undefined) withLock++;
    if (locked || (expiresAt && expiresAt < now))
      found.push({ packed, reason: locked ? 'locked' : 'expired', expiresAt });
  });
  // Every login sees its own lock, so locks count as known only if everyone in the scope has one on record.
  const knowsLocks = withLock === inScope;
  if (!knowsLocks) copy.directory.times.assertAvailable();
  const notes = copy.notesOn(scope);
  if (!knowsLocks) notes.push({ code: 'review-locks-unknown' });
  if (!isAllowed) notes.push({ code: 'policy-sign-in-times' });
  return { found, inScope, notes, times: gaps };
}
