import {
  MAX_DORMANT_DAYS,
  type Question,
  type ReviewKind,
  type ReviewRow,
  type ReviewSummary,
} from '../../electron/contract/review';
import { memberList } from '../lists/open-file.svelte';
import { app } from '../platform/app.svelte';
import { call } from '../platform/bridge.svelte';
import { navigation, type Location } from '../platform/navigation.svelte';
import { Task } from '../platform/task.svelte';

export const USUAL_DAYS = 365;
const PAGE = 200;
const LARGE_PAGE = 1000;

/** What the user has chosen in one review. */
type Choices = Pick<
  OpenReview,
  'kind' | 'account' | 'other' | 'days' | 'permissions' | 'institute' | 'names' | 'list' | 'showsApart'
>;

/** The question that is open, and its answer. The first rows are shown while the others load. */
class OpenReview {
  readonly task = new Task('review');
  readonly fetching = new Task('times');
  kind = $state<ReviewKind>('privileged');
  account = $state('');
  other = $state('');
  days = $state(USUAL_DAYS);
  permissions = $state.raw<string[]>([]);
  institute = $state('');
  names = $state(false);
  /** The id of the list of members. Its columns and ticks are always those on screen. */
  list = $state<string | null>(null);
  /** The list shows those who are set apart, in place of the result. */
  showsApart = $state(false);
  result = $state.raw<{ question: Question; summary: ReviewSummary; isApart: boolean; rows: ReviewRow[] } | null>(null);
  /** One object per review that was started. It is filled in when another review takes its place. */
  private current: Partial<Choices> = {};
  private readonly byLocation = new WeakMap<Location, Partial<Choices>>();

  readonly question = $derived.by((): Question | null => {
    const { kind, account, other, days, names, list } = this;
    const scope = { permissions: this.permissions, institute: this.institute || undefined };
    if (!app.account(account)) return null;
    if (kind === 'privileged') return { kind, account };
    if (kind === 'dormant')
      return Number.isInteger(days) && days > 0 && days <= MAX_DORMANT_DAYS ? { kind, account, scope, days } : null;
    if (kind === 'expired') return { kind, account, scope };
    if (kind === 'duplicates') return { kind, account, names };
    if (kind === 'compare') return app.account(other) ? { kind, account, other } : null;
    return list ? { kind, account, scope, list, layout: memberList.layout, otherSheets: true } : null;
  });

  private switchTo(choices: Partial<Choices>): void {
    const { kind, account, other, days, permissions, institute, names, list, showsApart } = this;
    Object.assign(this.current, { kind, account, other, days, permissions, institute, names, list, showsApart });
    this.fetching.abandon();
    Object.assign(this, (this.current = choices), { result: null });
  }

  start(kind: ReviewKind, account: string, other = ''): void {
    this.switchTo({ kind, account, other, permissions: [], institute: '', showsApart: false, list: null });
    navigation.go(kind === 'unlisted' ? 'review-list' : 'review-result');
  }

  /** Going back or forward returns to the review that was open there. Tells whether that is another one. */
  follow(location: Location): boolean {
    const choices = this.byLocation.get(location) ?? this.current;
    this.byLocation.set(location, choices);
    if (choices === this.current) return false;
    this.switchTo(choices);
    return true;
  }

  private async rowsOf(review: string, apart: boolean, offset: number, count: number): Promise<ReviewRow[]> {
    const rows: ReviewRow[] = [];
    while (rows.length < count) {
      const limit = Math.min(LARGE_PAGE, count - rows.length);
      const page = await call('reviewRows', { review, apart, offset: offset + rows.length, limit });
      rows.push(...page);
      if (page.length < limit) break;
    }
    return rows;
  }

  /** An answer to another question leaves the screen at once, so that nobody acts on it by mistake. */
  async load(): Promise<void> {
    const { question, showsApart: isApart } = this;
    if (JSON.stringify(question) !== JSON.stringify(this.result?.question)) this.result = null;
    if (!question) return this.task.abandon();
    const shown = Math.max(PAGE, this.result?.rows.length ?? 0);
    const result = await this.task.run(async () => {
      const summary = await call('openReview', question);
      return { question, summary, isApart, rows: await this.rowsOf(summary.id, isApart, 0, shown) };
    });
    if (result || this.task.problem) this.result = result ?? null;
    if (result) await this.loadRest();
  }

  async showApart(isApart: boolean): Promise<void> {
    const { result } = this;
    const rows = result && (await this.task.run(() => this.rowsOf(result.summary.id, isApart, 0, PAGE)));
    if (rows && result === this.result) this.result = { ...result, isApart: (this.showsApart = isApart), rows };
    await this.loadRest();
  }

  get total(): number {
    return !this.result ? 0 : this.result.isApart ? this.result.summary.apart : this.result.summary.total;
  }

  private async loadRest(): Promise<void> {
    const { result, total } = this;
    if (!result || result.rows.length >= total) return;
    const { summary, isApart, rows } = result;
    const rest = await this.task.run(() => this.rowsOf(summary.id, isApart, rows.length, total - rows.length));
    if (rest && result === this.result) this.result = { ...result, rows: rows.concat(rest) };
  }

  /** What arrived is shown also if the fetching is cancelled or fails. */
  async fetchTimes(): Promise<void> {
    const { id } = this.result!.summary;
    await this.fetching.run(() => call('fetchTimes', id));
    if (navigation.place === 'review-result') await this.load();
  }

  close(): void {
    this.task.abandon();
    this.result = null;
    void call('closeReview');
  }
}

export const review = new OpenReview();
