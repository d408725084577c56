import { randomUUID } from 'node:crypto';
import { assertAllowed } from '../accounts/policy';
import { KarteiError } from '../contract/errors';
import type { Overview, Question, ReviewSummary } from '../contract/review';
import type { OnProgress, Policy } from '../contract/views';
import type { Directories } from '../directory/directories';
import type { Lists } from '../lists/lists';
import { dormant, expiredOrLocked, privileged } from './by-times';
import { compare } from './compare';
import { CopyReader } from './copy-reader';
import { duplicates } from './duplicates';
import type { Findings } from './findings';
import { Review } from './review';
import { unlisted } from './unlisted';

/** For so few people, the estimate need not be exact. */
const FEW = 100;
const WATCH_MS = 60_000;

/** Questions about everyone on an installation. A review only suggests, and is kept in memory until the next one. */
export class Reviews {
  private opened: Review | null = null;
  /** A window that was closed to the tray has not closed its review. */
  private watch: NodeJS.Timeout | undefined;

  constructor(
    private readonly directories: Directories,
    private readonly lists: Lists,
    private readonly policy: Policy,
  ) {}

  private withCopy<T>(
    account: string,
    signal: AbortSignal | undefined,
    work: (copy: CopyReader) => Promise<T>,
  ): Promise<T> {
    assertAllowed(this.policy, 'allowFullCopy');
    const directory = this.directories.get(account);
    return directory.use((cache) => work(new CopyReader(directory, cache, signal)));
  }

  async overview(account: string): Promise<Overview> {
    return this.withCopy(account, undefined, async (copy) => {
      const counts = new Map<string, number>();
      await copy.each({}, ({ permission }) => counts.set(permission, (counts.get(permission) ?? 0) + 1));
      return { copiedAt: copy.copiedAt, byPermission: Object.fromEntries(counts) };
    });
  }

  private findingsFor(
    question: Question,
    copy: CopyReader,
    onProgress: OnProgress | null,
    signal?: AbortSignal,
  ): Promise<Findings> {
    switch (question.kind) {
      case 'privileged':
        return privileged(copy, !!onProgress, signal);
      case 'dormant':
        return dormant(copy, question.scope, question.days);
      case 'expired':
        return expiredOrLocked(copy, question.scope, this.policy.allowSignInTimes);
      case 'duplicates':
        return duplicates(copy, question.names);
      case 'unlisted':
        return unlisted(copy, this.lists.get(question.list), question, onProgress ?? (() => undefined), signal);
      case 'compare':
        if (question.other === question.account) throw new KarteiError('same-account');
        return this.withCopy(question.other, signal, (other) => compare(copy, other));
    }
  }

  /** Without `onProgress` it only counts, and asks the server nothing. */
  private async answer(question: Question, onProgress: OnProgress | null, signal?: AbortSignal): Promise<Review> {
    const file = question.kind === 'unlisted' ? this.lists.get(question.list).file.name : '';
    return this.withCopy(question.account, signal, async (copy) => {
      const findings = await this.findingsFor(question, copy, onProgress, signal);
      return new Review({ id: randomUUID(), question, file, copiedAt: copy.copiedAt }, findings, this.directories);
    });
  }

  /** Answers from the copy and from the times that are known. It asks the server for no time. */
  async open(question: Question, onProgress: OnProgress = () => undefined, signal?: AbortSignal): Promise<Review> {
    const review = await this.answer(question, onProgress, signal);
    if ((review.summary().times?.toFetch ?? 0) > FEW) await this.directories.get(question.account).times.timeServer();
    signal?.throwIfAborted();
    this.close();
    this.watch = setInterval(() => review.hasExpired && this.close(), WATCH_MS).unref();
    return (this.opened = review);
  }

  /** For the overview's counts. The open review stays open. */
  async summary(question: Question): Promise<ReviewSummary> {
    return (await this.answer(question, null)).summary();
  }

  /** The open review, provided that it is the one the caller has seen. */
  get(id: string): Review {
    if (this.opened?.id !== id || this.opened.hasExpired) throw new KarteiError('review-replaced');
    return this.opened;
  }

  close(): void {
    clearInterval(this.watch);
    this.opened = null;
  }
}
