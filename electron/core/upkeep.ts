import { isAway, tolerate } from '../contract/errors';
import type { Directory } from '../directory/directory';
import { readFresh } from '../directory/resources';
import type { Kartei } from './kartei';

const FIRST_MS = 2500;
const EVERY_MS = 10_000;
const JOURNAL_EVERY = 6;

/** What the app does unasked: it comes back online, expires, refreshes copies and settles the journal. Never more. */
export class Upkeep {
  private timer: NodeJS.Timeout;
  private round = 0;
  private readonly busy = new Set<string>();
  private readonly greeted = new Set<string>();

  constructor(private readonly kartei: Kartei) {
    this.timer = setTimeout(() => this.tick(), FIRST_MS);
  }

  private tick(): void {
    this.timer = setTimeout(() => this.tick(), EVERY_MS);
    const { directories, around } = this.kartei;
    this.alone('sweep', async () => {
      await directories.sweep();
      for (const directory of directories.all()) this.alone(directory.account.id, () => this.tend(directory));
      around.listener.stateChanged();
    });
    if (this.round++ % JOURNAL_EVERY === 0) this.alone('journal', () => this.settleJournal());
  }

  /** Each job runs on its own, so that a slow server holds no other up. */
  private alone(name: string, work: () => Promise<void>): void {
    if (this.busy.has(name)) return;
    this.busy.add(name);
    work()
      .catch((error: unknown) => this.kartei.around.log.failure('upkeep', error))
      .finally(() => this.busy.delete(name));
  }

  /** Waits for a root account whose cache is open, which shows that the keychain is unlocked. */
  private async settleJournal(): Promise<void> {
    const { directories, removals } = this.kartei;
    if (
      directories
        .all()
        .some(({ account, opened }) => opened && !account.problem && account.record.permission === 'root')
    )
      await removals.settle();
  }

  private async tend(directory: Directory): Promise<void> {
    const { account } = directory;
    // Asking a locked keychain again would bring up its dialog again.
    if (/^(keychain|policy)/.test(account.problem?.code ?? '')) return;
    await directory.expire();
    if (account.problem && !isAway(account.problem)) return;
    if (account.problem || !this.greeted.has(account.id)) {
      await account.fetchSelf();
      this.greeted.add(account.id);
      await this.renewFavourites(directory);
    }
    const copy = this.kartei.directories.copyOf(account.id);
    if (await copy.isDue()) await copy.run();
    else if (!copy.status().running) await directory.use((cache) => cache.index.compact());
  }

  /** A favourite outlasts the expiry of the person's data, which is then read again. */
  private async renewFavourites(directory: Directory): Promise<void> {
    const ids = await directory.use(({ resources, people }) =>
      resources.marks().filter((mark) => mark.favourite && !people.get(mark.id)),
    );
    for (const { id } of ids)
      await readFresh(directory, { kind: 'profile', id }).catch(tolerate('not-found', 'forbidden'));
    if (ids.length) directory.around.listener.peopleChanged();
  }

  stop(): void {
    clearTimeout(this.timer);
  }
}
