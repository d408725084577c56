import { app, shell as desktop, type BrowserWindow } from 'electron';
import { defaultSettings } from '../accounts/settings';
import type { AppEvent, Job } from '../contract/calls';
import { toProblem, type Problem } from '../contract/errors';
import type { Language } from '../contract/language';
import type { AppState, Preferences, Progress } from '../contract/views';
import type { Demo } from '../core/demo';
import { Kartei, type KarteiOptions } from '../core/kartei';
import { Upkeep } from '../core/upkeep';
import { ListDesk } from '../lists/list-desk';
import { SystemProxy } from './system-proxy';

const EVENT_GAP_MS = 80;

/** The running app: which Kartei it shows, its jobs, and what it tells the window. */
export class Shell {
  readonly desk = new ListDesk();
  readonly proxy: SystemProxy;
  onState: (state: AppState) => void = () => undefined;
  private readonly real: Kartei;
  private readonly options: Omit<KarteiOptions, 'home'>;
  private demo: Demo | null = null;
  private upkeep: Upkeep | null = null;
  private window: BrowserWindow | null = null;
  private notices: Problem[] = [];
  private lastState = '';
  private readonly due = new Map<string, () => void>();
  private readonly jobs = new Map<Job, { stop: AbortController; done: Promise<unknown> }>();

  constructor(home: string) {
    this.proxy = new SystemProxy(() => this.kartei);
    this.options = {
      source: 'app',
      route: (url) => this.proxy.route(url),
      browser: { open: (url) => desktop.openExternal(url), waitMs: 300_000 },
      listener: {
        stateChanged: () => this.soon('state', () => this.publish()),
        peopleChanged: () => this.soon('people', () => this.send({ type: 'people' })),
        notice: (problem) => this.notice(problem),
      },
    };
    this.real = new Kartei({ ...this.options, home });
  }

  get kartei(): Kartei {
    return this.demo?.kartei ?? this.real;
  }

  attach(window: BrowserWindow): void {
    this.window = window;
    this.upkeep ??= new Upkeep(this.kartei);
  }

  /** Failures are not lost here: the first search meets and reports them again. */
  warmUp(): void {
    Promise.resolve()
      .then(() => this.kartei.search.local({ text: 'warm up', accounts: [] }, 0, 1))
      .catch(() => undefined);
  }

  async setDemo(on: boolean): Promise<void> {
    if (on === !!this.demo) return;
    await this.stopJobs();
    const { preferences } = this.window ? this.state() : defaultSettings();
    const ended = this.demo;
    this.demo = on ? await (await import('../core/demo')).openDemo(this.options) : null;
    await this.demo?.kartei.settings.update((data) => Object.assign(data.preferences, preferences));
    this.upkeep?.stop();
    this.upkeep = new Upkeep(this.kartei);
    this.desk.close();
    await ended?.close();
  }

  theme(): Preferences['theme'] {
    return this.state().preferences.theme;
  }

  language(): Language {
    return this.state().language;
  }

  state(): AppState {
    const { kartei } = this;
    const fixed = { policy: kartei.around.policy, demo: !!this.demo, version: app.getVersion() };
    let stored: Pick<AppState, 'accounts' | 'preferences' | 'notices'>;
    try {
      const preferences = { ...kartei.settings.read().preferences, retentionDays: kartei.retentionDays() };
      stored = {
        preferences,
        accounts: kartei.accounts.list().map((account) => kartei.viewOf(account)),
        notices: this.notices,
      };
    } catch (error) {
      stored = { preferences: defaultSettings().preferences, accounts: [], notices: [toProblem(error)] };
    }
    const chosen = stored.preferences.language;
    const system = app
      .getPreferredSystemLanguages()
      .find((tag) => /^(de|en)/.test(tag))
      ?.startsWith('de')
      ? 'de'
      : 'en';
    return { ...fixed, ...stored, language: chosen === 'system' ? system : chosen };
  }

  /** Sends the state if it has changed. */
  publish(): void {
    if (!this.window || this.window.isDestroyed()) return;
    const state = this.state();
    if (JSON.stringify(state) === this.lastState) return;
    this.lastState = JSON.stringify(state);
    this.send({ type: 'state', state });
    this.onState(state);
  }

  notice(problem: Problem | null): void {
    const others = this.notices.filter(({ code, detail }) => code !== problem?.code || detail !== problem.detail);
    this.notices = problem ? [...others, problem] : [];
    this.soon('state', () => this.publish());
  }

  send(event: AppEvent): void {
    if (this.window && !this.window.isDestroyed()) this.window.webContents.send('kartei:event', event);
  }

  /** Of many events in quick succession only the last is sent. */
  private soon(name: string, send: () => void): void {
    if (!this.due.has(name)) {
      setTimeout(() => {
        const latest = this.due.get(name)!;
        this.due.delete(name);
        latest();
      }, EVENT_GAP_MS);
    }
    this.due.set(name, send);
  }

  /** Runs long work that the window can follow and cancel. A new job cancels the one of its kind before it. */
  job<T>(job: Job, work: (signal: AbortSignal, onProgress: (progress: Progress) => void) => Promise<T>): Promise<T> {
    const before = this.jobs.get(job);
    before?.stop.abort();
    const stop = new AbortController();
    const result = work(stop.signal, (progress) =>
      this.soon(job, () => this.send({ type: 'progress', job, progress })),
    );
    this.jobs.set(job, { stop, done: Promise.allSettled([before?.done, result]).then(() => undefined) });
    return result;
  }

  cancel(job: Job): void {
    this.jobs.get(job)?.stop.abort();
  }

  private async stopJobs(): Promise<void> {
    for (const { stop } of this.jobs.values()) stop.abort();
    await this.jobs.get('removal')?.done;
  }

  bringUp(): void {
    if (!this.window || this.window.isDestroyed()) return;
    if (this.window.isMinimized()) this.window.restore();
    this.window.show();
    this.window.focus();
    this.send({ type: 'command', command: 'search' });
  }

  async close(): Promise<void> {
    this.upkeep?.stop();
    await this.stopJobs();
    await Promise.all([this.demo?.close(), this.real.close()]);
  }
}
