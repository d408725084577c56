import { monitorEventLoopDelay } from 'node:perf_hooks';
import { unpackPerson } from '../../electron/people/record';
import { inPairs } from '../../electron/studip/paging';
import { draft, signedIn } from '../support/kartei';
import { inNameOrder } from '../support/people';
import { benchPeople, fill } from './people';
import { median, report, round, timed } from './report';

const QUESTIONS = {
  Privileged: { kind: 'privileged' },
  Duplicates: { kind: 'duplicates', names: false },
  'Duplicates with names': { kind: 'duplicates', names: true },
  'Expired or locked': { kind: 'expired', scope: {} },
  Compare: { kind: 'compare' },
};

/** Two copies. In the second, one person in twenty is missing, one is new and one has another address. */
async function twoCopies(site: string, size: number) {
  const { kartei, account } = await signedIn(site);
  const other = await kartei.accounts.save(draft(site, { name: 'Other' }));
  const people = inNameOrder(benchPeople(size));
  const changed = people.map((each, index) => ({
    ...each,
    ...(index % 20 === 0 && { username: `new${index}` }),
    ...(index % 20 === 1 && { email: `other${index}@uni.example` }),
  }));
  for (const [each, its] of [
    [account, people],
    [other, changed],
  ] as const) {
    await each.change({ fullCopy: true });
    await kartei.directories.get(each.id).use(async (cache) => {
      await fill(cache, its);
      cache.copy.markComplete(Date.now());
    });
  }
  return { kartei, account: account.id, other: other.id };
}

async function measure(site: string, size: number, runs: number) {
  const { kartei, account, other } = await twoCopies(site, size);
  const { people } = kartei.directories.get(account).opened;
  const medianOf = async (work: () => unknown) => {
    const times = [];
    const stalls = [];
    for (let run = 0; run < runs; run++) {
      globalThis.gc!();
      const delays = monitorEventLoopDelay({ resolution: 1 });
      delays.enable();
      times.push(await timed(work));
      delays.disable();
      stalls.push(delays.max / 1e6);
    }
    return { ms: median(times), stall: Math.max(...stalls) };
  };
  const reading = await medianOf(() => {
    for (const page of people.listedInNameOrder()) page.map(unpackPerson);
  });
  const reviews = {};
  for (const [name, question] of Object.entries(QUESTIONS)) {
    reviews[name] = await medianOf(async () => {
      const review = await kartei.reviews.open({ ...question, account, other });
      return [review.summary(), await review.rows(false, 0, 200)];
    });
  }
  await kartei.close();
  return { reading: reading.ms, reviews };
}

export async function benchReviews(site: string) {
  const small = await measure(site, 50_000, 5);
  const large = await measure(site, 500_000, 3);
  for (const name of Object.keys(QUESTIONS)) {
    const { ms, stall } = small.reviews[name];
    const largeMs = large.reviews[name].ms;
    report(
      `${name} against reading all people`,
      ms / small.reading,
      '×',
      3,
      `${round(ms)} and ${round(small.reading)} ms`,
    );
    report('  500,000 against 50,000', largeMs / ms, '×', 12, `${round(largeMs)} ms`);
    report('  longest stall', stall, 'ms', 50);
  }
}

/** The same addresses, two at a time, with the answers thrown away. */
export async function benchSignInTimes(site: string) {
  const { directory } = await signedIn(site);
  const ids = benchPeople(50_000)
    .slice(0, 400)
    .map(({ id }) => id);
  const headers = { authorization: `Basic ${btoa('root:demo')}`, accept: 'application/vnd.api+json' };
  const bare = await timed(() =>
    inPairs(ids, async (id) => {
      const answer = await fetch(`${site}/jsonapi.php/v1/config-values/${id}_CURRENT_LOGIN_TIMESTAMP`, { headers });
      if (!answer.ok) throw new Error(`The server answered ${answer.status}.`);
      await answer.arrayBuffer();
    }),
  );
  const own = await timed(() => directory.times.fetch(ids, 'lastSignIn', () => {}));
  report(
    'Sign-in times against the bare requests',
    own / bare,
    '×',
    1.1,
    `${round(own / 1000)} and ${round(bare / 1000)} s`,
  );
}
