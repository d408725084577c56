import type { Cache } from '../../cache/cache';

/** Indexing a few institutes together costs a fraction of indexing each, and the list of hits flickers less. */
const PAUSE_MS = 500;

/** Keeps an index that is in use in step with a run, so that a search meanwhile has little to wait for. */
export class IndexFollower {
  private revision = -1;
  private pause: NodeJS.Timeout | undefined;
  private isBehind = false;

  constructor(
    private readonly cache: Cache,
    private readonly onNewPeople: () => void,
  ) {}

  /** To be called after each step of the run. */
  follow(): void {
    const revision = this.cache.people.revision();
    this.isBehind ||= revision !== this.revision;
    this.revision = revision;
    if (!this.pause) this.catchUp();
  }

  private catchUp(): void {
    this.pause = undefined;
    if (!this.isBehind) return;
    this.isBehind = false;
    this.pause = setTimeout(() => this.catchUp(), PAUSE_MS);
    const { index } = this.cache;
    if (index.isLoaded) index.current().then(this.onNewPeople, () => undefined);
    else this.onNewPeople();
  }

  stop(): void {
    clearTimeout(this.pause);
  }
}
