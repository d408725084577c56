import { randomUUID } from 'node:crypto';
import type { Account } from '../accounts/account';
import type { Surroundings } from '../accounts/surroundings';
import { confirmationText, confirmedPeople } from '../contract/confirmation';
import { hasCode, KarteiError, toProblem, tolerate, type Problem } from '../contract/errors';
import type { Person } from '../contract/people';
import type { Plan, Progress, RemovalResult } from '../contract/views';
import type { Directories } from '../directory/directories';
import { assertDeletingAllowed, deletePerson } from '../studip/users';
import type { Journal, Settlement } from './journal';
import { assertMayDelete, fetchRootSelf } from './permit';
import { fetchCurrent, previewRows, type PreviewRow, type Target } from './preview';
import { hasLingered, lookUpOutcome, needsSettling } from './settle';
import { orphanedBy, Teaching } from './teaching';

const PLAN_LIFE_MS = 15 * 60_000;

interface HeldPlan extends Plan {
  rows: PreviewRow[];
  madeAt: number;
}

export interface Order {
  plan: string;
  ticked: string[];
  confirmation: string;
}

/** Deleting people. Every rule is enforced here, whatever the window or the command asks for. */
export class Removals {
  lastResults: RemovalResult[] = [];
  private plan: HeldPlan | null = null;

  constructor(
    private readonly directories: Directories,
    private readonly journal: Journal,
    private readonly around: Surroundings,
  ) {}

  /** `onlyLooking` previews on a read-only account too. Such a plan cannot be run. */
  async preview(
    account: Account,
    targets: Target[],
    onProgress: (progress: Progress) => void,
    signal?: AbortSignal,
    onlyLooking = false,
  ): Promise<Plan> {
    this.plan = null;
    if (!onlyLooking) assertMayDelete(account, this.around.policy);
    await fetchRootSelf(account, signal);
    if (!onlyLooking) await assertDeletingAllowed(account.api);
    const rows = await previewRows(account, targets, onProgress, signal);
    const plan = { id: randomUUID(), account: account.id, rows, madeAt: Date.now() };
    if (!onlyLooking) this.plan = plan;
    return plan;
  }

  /** Deletes one person at a time. `signal` stops before the next one, never in the middle of a request. */
  async run(order: Order, onProgress: (progress: Progress) => void, signal?: AbortSignal): Promise<RemovalResult[]> {
    const { plan } = this;
    if (plan?.id !== order.plan || Date.now() - plan.madeAt > PLAN_LIFE_MS) throw new KarteiError('plan-expired');
    const { account } = this.directories.get(plan.account);
    const people = confirmedPeople(plan, order.ticked);
    if (!people.length && plan.rows.some((row) => row.holds.includes('self'))) throw new KarteiError('delete-self');
    if (!people.length || order.confirmation.trim() !== confirmationText(people, account.record.name))
      throw new KarteiError('not-confirmed');
    assertMayDelete(account, this.around.policy);
    this.plan = null;
    return this.around.locks.with('deleting', 5000, async () => {
      await this.settleEntries();
      const actor = await fetchRootSelf(account);
      const leaving = new Set(people.map((person) => person.id));
      const results = plan.rows.map(({ person, holds }): RemovalResult => ({
        person,
        holds,
        outcome: leaving.has(person.id) ? 'not-started' : 'held',
        problem: null,
      }));
      let done = 0;
      for (const [index, row] of plan.rows.entries()) {
        if (!leaving.has(row.person.id) || signal?.aborted) continue;
        const result = Object.assign(results[index]!, await this.removeOne(account, actor, row, leaving));
        onProgress({ done: ++done, total: leaving.size });
        if (result.problem && result.problem.code !== 'person-changed' && result.problem.code !== 'not-found') break;
      }
      return (this.lastResults = results);
    });
  }

  private async assertUnchanged(
    account: Account,
    { person, teaches, orphanedCourses }: PreviewRow,
    leaving: ReadonlySet<string>,
  ): Promise<void> {
    const now = await fetchCurrent(account, person.id);
    if (!now) await fetchRootSelf(account);
    if (now?.username !== person.username || now.permission !== person.permission)
      throw new KarteiError('person-changed');
    const courses = teaches ? await new Teaching(account.api).coursesOf(person.id) : null;
    if (orphanedBy(leaving, courses ?? []).some((title) => !orphanedCourses.includes(title)))
      throw new KarteiError('person-changed');
  }

  private async removeOne(
    account: Account,
    actor: Person,
    row: PreviewRow,
    leaving: ReadonlySet<string>,
  ): Promise<Pick<RemovalResult, 'outcome' | 'problem'>> {
    const { person } = row;
    let entry: string;
    try {
      await this.assertUnchanged(account, row, leaving);
      assertMayDelete(account, this.around.policy);
      const { name: accountName, site } = account.record;
      entry = await this.journal.begin({
        source: this.around.source,
        accountName,
        site,
        actor: { id: actor.id, username: actor.username },
        person,
      });
    } catch (error) {
      return { outcome: 'kept', problem: toProblem(error) };
    }
    const settlement = await this.send(account, person.id);
    let problem: Problem | null = settlement.problem;
    try {
      if (settlement.outcome !== 'open') await this.journal.settle(entry, settlement);
    } catch (error) {
      // The entry stays open and is settled later. Without a journal, nobody else may go.
      problem = toProblem(error);
    }
    if (settlement.outcome === 'deleted') await this.forget(account.record.site, person.id);
    return { outcome: settlement.outcome, problem };
  }

  private async send(account: Account, personId: string): Promise<Settlement> {
    try {
      await deletePerson(account.api, personId);
      return { outcome: 'deleted', evidence: 'answer', problem: null };
    } catch (error) {
      const problem = toProblem(error);
      if (hasCode(error, 'unauthorized', 'forbidden', 'delete-disabled', 'maintenance'))
        return { outcome: 'kept', evidence: 'answer', problem };
      const outcome = await lookUpOutcome(account, personId).catch(() => 'open' as const);
      return { outcome, evidence: outcome === 'open' ? null : 'lookup', problem };
    }
  }

  private async forget(site: string, personId: string): Promise<void> {
    for (const directory of this.directories.all().filter(({ account }) => account.record.site === site)) {
      await directory.forget([personId]).catch((error: unknown) => this.around.log.failure('forget', error));
    }
  }

  /** Settles open entries by asking the server. It sends no DELETE, and leaves a run that is under way alone. */
  async settle(): Promise<void> {
    if (!(await this.journal.entries()).some(needsSettling)) return;
    await this.around.locks.with('deleting', 0, () => this.settleEntries()).catch(tolerate('in-use'));
  }

  private async settleEntries(): Promise<void> {
    const entries = await this.journal.entries();
    for (const entry of entries.filter(needsSettling)) {
      const { site, person } = entry;
      const account = this.directories
        .all()
        .find(
          ({ account: { record } }) => record.site === site && record.permission === 'root' && !record.refused,
        )?.account;
      const byAnother = entries.some(
        (other) => other.outcome === 'deleted' && other.site === site && other.person.id === person.id,
      );
      const outcome = byAnother ? 'kept' : await (account && lookUpOutcome(account, person.id).catch(() => null));
      if (!outcome || (outcome === entry.outcome && !hasLingered(entry))) continue;
      await this.journal.settle(entry.id, { outcome, evidence: 'lookup', problem: entry.problem });
      entry.outcome = outcome;
      if (outcome === 'deleted') await this.forget(site, person.id);
    }
  }
}
