import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Person } from '../contract/people';
import { DAY_MS, HOUR_MS } from '../contract/time';
import { packIndexed, type IndexedPerson } from '../people/record';
import { Queue } from '../tasks/queue';
import { pace } from '../tasks/slices';
import { offer } from '../worker/batches';
import type { WorkerThread } from '../worker/worker-thread';
import type { INDEX_JOBS } from './jobs';
import { findIn, type KeyName, type Segment } from './segment';
import { buildSegment, buildSmallSegments, SMALL_SEGMENT } from './segment-builder';
import { reviveSegment } from './segment-transfer';
import { readSnapshot, snapshotAge, writeSnapshot, type SnapshotFile } from './snapshot';

const MAX_SEGMENTS = 32;
/** Up to this many changes are quicker to add than to rebuild for. */
const MAX_BACKLOG = 5000;
/** Fewer changes than this cost a launch next to nothing. */
const WORTH_SAVING = 1000;
const QUIET_MS = 5 * 60_000;
/** Enough to catch up with a few changes, and too short to be seen. */
const LAG_MS = 4;

export type IndexThread = WorkerThread<typeof INDEX_JOBS>;

/** The database as the index needs it. Each write raises the revision. */
export interface IndexedStore {
  readonly origin: string;
  revision(): number;
  packedInNameOrder(): Iterable<string>;
  /** Null if there are more than `max`, or if removals that old are no longer on record. */
  changesSince(revision: number, max: number): { people: IndexedPerson[]; removed: string[] } | null;
}

export interface IndexView {
  segments: readonly Segment[];
  /** They lack the latest changes. */
  isBehind: boolean;
}

interface State {
  segments: Segment[];
  revision: number;
  /** If set, the last segment holds the changes since this revision, and further ones can join them. */
  recentSince?: number;
}

/** An account's people in memory. It follows the database, so it also sees what another process has written. */
export class PeopleIndex {
  /** How often all people were indexed anew. */
  rebuilds = 0;
  private state: State | null = null;
  private readonly queue = new Queue();
  private compaction: Promise<void> | null = null;
  private saving: Promise<void> = Promise.resolve();
  private savedRevision = -1;
  private builtAt = 0;
  private lastChange = { revision: -1, seenAt: 0 };

  constructor(
    private readonly store: IndexedStore,
    private readonly file: SnapshotFile | null,
    private readonly thread: IndexThread,
  ) {}

  /** Whether anything has been searched yet. */
  get isLoaded(): boolean {
    return this.state !== null;
  }

  /** The segments, brought up to date. */
  async current(): Promise<readonly Segment[]> {
    let isFileUseless = false;
    const segments = await this.queue.run(async () => {
      const state = this.state ?? (await this.load());
      isFileUseless = !state && !!this.file && snapshotAge(this.file) !== null;
      this.state = (state && (await this.catchUp(state))) ?? (await this.build());
      // A failure here costs only speed, and shows again at the next read of the database.
      if (this.state.segments.length > MAX_SEGMENTS) this.compact().catch(() => undefined);
      return this.state.segments;
    });
    // Such as the file of an earlier release. A command would otherwise index everyone each time it is run.
    if (isFileUseless) await this.compact().catch(() => undefined);
    return segments;
  }

  /** With `mayLag` it waits only a moment for `current`, and then gives the segments as they are meanwhile. */
  async view(mayLag: boolean): Promise<IndexView> {
    const current = await (mayLag && this.state ? Promise.race([this.current(), sleep(LAG_MS)]) : this.current());
    return { segments: current ?? this.state!.segments, isBehind: !current };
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

  private async buildOnThread(packed: Iterable<string>): Promise<Segment> {
    return reviveSegment(await this.thread.run('build', null, { people: offer(packed) }));
  }

  private async build(): Promise<State> {
    // Noted first: what is written during the build is caught up with afterwards.
    const revision = this.store.revision();
    const few = this.store.changesSince(0, SMALL_SEGMENT);
    this.rebuilds++;
    this.builtAt = Date.now();
    return {
      segments: [few ? buildSegment(few.people) : await this.buildOnThread(this.store.packedInNameOrder())],
      revision,
    };
  }

  /** While a rebuild occupies the thread, a search must not wait for it. */
  private async segmentsOf(people: IndexedPerson[]): Promise<Segment[]> {
    const isQuickerHere = people.length <= SMALL_SEGMENT || this.compaction;
    return isQuickerHere ? buildSmallSegments(people) : [await this.buildOnThread(people.map(packIndexed))];
  }

  private async catchUp(state: State): Promise<State | null> {
    const revision = this.store.revision();
    if (revision === state.revision) return state;
    const recent = state.recentSince === undefined ? null : this.store.changesSince(state.recentSince, SMALL_SEGMENT);
    const changes = recent ?? this.store.changesSince(state.revision, MAX_BACKLOG);
    if (!changes) return null;
    const older = recent ? state.segments.slice(0, -1) : state.segments;
    const added = await this.segmentsOf(changes.people);
    const ids = [...changes.removed, ...changes.people.map((person) => person.id)];
    const outdated: number[][] = [];
    for (const segment of older) {
      outdated.push(ids.flatMap((id) => segment.find('id', id)));
      await pace();
    }
    // Struck out in one go, so that no search sees a person missing.
    older.forEach((segment, index) => outdated[index]!.forEach((number) => (segment.struck[number] = 1)));
    const recentSince = added.length !== 1 ? undefined : recent ? state.recentSince : state.revision;
    return { segments: [...older, ...added], revision, recentSince };
  }

  /** Whether the one segment in memory can be saved as it is. */
  private isCompact(): boolean {
    const { state } = this;
    return (
      state?.segments.length === 1 && state.revision === this.store.revision() && !state.segments[0]!.struck.includes(1)
    );
  }

  /** A few changes are left for the next launch to catch up with, since a rebuild indexes everyone. */
  async compactIfDue(): Promise<void> {
    await this.current();
    const revision = this.store.revision();
    const now = Date.now();
    if (revision !== this.lastChange.revision) this.lastChange = { revision, seenAt: now };
    if (!this.file || revision === this.savedRevision) return;
    const age = snapshotAge(this.file);
    // A removal deletes the file. It is written again once a run of removals is over.
    const isDue =
      age === null
        ? now - this.lastChange.seenAt >= QUIET_MS && now - this.builtAt >= HOUR_MS
        : age > DAY_MS || !this.store.changesSince(Math.max(0, this.savedRevision), WORTH_SAVING);
    if (isDue || this.isCompact()) await this.compact();
  }

  /** Merges all segments into one and saves it for the next launch. Searches go on meanwhile. */
  compact(): Promise<void> {
    return (this.compaction ??= this.rebuild().finally(() => (this.compaction = null)));
  }

  private async rebuild(): Promise<void> {
    if (this.savedRevision === this.store.revision()) return;
    const built = this.isCompact() ? this.state! : await this.build();
    await this.queue.run(async () => (this.state = (await this.catchUp(built)) ?? this.state));
    if (!this.file || built.revision !== this.store.revision()) return;
    await (this.saving = this.save(this.file, built));
  }

  private async save(file: SnapshotFile, { revision, segments }: State): Promise<void> {
    await writeSnapshot(file, { origin: this.store.origin, revision, segment: segments[0]! });
    this.savedRevision = revision;
    let holdsNobodyRemoved = false;
    try {
      holdsNobodyRemoved = this.store.changesSince(revision, MAX_BACKLOG)?.removed.length === 0;
    } finally {
      if (!holdsNobodyRemoved) this.dropSnapshot();
    }
  }

  /** Waits for a file that is being written. */
  saved(): Promise<void> {
    return this.saving.catch(() => undefined);
  }

  /** Called when people are removed, so that no file holds them any longer. */
  dropSnapshot(): void {
    this.savedRevision = -1;
    // `recursive` turns on Node's retries, for a file that a virus scanner holds.
    if (this.file) rmSync(this.file.path, { force: true, recursive: true, maxRetries: 6, retryDelay: 50 });
  }
}
