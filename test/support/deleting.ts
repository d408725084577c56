import { NO_POLICY } from '../../electron/accounts/policy';
import { setAllowDelete } from '../../electron/removal/permit';
import { signedIn } from './kartei';
import { startRelay, type Fault } from './relay';
import { startStudip } from './studip';
import { lookedUp } from './worker';

/** A root account that may delete, a relay in front of its server, and three leavers. */
export async function readyToDelete({ version = '6.1', login = 'root', size = 60, ...options } = {}) {
  const studip = await startStudip({ version, size });
  studip.university.deletingAllowed = true;
  const relay = await startRelay(studip.site);
  const session = await signedIn(relay.site, login, options);
  const { kartei, account, directory } = session;
  await setAllowDelete(account, NO_POLICY, true);
  const leavers = ['a', 'b', 'c'].map((name) => studip.add('Lea', 'Verlassen', { username: `leaver-${name}` }));
  const preview = (people = leavers) =>
    kartei.removals.preview(
      account,
      people.map(({ id, username, origin }) => ({ id, username, origin })),
      () => {},
    );
  const run = async (plan, confirmation = '3 Uni', ticked = [], onProgress = () => {}, signal?) =>
    (await kartei.removals.run({ plan: plan.id, ticked, confirmation }, onProgress, signal)).map(
      ({ outcome, problem }) => `${outcome} ${problem?.code ?? ''}`.trim(),
    );
  /** Applies a fault to the requests whose method and address fit. */
  const on = (pattern: RegExp, fault: Fault) =>
    (relay.fault = (exchange) =>
      pattern.test(`${exchange.request.method} ${exchange.request.url}`) ? fault(exchange) : exchange.pass());
  const onSecondDelete = (fault: Fault) => on(new RegExp(`^DELETE .*${leavers[1].id}$`), fault);
  const journal = async () =>
    (await kartei.journal.entries()).reverse().map(({ outcome, evidence }) => `${outcome} ${evidence}`);
  /** Those whom a list finds, with their rows. */
  const listed = async (text: string) => (await lookedUp(directory, text, 'leavers.csv')).targets();
  return { ...session, studip, relay, leavers, preview, run, on, onSecondDelete, journal, listed };
}

export const holdsOf = ({ rows }) => rows.map(({ person, holds }) => `${person.username} ${holds.join(' ')}`.trim());
