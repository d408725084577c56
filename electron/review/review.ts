import { hiddenPostsOf } from '../cache/copied-positions';
import { isFresh } from '../cache/times-file';
import type { Question, ReviewRow, ReviewSummary } from '../contract/review';
import type { OnProgress } from '../contract/views';
import type { Directories } from '../directory/directories';
import type { Directory } from '../directory/directory';
import { unpackPerson } from '../people/record';
import { inOrderOfInterest } from '../search/post-order';
import { batches, pace } from '../tasks/slices';
import type { Finding, Findings } from './findings';

interface ReviewInfo {
  id: string;
  question: Question;
  /** The name of the list, for "not on this list". */
  file: string;
  copiedAt: number;
}

/** One answered question. Its people are unpacked as they are asked for. */
export class Review {
  readonly id: string;
  readonly question: Question;
  private readonly madeAt = Date.now();

  constructor(
    private readonly info: ReviewInfo,
    private readonly findings: Findings,
    private readonly directories: Directories,
  ) {
    this.id = info.id;
    this.question = info.question;
  }

  private get directory(): Directory {
    return this.directories.get(this.question.account);
  }

  /** It may hold sign-in times, which are not kept longer here than on the disk. */
  get hasExpired(): boolean {
    return !isFresh(this.findings.times?.since ?? this.madeAt);
  }

  summary(): ReviewSummary {
    const { found, apart = [], inScope, notes, list, times } = this.findings;
    const byReason: ReviewSummary['byReason'] = {};
    for (const { reason } of found) byReason[reason] = (byReason[reason] ?? 0) + 1;
    const toFetch = times?.unasked.length ?? 0;
    return {
      id: this.id,
      copiedAt: this.info.copiedAt,
      inScope,
      notes,
      list,
      total: found.length,
      byReason,
      apart: apart.length,
      times: times && {
        unknown: times.unknown,
        toFetch,
        seconds: this.directory.times.secondsFor(toFetch, times.name),
      },
    };
  }

  /** Asks the server for the times that this review lacks. Opening it again then shows them. */
  async fetchTimes(onProgress: OnProgress, signal?: AbortSignal): Promise<void> {
    const { times } = this.findings;
    if (times) await this.directory.times.fetch(times.unasked, times.name, onProgress, signal);
  }

  private detailOf({ reason, group }: Finding): string {
    const { question } = this;
    if (question.kind === 'dormant') return reason === 'dormant' ? String(question.days) : '';
    if (question.kind !== 'compare') return group ?? this.info.file;
    return this.directories.get(reason === 'only-second' ? question.account : question.other).account.record.name;
  }

  private rowOf(finding: Finding): ReviewRow {
    const { packed, reason, second, ...facts } = finding;
    const { question } = this;
    const account = question.kind === 'compare' && reason === 'only-second' ? question.other : question.account;
    const person = unpackPerson(packed);
    const cache = this.directories.get(account).opened;
    const posts = cache ? [...inOrderOfInterest(cache.posts.of(person.id)), ...hiddenPostsOf(cache, person.id)] : [];
    const evidence = { reason, detail: this.detailOf(finding) };
    return { ...facts, account, person, posts, evidence, ...(second && { second: unpackPerson(second) }) };
  }

  /** `only` holds the ids of the people who are wanted. */
  async rows(isApart: boolean, offset = 0, limit = Infinity, only?: string[]): Promise<ReviewRow[]> {
    const wanted = only && new Set(only);
    const chosen = (isApart ? (this.findings.apart ?? []) : this.findings.found).slice(offset, offset + limit);
    const rows: ReviewRow[] = [];
    for (const batch of batches(chosen, 50)) {
      rows.push(...batch.map((finding) => this.rowOf(finding)).filter(({ person }) => wanted?.has(person.id) ?? true));
      await pace();
    }
    return rows;
  }
}
