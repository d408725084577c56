import type { Account } from '../../accounts/account';
import type { Cleanup } from '../../cleanups/cleanup';
import { actorOf } from '../../cleanups/cleanups';
import { decide } from '../../cleanups/deciding';
import { draftOfList, draftOfReview, draftOfSelection, type Draft } from '../../cleanups/sources';
import { markWarned, sendTest, sendWarnings } from '../../cleanups/warning';
import type { CleanupOrigin, Handlers } from '../../contract/calls';
import { tolerate } from '../../contract/errors';
import { isGone } from '../../contract/removal';
import type { OnProgress } from '../../contract/views';
import { withDoubtsIn } from '../../removal/listed-people';
import type { Application } from '../application';
import type { Host } from '../host';

type Names =
  | 'cleanups'
  | 'dueCleanups'
  | 'createCleanup'
  | 'openCleanup'
  | 'cleanupRows'
  | 'decide'
  | 'checkCleanup'
  | 'sendTestWarning'
  | 'sendWarnings'
  | 'markWarned'
  | 'runCleanup'
  | 'discardCleanup'
  | 'formerMemberships';

export function cleanupHandlers({ workspace, state, jobs }: Application, host: Host): Pick<Handlers, Names> {
  const withLogin = async (id: string): Promise<[Cleanup, Account]> => {
    const cleanup = await workspace.kartei.cleanups.get(id);
    return [cleanup, await workspace.kartei.cleanups.loginFor(cleanup)];
  };
  const draftOf = async (account: string, source: CleanupOrigin, signal: AbortSignal): Promise<Draft> => {
    const { lists, reviews, journal, directories } = workspace.kartei;
    const directory = directories.get(account);
    if (source.of === 'list') return draftOfList(lists.get(source.list, 'lookup'), directory, journal, signal);
    if (source.of === 'review') return draftOfReview(reviews.get(source.review), account, source.only);
    return draftOfSelection(
      await withDoubtsIn(lists.ifOpen, source.people, directory.account, journal, signal),
      directory,
    );
  };
  /** For work that changes the server: the computer stays awake, and closing the window waits for it. */
  const runAwake = <T>(work: (signal: AbortSignal, onProgress: OnProgress) => Promise<T>): Promise<T> =>
    jobs.run('removal', work).finally(host.preventSleep());
  return {
    cleanups: () => workspace.kartei.cleanups.summaries(),
    dueCleanups: () => workspace.kartei.cleanups.dueCount(),
    createCleanup: ({ account: id, name, ticket, source }) =>
      state.publishAfter(
        jobs.run('preview', async (signal) => {
          const { cleanups, accounts } = workspace.kartei;
          const account = accounts.get(id);
          await cleanups.assertMayCreate(account, name, ticket);
          const draft = await draftOf(id, source, signal);
          signal.throwIfAborted();
          return (await cleanups.create(account, name, ticket, draft)).id;
        }),
      ),
    openCleanup: async (id) => {
      const { cleanups } = workspace.kartei;
      const cleanup = await cleanups.open(id);
      const login = await cleanups.loginFor(cleanup).catch(tolerate('cleanup-no-login'));
      return { ...(await cleanup.info()), account: login?.id ?? null };
    },
    cleanupRows: async ({ cleanup, after }) =>
      JSON.stringify(await (await workspace.kartei.cleanups.get(cleanup)).page(after)),
    decide: async ({ cleanup: id, rows, decision }) => {
      const [cleanup, account] = await withLogin(id);
      return JSON.stringify(await decide(cleanup, rows, decision, await actorOf(account)));
    },
    checkCleanup: ({ cleanup, isForRun }) =>
      jobs.run('preview', async (signal, onProgress) => {
        const plan = await workspace.kartei.cleanups.check(...(await withLogin(cleanup)), isForRun, onProgress, signal);
        return {
          withPicture: plan.rows.flatMap(({ person }) => (plan.offersPictures && person.avatar ? person.id : [])),
        };
      }),
    sendTestWarning: async ({ cleanup, template, due }) =>
      sendTest((await withLogin(cleanup))[1], workspace.kartei.policy, template, due),
    sendWarnings: ({ cleanup, ...order }) =>
      runAwake(async (signal, onProgress) =>
        sendWarnings(...(await withLogin(cleanup)), workspace.kartei.policy, order, onProgress, signal),
      ),
    markWarned: async ({ cleanup: id, ...order }) => {
      const [cleanup, account] = await withLogin(id);
      return markWarned(cleanup, order, await actorOf(account));
    },
    runCleanup: ({ cleanup, ...order }) =>
      runAwake(async (signal, onProgress) => {
        const { cleanups } = workspace.kartei;
        const results = await cleanups.run(await cleanups.get(cleanup), order, onProgress, signal);
        const deleted = results.filter(({ outcome }) => isGone(outcome)).length;
        const problem = results.findLast((each) => each.problem && !isGone(each.outcome))?.problem ?? null;
        return { deleted, left: order.people.length - deleted, problem };
      }),
    discardCleanup: async (id) => workspace.kartei.cleanups.discard(await workspace.kartei.cleanups.get(id)),
    formerMemberships: async ({ site, id, inBackup }) => {
      const { backups, decisions } = workspace.kartei;
      return (await (inBackup ? backups.current : decisions).membershipsOf(site, [id])).get(id) ?? null;
    },
  };
}
