import { expect, test } from 'vitest';
import type { Cleanup } from '../../electron/cleanups/cleanup';
import { today } from '../../electron/contract/time';
import { Random } from '../../electron/demo/random';
import type { DemoUser } from '../../electron/demo/users';
import { ahead, fakeClock, inDays, readyToCleanUp } from '../support/cleanups';
import { commandIn } from '../support/command';
import { daysAgo } from '../support/reviews';

// Random steps on two clean-ups that share people. The model knows only what was done, and the server asks it about
// each deletion and message as they arrive. A crash is a killed command, and so is the second process a command.

const PEOPLE = 36;
const STEPS = 70;
/** Kartei lets another clean-up's warning lapse after 90 days, which the model does not know. */
const MAX_DAYS = 80;

interface Known {
  keptIn: Set<string>;
  /** The clean-ups in which someone has released them since they were last kept. */
  releasedIn: Set<string>;
  protectedUntil?: string;
  due?: string;
  messages: number;
  isBack?: boolean;
}

function reasonToSpare({ keptIn, releasedIn, protectedUntil, due, isBack }: Known, cleanup: string) {
  if (protectedUntil && today() <= protectedUntil) return 'protected';
  if (keptIn.has(cleanup) || (keptIn.size && !releasedIn.has(cleanup))) return 'kept';
  if (isBack) return 'back';
  return due && today() < due ? 'waiting' : null;
}

async function play(seed: string) {
  const random = new Random(seed);
  const clock = fakeClock();
  const app = await readyToCleanUp();
  const { kartei, studip, relay, directory } = app;
  const people = Array.from({ length: PEOPLE }, (_, n) =>
    studip.add('Lea', `Weg${n}`, { username: `weg${n}x`, signedInAt: daysAgo(900) }),
  );
  const model = new Map(
    people.map(({ id }): [string, Known] => [id, { keptIn: new Set(), releasedIn: new Set(), messages: 0 }]),
  );
  const cleanups = [
    await app.start('one', people, { reason: 'dormant', detail: '365' }),
    await app.start('two', people, { reason: 'unlisted', detail: 'staff' }),
  ];
  const command = commandIn(kartei.home);
  const inOtherProcess = (...args: string[]) => command(args, '', ahead(clock.ms));
  const seen = {
    deleted: 0,
    warned: 0,
    crashes: 0,
    interruptions: 0,
    spared: new Set<string>(),
    faults: [] as string[],
  };
  const there = () => people.filter(({ id }) => studip.university.users.has(id));

  let running = '';
  let due = '';
  /** Done once, when the countdown of requests ends. */
  let meanwhile: { after: number; methods: RegExp; act(forward: () => Promise<unknown>): Promise<boolean> } | null =
    null;
  const onServer = ({ method, url }) => {
    const known = method === 'DELETE' && model.get(url.split('/').at(-1));
    if (!known) return;
    const reason = reasonToSpare(known, running);
    if (reason) seen.faults.push(`deleted someone who was ${reason}`);
    seen.deleted++;
  };
  let messagesRead = 0;
  const readMessages = () => {
    for (const { recipients } of studip.university.messages.slice(messagesRead)) {
      const known = model.get(recipients[0])!;
      if (++known.messages > 1) seen.faults.push('warned someone twice');
      known.due = due;
      seen.warned++;
      messagesRead++;
    }
  };
  relay.fault = async ({ request, response, fetch, pass }) => {
    const forward = (send: () => Promise<unknown>) => {
      onServer(request);
      return send().finally(readMessages);
    };
    const plan = meanwhile;
    if (
      plan?.methods.test(request.method!) &&
      !/0{41}/.test(request.url!) &&
      plan.after-- === 0 &&
      (await plan.act(() => forward(fetch)))
    )
      return response.destroy();
    return forward(pass);
  };

  const noteKept = ({ id }: DemoUser, { name }: Cleanup) => {
    if (!model.get(id)!.keptIn.has(name)) model.get(id)!.releasedIn.clear();
    model.get(id)!.keptIn.add(name);
  };
  const signIn = (user: DemoUser) => {
    user.signedInAt = Math.max(user.signedInAt! + 1, daysAgo(0));
    model.get(user.id)!.isBack ||= !!model.get(user.id)!.due;
  };
  const crashing = async (methods: RegExp, ...args: string[]) => {
    const process = inOtherProcess(...args);
    const act = async (forward) => {
      if (random.next() < 0.5) await forward();
      process.child.kill('SIGKILL');
      seen.crashes++;
      return true;
    };
    meanwhile = { after: random.between(0, 1), methods, act };
    await process;
  };
  const noteSpared = (cleanup: Cleanup) =>
    there().forEach(({ id }) => seen.spared.add(reasonToSpare(model.get(id)!, cleanup.name) ?? 'held'));

  const steps: Record<string, (cleanup: Cleanup, user: DemoUser) => Promise<unknown>> = {
    async release(cleanup) {
      for (const { id, username } of Array.from({ length: 4 }, () => random.pick(there()))) {
        await app.decideOn(cleanup, [username], { kind: 'release' });
        model.get(id)!.releasedIn.add(cleanup.name);
      }
    },
    async keep(cleanup, user) {
      await app.decideOn(cleanup, [user.username], { kind: 'keep', note: '' });
      noteKept(user, cleanup);
    },
    async unkeep(cleanup, user) {
      await app.decideOn(cleanup, [user.username], { kind: 'unkeep' });
      model.get(user.id)!.keptIn.delete(cleanup.name);
    },
    async protect(_, { id, username }) {
      const until = random.next() < 0.5 ? inDays(random.between(0, 9)) : null;
      await kartei.protections.add(directory, [{ id, username, formattedName: '' }], 'why', until);
      model.get(id)!.protectedUntil = until ?? '9999';
    },
    async signIn(_, user) {
      const warned = there().filter(({ id }) => model.get(id)!.due);
      signIn(warned.length ? random.pick(warned) : user);
    },
    async clock() {
      if (clock.ms < (MAX_DAYS - 9) * 86_400_000) clock.pass(random.between(1, 9));
    },
    async warn(cleanup) {
      const days = random.between(1, 6);
      due = inDays(days);
      await app.check(cleanup);
      await app.warn(cleanup, days);
    },
    async warnInTwoProcesses(cleanup) {
      due = inDays(3);
      const act = async () =>
        !(await inOtherProcess('cleanup', 'notify', random.pick(cleanups).name, '--due', due, '--yes'));
      await app.check(cleanup);
      meanwhile = { after: 0, methods: /POST/, act };
      await app.warn(cleanup, 3);
    },
    async crashWhileWarning({ name }) {
      await crashing(/POST/, 'cleanup', 'notify', name, '--due', (due = inDays(4)), '--yes');
    },
    async run(cleanup) {
      await app.finish(cleanup);
      noteSpared(cleanup);
    },
    /** The decision comes after the confirmation, about the last person who would go. */
    async decideDuringRun(cleanup) {
      const run = await app.confirm(cleanup);
      const last = (await cleanup.rows()).findLast(({ state }) => state === 'ready');
      const user = last && studip.user(last.person!.username);
      const act = async () => {
        const how = random.pick(['keep', 'protect', 'sign in']);
        const other = random.pick(cleanups);
        if (how === 'sign in') signIn(user);
        else if (how === 'keep' && !(await inOtherProcess('cleanup', 'keep', other.name, user.username)).code)
          noteKept(user, other);
        else if (!(await inOtherProcess('protect', user.username, '--reason', 'late')).code)
          model.get(user.id)!.protectedUntil = '9999';
        seen.interruptions++;
        return false;
      };
      meanwhile = user && { after: 1, methods: /GET/, act };
      await run();
    },
    async crashWhileDeleting(cleanup) {
      await app.check(cleanup);
      await crashing(/DELETE/, 'cleanup', 'run', cleanup.name, '--yes', '--plan', (await cleanup.summary()).plan);
    },
    async deleteOne(_, user) {
      const known = model.get(user.id)!;
      // Naming one person releases a keep or a return, but neither of these two.
      if (['protected', 'waiting'].includes(reasonToSpare(known, running)!))
        await inOtherProcess('delete', user.username, '--yes');
    },
  };
  const names = [...Object.keys(steps), 'release', 'release', 'release', 'clock', 'clock', 'warn'];
  for (let step = 0; step < STEPS && there().length && !seen.faults.length; step++) {
    const cleanup = random.pick(cleanups);
    running = cleanup.name;
    await steps[random.pick(names)](cleanup, random.pick(there()));
    meanwhile = null;
  }
  expect(seen.faults, `seed ${seed}`).toEqual([]);

  // Each clean-up ends up knowing exactly who is gone, also after the crashes.
  clock.pass(1);
  for (const cleanup of cleanups) {
    await app.check(cleanup);
    const rows = await (await kartei.cleanups.open(cleanup.id)).rows();
    expect(rows.filter(({ state }) => state !== 'deleted' && state !== 'gone').map(({ person }) => person!.id)).toEqual(
      there().map(({ id }) => id),
    );
  }
  return seen;
}

test.each(['c', 'd'])(
  'random steps delete nobody who is kept, protected, waiting or back, and warn nobody twice: seed %s',
  async (seed) => {
    const seen = await play(seed);
    expect([seen.deleted > 0, seen.warned > 0, seen.crashes > 0, seen.interruptions > 0]).toEqual([
      true,
      true,
      true,
      true,
    ]);
    expect([...seen.spared]).toEqual(expect.arrayContaining(['protected', 'kept', 'back', 'waiting']));
  },
);
