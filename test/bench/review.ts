import { monitorEventLoopDelay } from 'node:perf_hooks';
import { unpackPerson } from '../../electron/people/record';
import { inPairs } from '../../electron/studip/paging';
import { draft, signedIn } from '../support/kartei';
import { inNameOrder } from '../support/people';
import { benchPeople, fill } from './people';
import { median, NEAR_FOR_REQUESTS, ratio, reportSettled, stall, timed } from './report';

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

type Copies = Awaited<ReturnType<typeof twoCopies>>;

async function medianOf(runs: number, work: () => unknown) {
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
  return { ms: median(times), longest: Math.max(...stalls) };
}

/** The least that a review must do: read and unpack everyone in the copies that it asks. */
function readAll({ kartei, account, other }: Copies, kind: string) {
  for (const id of kind === 'compare' ? [account, other] : [account])
    for (const page of kartei.directories.get(id).opened.people.listedInNameOrder()) page.map(unpackPerson);
}

async function openReview({ kartei, account, other }: Copies, question) {
  const review = await kartei.reviews.open({ ...question, account, other });
  return [review.summary(), await review.rows(false, 0, 200)];
}

export async function benchReviews(site: string) {
  const small = await twoCopies(site, 50_000);
  const large = await twoCopies(site, 500_000);
  for (const [name, question] of Object.entries(QUESTIONS)) {
    const baseline = question.kind === 'compare' ? 'both copies' : 'all people';
    await reportSettled(async () => {
      const reading = await medianOf(5, () => readAll(small, question.kind));
      const { ms, longest } = await medianOf(5, () => openReview(small, question));
      const { ms: largeMs } = await medianOf(3, () => openReview(large, question));
      // Its rows would weigh on the collector in the next run.
      large.kartei.reviews.close();
      return [
        ratio(`${name} against reading ${baseline}`, ms, reading.ms, 'ms', 3),
        ratio('  500,000 against 50,000', largeMs, ms, 'ms', 12),
        stall('  longest stall', longest),
      ];
    });
  }
  for (const { kartei } of [small, large]) await kartei.close();
}

/** The same addresses, two at a time, with the answers thrown away. */
async function signInTimes(site: string) {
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
  return [ratio('Sign-in times against the bare requests', own / 1000, bare / 1000, 's', 1.1)];
}

export const benchSignInTimes = (site: string) => reportSettled(() => signInTimes(site), NEAR_FOR_REQUESTS);
