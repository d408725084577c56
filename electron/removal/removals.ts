import { randomUUID } from 'node:crypto';
import type { Account } from '../accounts/account';
import { confirmationText, confirmedPeople } from '../contract/confirmation';
import { hasCode, KarteiError, toProblem, tolerate, type ErrorCode } from '../contract/errors';
import { isIdentifying } from '../contract/lists';
import type { Person } from '../contract/people';
import {
  isGone,
  type Choices,
  type JournalEntry,
  type Plan,
  type RemovalResult,
  type Target,
} from '../contract/removal';
import { isWithin } from '../contract/time';
import type { OnProgress, Policy } from '../contract/views';
import type { Decisions } from '../decisions/decisions';
import type { Standing } from '../decisions/standing';
import type { Directories } from '../directory/directories';
import { fetchNumbers } from '../directory/matriculation-numbers';
import { serverLookupsFor } from '../directory/people-for-matching';
import type { Journal } from '../journal/journal';
import { needsSettling, outcomeAfterLookUp } from '../journal/settling';
import { copySource, serverSource } from '../matching/sources';
import { buildSmallSegments } from '../search/segment-builder';
import type { Locks } from '../storage/locks';
import type { Log } from '../storage/log';
import { assertDeletingAllowed, canDeletePictures } from '../studip/users';
import { CourseChats } from './chats';
import { isStillThere } from './current-person';
import { assertNotBack, assertUnopposed, chatsLostWith, fetchUnchanged } from './last-check';
import { deletedOn } from './listed-people';
import { MembershipReader } from './memberships';
import { assertMayDelete, fetchRootSelf } from './permit';
import { askTime, previewRows, type PreviewRow } from './preview';
import { RowCheck } from './row-check';
import { sendRemoval } from './send';
import { Teaching } from './teaching';

export const PLAN_LIFE_MS = 15 * 60_000;
/** A decision stands against the deletion, so the person counts as held back and not as a failure. */
const SPARING_ERRORS: ErrorCode[] = ['person-protected', 'person-waiting', 'person-spared', 'person-back'];
/** These concern one person, so the run goes on. Any other problem ends it. */
const PER_PERSON_ERRORS: ErrorCode[] = [
  ...SPARING_ERRORS,
  'person-changed',
  'courses-unchecked',
  'chat-owner',
  'picture-kept',
  'not-found',
];

export interface PendingPlan extends Plan {
  rows: PreviewRow[];
  madeAt: number;
}

export interface Order extends Choices {
  plan: string;
  confirmation: string;
  removePictures?: boolean;
  /** Delete the owners of chats too. For one person whom the user has named, whatever holds there are. */
  releasesChats?: boolean;
  cleanup?: CleanupRun;
}

/** The clean-up that a run is part of. */
export interface CleanupRun {
  label: NonNullable<JournalEntry['cleanup']>;
  /** Called once the run has the lock and its actor. */
  begin(run: { id: string; by: string; planned: number }): Promise<void>;
  /** Asked just before each deletion, since another process may have decided otherwise by then. */
  isReady(personId: string): Promise<boolean>;
}

export interface PreviewOptions {
  /** Previews on a read-only account too. Such a plan cannot be run. */
  dryRun?: boolean;
  cleanup?: string;
}

interface Dependencies {
  policy: Policy;
  decisions: Decisions;
  locks: Locks;
  log: Log;
  source: JournalEntry['source'];
}

interface Run {
  id: string;
  cleanup?: CleanupRun;
  memberships: MembershipReader;
  account: Account;
  actor: Person;
  leaving: ReadonlySet<string>;
  removePictures: boolean;
  chats: CourseChats | null;
}

/** Deleting people. Every rule is enforced here, whatever the window or the command asks for. */
export class Removals {
  private plan: PendingPlan | null = null;

  constructor(
    private readonly directories: Directories,
    private readonly journal: Journal,
    private readonly deps: Dependencies,
  ) {}

  async preview(
    account: Account,
    targets: Target[],
    onProgress: OnProgress,
    signal?: AbortSignal,
    { dryRun, cleanup }: PreviewOptions = {},
  ): Promise<PendingPlan> {
    const { decisions, policy } = this.deps;
    this.plan = null;
    if (!dryRun) assertMayDelete(account, this.deps.policy);
    await fetchRootSelf(account, signal);
    if (!dryRun) await assertDeletingAllowed(account.api);
    await decisions.protections();
    const hasRows = targets.some(({ origin }) => origin);
    const entries = dryRun ? (hasRows ? await this.journal.entries() : []) : await this.journal.soundEntries();
    const rowCheck = await this.rowCheck(account, hasRows ? entries : [], signal);
    const standingOf = (id: string): Promise<Standing> => decisions.standingOf(account.record.site, id, cleanup);
    const checks = { rowCheck, standingOf, cleanup, asksSignIns: policy.allowSignInTimes };
    const rows = await previewRows(account, targets, checks, onProgress, signal);
    const offersPictures =
      canDeletePictures(account.record.version) && rows.some((row) => !row.barred && row.person.avatar);
    const plan = { id: randomUUID(), account: account.id, rows, offersPictures, madeAt: Date.now() };
    if (!dryRun) this.plan = plan;
    return plan;
  }

  private async rowCheck(account: Account, entries: JournalEntry[], signal?: AbortSignal): Promise<RowCheck> {
    const deleted = deletedOn(account, entries);
    const directory = this.directories.get(account.id);
    return new RowCheck(
      directory,
      serverSource(serverLookupsFor(directory, signal)),
      copySource(await buildSmallSegments(deleted.map(({ person }) => person))),
      { fetch: () => fetchNumbers(account, () => undefined, signal), deleted },
    );
  }

  /** Deletes one person at a time. `signal` stops before the next one, never in the middle of a request. */
  async run(order: Order, onProgress: OnProgress, signal?: AbortSignal): Promise<RemovalResult[]> {
    const { plan } = this;
    if (plan?.id !== order.plan || !isWithin(PLAN_LIFE_MS, plan.madeAt)) throw new KarteiError('plan-expired');
    const { account } = this.directories.get(plan.account);
    const people = confirmedPeople(plan, order);
    if (!people.length && plan.rows.some((row) => row.holds.includes('self'))) throw new KarteiError('delete-self');
    if (!people.length || order.confirmation.trim() !== confirmationText(people, account.record.name))
      throw new KarteiError('not-confirmed');
    assertMayDelete(account, this.deps.policy);
    this.plan = null;
    return this.runExclusive(5000, async () => {
      await this.settleEntries(await this.journal.soundEntries());
      const leaving = new Set(people.map((person) => person.id));
      const removePictures = plan.offersPictures && !!order.removePictures;
      const chats = order.releasesChats ? null : new CourseChats(account);
      const { cleanup } = order;
      const actor = await fetchRootSelf(account);
      const memberships = new MembershipReader(account.api);
      const run = { id: randomUUID(), account, actor, leaving, removePictures, chats, memberships, cleanup };
      await cleanup?.begin({ id: run.id, by: actor.username, planned: leaving.size });
      const results = plan.rows.map(({ person, origin, review, holds, causes }): RemovalResult => {
        return {
          person,
          origin,
          review,
          holds,
          causes,
          outcome: leaving.has(person.id) ? 'not-started' : 'held',
          problem: null,
        };
      });
      let done = 0;
      for (const [index, row] of plan.rows.entries()) {
        if (!leaving.has(row.person.id) || signal?.aborted) continue;
        const { problem } = Object.assign(results[index]!, await this.removeOne(row, run));
        onProgress({ done: ++done, total: leaving.size });
        if (problem && !PER_PERSON_ERRORS.includes(problem.code)) break;
      }
      return results;
    });
  }

  /** Only one process at a time deletes or settles. */
  private runExclusive<T>(waitMs: number, work: () => Promise<T>): Promise<T> {
    return this.deps.locks.with('deleting', waitMs, () => this.journal.writing(work));
  }

  private async removeOne(row: PreviewRow, run: Run): Promise<Partial<RemovalResult>> {
    const { account, actor, cleanup } = run;
    const { decisions, policy } = this.deps;
    const { name: accountName, site } = account.record;
    const { origin, review, holds, causes } = row;
    let person: Person;
    let entry: string;
    try {
      const teaching = new Teaching(account.api);
      person = await fetchUnchanged(account, row, run.leaving, teaching);
      const chats = await chatsLostWith(row, run.chats, teaching);
      if (chats.length) {
        return {
          outcome: 'held',
          problem: { code: 'chat-owner' },
          holds: [...holds, 'chat-owner'],
          causes: [...causes, ...chats],
        };
      }
      const memberships = await run.memberships.read(person.id, teaching);
      const standing = (): Promise<Standing> => decisions.standingOf(site, person.id, cleanup?.label.id);
      await assertNotBack(row, person, await standing(), askTime(account, policy.allowSignInTimes), account.clock);
      // From here on no request delays the DELETE, so a decision that was just made elsewhere still counts.
      assertUnopposed(await standing(), row);
      if (cleanup && !(await cleanup.isReady(person.id))) throw new KarteiError('person-spared');
      assertMayDelete(account, policy);
      await decisions.saveMemberships(site, person.id, memberships);
      const intent = {
        source: this.deps.source,
        accountName,
        site,
        run: run.id,
        cleanup: cleanup?.label,
        holds,
        review,
        ...(causes.length > 0 && { causes }),
        actor: { id: actor.id, username: actor.username },
        person: { ...person, avatar: '' },
        origin: origin && {
          ...origin,
          offered: [],
          doubts: undefined,
          review: undefined,
          cells: origin.cells.filter(({ role }) => isIdentifying(role)),
        },
      };
      entry = await this.journal.begin(intent, account.clock.now());
    } catch (error) {
      return { outcome: hasCode(error, ...SPARING_ERRORS) ? 'held' : 'kept', problem: toProblem(error) };
    }
    const settlement = await sendRemoval(account, person.id, run.removePictures && !!person.avatar);
    const { outcome, pictureRemoved } = settlement;
    let { problem } = settlement;
    try {
      if (outcome !== 'open' || pictureRemoved) await this.journal.settle(entry, settlement, account.clock.now());
    } catch (error) {
      // The entry stays open and is settled later. The problem ends the run, since further deletions could not be recorded.
      problem = toProblem(error);
    }
    if (isGone(outcome)) await this.forget(site, person.id);
    return { outcome, problem, pictureRemoved };
  }

  private async forget(site: string, personId: string): Promise<void> {
    for (const directory of this.directories.all().filter(({ account }) => account.record.site === site)) {
      await directory.forget([personId]).catch((error: unknown) => this.deps.log.failure('forget', error));
    }
  }

  /** Settles open entries by asking the server. It sends no DELETE, and leaves a run that is under way alone. */
  async settle(): Promise<void> {
    if (!(await this.journal.unsettled()).length) return;
    await this.runExclusive(0, async () => this.settleEntries(await this.journal.soundEntries())).catch(
      tolerate('in-use', 'journal-damaged'),
    );
  }

  private async settleEntries(entries: JournalEntry[]): Promise<void> {
    const deleted = entries.filter(({ outcome }) => outcome === 'deleted');
    for (const entry of entries.filter(needsSettling)) {
      const { site, person, problem, pictureRemoved } = entry;
      const account = this.directories
        .all()
        .find(
          ({ account: { record } }) => record.site === site && record.permission === 'root' && !record.refused,
        )?.account;
      // If another entry deleted the person, this one did not.
      const byAnother = deleted.some((other) => other.site === site && other.person.id === person.id);
      const isThere = byAnother || (account && (await isStillThere(account, person.id).catch(() => null)));
      const now = account?.clock.now() ?? Date.now();
      const outcome = typeof isThere === 'boolean' && outcomeAfterLookUp(entry, isThere, now);
      if (!outcome) continue;
      await this.journal.settle(entry.id, { outcome, evidence: 'lookup', problem, pictureRemoved }, now);
      if (outcome === 'deleted') deleted.push(entry);
      if (isGone(outcome)) await this.forget(site, person.id);
    }
  }
}
