import { rmSync } from 'node:fs';
import type { Person } from '../contract/people';
import { pace } from '../storage/slices';
import type { KeyName, Segment } from './segment';
import { buildSegment } from './segment-builder';
import { readSnapshot, writeSnapshot, type SnapshotFile } from './snapshot';

const MAX_SEGMENTS = 32;
/** Up to this many changes are quicker to add than to rebuild for. */
const MAX_BACKLOG = 5000;

/** The database as the index needs it. Each write raises the revision. */
export interface IndexedStore {
  readonly origin: string;
  revision(): number;
  inNameOrder(): Iterable<Person>;
  /** Null if there are more than `max`, or if removals that old are no longer on record. */
  changesSince(revision: number, max: number): { people: Person[]; removed: string[] } | null;
}

interface State {
  segments: Segment[];
  revision: number;
}

/** An account's people in memory. It follows the database, so it also sees what another process has written. */
export class PeopleIndex {
  private state: State | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  private compaction: Promise<void> | null = null;
  private savedRevision = -1;

  constructor(
    private readonly store: IndexedStore,
    private readonly file: SnapshotFile | null,
  ) {}

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** The segments, brought up to date. */
  current(): Promise<readonly Segment[]> {
    return this.inTurn(async () => {
      const state = this.state ?? (await this.load());
      this.state = (state && (await this.catchUp(state))) ?? (await this.build());
      // A failure here costs only speed, and shows again at the next read of the database.
      if (this.state.segments.length > MAX_SEGMENTS) this.compact().catch(() => undefined);
      return this.state.segments;
    });
  }

  async find(key: KeyName, value: string): Promise<Person[]> {
    return findIn(await this.current(), key, value);
  }

  private async load(): Promise<State | null> {
    const snapshot = this.file && (await readSnapshot(this.file));
    if (snapshot?.origin !== this.store.origin || snapshot.revision > this.store.revision()) return null;
    this.savedRevision = snapshot.revision;
    return { segments: [snapshot.segment], revision: snapshot.revision };
  }

  private async build(): Promise<State> {
    // Noted first: what is written during the build is caught up with afterwards.
    const revision = this.store.revision();
    return { segments: [await buildSegment(this.store.inNameOrder())], revision };
  }

  private async catchUp(state: State): Promise<State | null> {
    const revision = this.store.revision();
    if (revision === state.revision) return state;
    const changes = this.store.changesSince(state.revision, MAX_BACKLOG);
    if (!changes) return null;
    const added = changes.people.length ? [await buildSegment(changes.people)] : [];
    const ids = [...changes.removed, ...changes.people.map((person) => person.id)];
    const outdated: number[][] = [];
    for (const segment of state.segments) {
      outdated.push(ids.flatMap((id) => segment.find('id', id)));
      await pace();
    }
    // Struck out in one go, so that no search sees a person missing.
    state.segments.forEach((segment, index) => outdated[index]!.forEach((number) => (segment.struck[number] = 1)));
    return { segments: [...state.segments, ...added], revision };
  }

  /** Folds all segments into one and saves it for the next launch. Searches go on meanwhile. */
  compact(): Promise<void> {
    return (this.compaction ??= this.rebuild().finally(() => (this.compaction = null)));
  }

  private async rebuild(): Promise<void> {
    if (this.savedRevision === this.store.revision()) return;
    const isFresh =
      this.state?.segments.length === 1 &&
      this.state.revision === this.store.revision() &&
      !this.state.segments[0]!.struck.includes(1);
    const built = isFresh ? this.state! : await this.build();
    await this.inTurn(async () => (this.state = (await this.catchUp(built)) ?? this.state));
    if (!this.file || built.revision !== this.store.revision()) return;
    await writeSnapshot(this.file, {
      origin: this.store.origin,
      revision: built.revision,
      segment: built.segments[0]!,
    });
    this.savedRevision = built.revision;
    if (this.store.changesSince(built.revision, MAX_BACKLOG)?.removed.length !== 0) this.dropSnapshot();
  }

  /** Called when people are removed, so that no file holds them any longer. */
  dropSnapshot(): void {
    this.savedRevision = -1;
    if (this.file) rmSync(this.file.path, { force: true });
  }
}

export function findIn(segments: readonly Segment[], key: KeyName, value: string): Person[] {
  return segments.flatMap((segment) => segment.find(key, value).map((number) => segment.person(number)));
}
