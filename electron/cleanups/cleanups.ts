import { randomUUID } from 'node:crypto';
import type { Account } from '../accounts/account';
import type { Accounts } from '../accounts/accounts';
import { MAX_NAME_LENGTH, type CleanupSummary, type Signed } from '../contract/cleanup';
import { confirmedPeople } from '../contract/confirmation';
import { KarteiError } from '../contract/errors';
import type { RemovalResult } from '../contract/removal';
import { lower, oneLine } from '../contract/spelling';
import { localTime } from '../contract/time';
import type { OnProgress, Policy } from '../contract/views';
import { allCleanups, putCleanup, putRow, type StoredCleanup } from '../decisions/cleanup-table';
import type { Decisions } from '../decisions/decisions';
import { keptMs, type Expiry } from '../decisions/expiry';
import { hasDueWarnings } from '../decisions/standing';
import type { Journal } from '../journal/journal';
import type { CleanupRun, Order, PendingPlan, Removals } from '../removal/removals';
import type { Log } from '../storage/log';
import { batches, pace } from '../tasks/slices';
import { saveCheck, targetsOf } from './checking';
import { Cleanup, WRITE_PAGE } from './cleanup';
import { released } from './deciding';
import { saveSkips, takeOutcomesFrom } from './outcomes';
import type { Draft } from './sources';
import { rowOf } from './state';

interface Dependencies {
  accounts: Accounts;
  decisions: Decisions;
  expiry: Expiry;
  journal: Journal;
  removals: Removals;
  policy: Policy;
  log: Log;
}

/** `people` are the ids of those whom the user has confirmed. */
export type RunOrder = Pick<Order, 'confirmation' | 'removePictures'> & { people: string[] };

/** The username under which a decision is recorded. It needs no server. */
export function actorOf(account: Account): Promise<string> {
  return account.secrets.get('login');
}

/** Makes, finds, checks and runs clean-ups. Each deletion itself is left to `Removals` and its rules. */
export class Cleanups {
  /** The check that a run may follow. */
  private checked: { cleanup: string; plan: PendingPlan } | null = null;

  constructor(private readonly deps: Dependencies) {}

  private handleOf(info: StoredCleanup): Cleanup {
    return new Cleanup(info, this.deps.decisions, keptMs(this.deps.policy));
  }

  /** Newest first. */
  async infos(): Promise<StoredCleanup[]> {
    return (await this.deps.decisions.file.read(allCleanups)) ?? [];
  }

  /** With all that the journal knows of its people. */
  async open(id: string): Promise<Cleanup> {
    const cleanup = await this.get(id);
    await takeOutcomesFrom(this.deps.journal, cleanup);
    return cleanup;
  }

  async get(id: string): Promise<Cleanup> {
    const info = (await this.infos()).find((each) => each.id === id);
    if (!info) throw new KarteiError('cleanup-gone');
    return this.handleOf(info);
  }

  async summaries(infos?: StoredCleanup[]): Promise<CleanupSummary[]> {
    const summaries: CleanupSummary[] = [];
    for (const { id } of infos ?? (await this.infos())) summaries.push(await (await this.open(id)).summary());
    return summaries;
  }

  /** How many clean-ups have people whose time is up. Only those that may have any are read. */
  async dueCount(): Promise<number> {
    const possible = await this.deps.decisions.file.read((db) =>
      allCleanups(db).filter(({ id, finishedAt }) => !finishedAt && hasDueWarnings(db, id)),
    );
    return (await this.summaries(possible ?? [])).filter(({ due }) => due).length;
  }

  /** A root login on the clean-up's installation: one that may delete if there is one, and then the one that made it. */
  async loginFor(cleanup: Cleanup): Promise<Account> {
    const { accountName } = await cleanup.info();
    const rank = ({ record }: Account): number => 2 * Number(record.allowDelete) + Number(record.name === accountName);
    const [account] = this.deps.accounts
      .list()
      .filter(({ record, stored }) => stored && record.site === cleanup.site && record.permission === 'root')
      .sort((a, b) => rank(b) - rank(a));
    if (!account) throw new KarteiError('cleanup-no-login', cleanup.site);
    return account;
  }

  /** For asking before the work of a look-up or a review is done. */
  async assertMayCreate({ record, stored }: Account, name: string, ticket = ''): Promise<void> {
    if (!stored) throw new KarteiError('cleanups-need-storage');
    if (record.permission !== 'root') throw new KarteiError('needs-root');
    if (!oneLine(name) || [name, ticket].some((text) => oneLine(text).length > MAX_NAME_LENGTH))
      throw new KarteiError('cleanup-name');
    if ((await this.infos()).some((each) => each.site === record.site && isNamed(each, name)))
      throw new KarteiError('name-taken', oneLine(name));
  }

  /** The clean-up itself is written last, so a crash leaves only stray rows, which are erased later. */
  create(account: Account, name: string, ticket: string, { source, rows }: Draft, isAtOnce = false): Promise<Cleanup> {
    const { decisions, expiry } = this.deps;
    return expiry.exclusively(async () => {
      await this.assertMayCreate(account, name, ticket);
      if (!rows.length) throw new KarteiError('cleanup-empty');
      const { site, name: accountName } = account.record;
      await account.clock.confirmToday();
      const created = { at: account.clock.now(), by: await actorOf(account) };
      const labels = { id: randomUUID(), name: oneLine(name), ticket: oneLine(ticket), site, accountName };
      const info = { ...labels, source, created, checkedAt: null, finishedAt: null, runs: [], templates: [], isAtOnce };
      for (const page of batches(rows, WRITE_PAGE)) {
        await decisions.file.write((db) => page.forEach((row) => putRow(db, info, row)));
        await pace();
      }
      await decisions.file.write((db) => putCleanup(db, info));
      return this.handleOf(info);
    });
  }

  /** Asks the server about everyone who may still go. With `isForRun`, the result can be run for a short while. */
  async check(
    cleanup: Cleanup,
    account: Account,
    isForRun: boolean,
    onProgress: OnProgress,
    signal?: AbortSignal,
  ): Promise<PendingPlan> {
    const { removals, journal } = this.deps;
    if (account.record.site !== cleanup.site) throw new KarteiError('cleanup-no-login', cleanup.site);
    this.checked = null;
    await removals.settle();
    await takeOutcomesFrom(journal, cleanup);
    const targets = targetsOf(await cleanup.storedRows(), cleanup.clock.confirmed());
    const plan = await removals.preview(account, targets, onProgress, signal, {
      dryRun: !isForRun,
      cleanup: cleanup.id,
    });
    await saveCheck(cleanup, plan.rows, await actorOf(account));
    if (isForRun) this.checked = { cleanup: cleanup.id, plan };
    return plan;
  }

  /** Deletes exactly those who are ready, provided that they are those whom the user has confirmed. */
  async run(cleanup: Cleanup, order: RunOrder, onProgress: OnProgress, signal?: AbortSignal): Promise<RemovalResult[]> {
    const { removals, journal } = this.deps;
    if (this.checked?.cleanup !== cleanup.id) throw new KarteiError('plan-expired');
    const { plan } = this.checked;
    const ticked = (await cleanup.rows()).flatMap(({ state, person }) => (state === 'ready' ? person!.id : []));
    const ready = new Set(ticked);
    const spared = plan.rows.map(({ person }) => person.id).filter((id) => !ready.has(id));
    const confirmed = new Set(order.people);
    const going = confirmedPeople(plan, { ticked, spared });
    if (going.length !== confirmed.size || going.length !== ready.size || !ticked.every((id) => confirmed.has(id)))
      throw new KarteiError('cleanup-changed');
    const { id, name, ticket } = await cleanup.info();
    let by = '';
    const run: CleanupRun = {
      label: { id, name, ticket },
      begin: (begun) => {
        by = begun.by;
        return cleanup.write((db, info) =>
          putCleanup(db, { ...info, runs: [...info.runs, { ...begun, at: cleanup.clock.now() }] }),
        );
      },
      isReady: async (person) => (await cleanup.rowOfPerson(person))?.state === 'ready',
    };
    const results = await removals.run({ ...order, plan: plan.id, ticked, spared, cleanup: run }, onProgress, signal);
    this.checked = null;
    // The results are owed to the user even if they cannot be saved. The next opening takes them from the journal.
    await takeOutcomesFrom(journal, cleanup)
      .then(() => saveSkips(cleanup, results, by))
      .then(() => cleanup.summary())
      .catch((error: unknown) => this.deps.log.failure('clean-up', error));
    return results;
  }

  /** Saves a list whose plan was just previewed as a clean-up, with the holds of `ticked` released, ready to be run. */
  async createAtOnce(account: Account, draft: Draft, plan: PendingPlan, ticked: string[]): Promise<Cleanup> {
    const taken = await this.infos();
    const stem = `${oneLine(draft.source.file!).slice(0, 50)} ${localTime(account.clock.now())}`;
    let name = stem;
    for (let count = 2; taken.some((each) => isNamed(each, name)); count++) name = `${stem} (${count})`;
    const cleanup = await this.create(account, name, '', draft, true);
    const signed: Signed = { at: account.clock.now(), by: await actorOf(account) };
    await saveCheck(cleanup, plan.rows, signed.by);
    const setting = { cleanup: cleanup.id, hasWarned: false, today: cleanup.today() };
    const held = new Map(plan.rows.map(({ person, holds }) => [person.id, holds]));
    await cleanup.updatePeople(new Map(ticked.map((id) => [id, held.get(id)!])), (row, holds, standing) =>
      holds.reduce(
        (next, hold) => released(next, rowOf(next, standing, setting), { kind: 'release', only: { hold } }, signed),
        row,
      ),
    );
    this.checked = { cleanup: cleanup.id, plan };
    return cleanup;
  }

  /** The journal, the warnings and the protections stay. */
  discard({ id }: Cleanup): Promise<void> {
    return this.deps.expiry.eraseCleanups([id]);
  }
}

export function isNamed(cleanup: Pick<StoredCleanup, 'name'>, name: string): boolean {
  return lower(cleanup.name) === lower(oneLine(name));
}
