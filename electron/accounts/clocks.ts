import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import type { Problem } from '../contract/errors';
import { dayOf, localTime, today } from '../contract/time';
import { storeFile } from '../storage/files';
import { Queue } from '../tasks/queue';

/** Clocks that differ by less agree. */
const AGREE_MS = 60_000;
const NOTICE_MS = 30 * 60_000;
/** A server that does not answer is asked for the time this often, and what one has told is saved this often. */
const EVERY_MS = 10 * 60_000;

const storedTimes = v.fallback(v.pipe(v.string(), v.parseJson(), v.record(v.string(), v.number())), {});

/** A moment on this computer's clock, and on the counter that no setting of the clock moves. */
interface Moment {
  local: number;
  ticks: number;
}

function thisMoment(): Moment {
  return { local: Date.now(), ticks: performance.now() };
}

/** False once the clock was set, or the computer has slept. */
function runsSteadilySince({ local, ticks }: Moment): boolean {
  return Math.abs(Date.now() - local - (performance.now() - ticks)) < AGREE_MS;
}

/** The file outlasts a login, so it does not name the address. */
function nameOf(site: string): string {
  return createHash('sha256').update(site).digest('hex').slice(0, 16);
}

interface Dependencies {
  /** Null keeps all in memory. */
  file: string | null;
  /** The installations that there is a login for. */
  sites(): string[];
  /** Sends a request whose answer reaches `hear`. */
  ask(site: string): Promise<unknown>;
  notice(problem: Problem): void;
}

type Unconfirmed = 'date-unconfirmed' | 'expiry-unconfirmed';

/** The methods of `Clocks`, for one installation. */
export interface Clock {
  told(): number;
  confirmed(): number;
  now(): number;
  later(): number;
  consult(): Promise<boolean>;
  confirmToday(): Promise<void>;
  noteUnconfirmed(code: Unconfirmed): void;
}

/** The `Date` header of each installation's answers, as a second opinion on this computer's clock. */
export class Clocks {
  /** Stands in for every server's time while a backup is looked into. */
  standsAt: number | null = null;
  private readonly heard = new Map<string, Moment & { server: number }>();
  private readonly asked = new Map<string, Moment & { answer: Promise<unknown> }>();
  private readonly noticed = new Set<string>();
  private readonly saves = new Queue();
  private stored: Record<string, number> | null = null;

  constructor(private readonly deps: Dependencies) {}

  of(site: string): Clock {
    return {
      told: () => this.told(site),
      confirmed: () => this.confirmed(site),
      now: () => this.now(site),
      later: () => this.later(site),
      consult: () => this.consult(site),
      confirmToday: () => this.confirmToday(site),
      noteUnconfirmed: (code) => this.noteUnconfirmed(site, code),
    };
  }

  /** An answer without a date has no opinion of its own. */
  hear(site: string, header: string): void {
    const server = Date.parse(header) || Date.now();
    this.heard.set(site, { ...thisMoment(), server });
    if (Math.abs(server - Date.now()) > NOTICE_MS)
      this.noticeOnce(site, { code: 'clocks-differ', detail: `${localTime(server)} (${new URL(site).host})` });
    const before = this.storedTimes()[nameOf(site)] ?? 0;
    if (Math.abs(server - before) > EVERY_MS || dayOf(server) !== dayOf(before)) this.save(site, server);
  }

  private noticeOnce(site: string, problem: Problem): void {
    const key = `${problem.code} ${site}`;
    if (!this.noticed.has(key)) this.deps.notice(problem);
    this.noticed.add(key);
  }

  private readFile(): Record<string, number> {
    try {
      return this.deps.file ? v.parse(storedTimes, readFileSync(this.deps.file, 'utf8')) : {};
    } catch {
      return {};
    }
  }

  private storedTimes(): Record<string, number> {
    return (this.stored ??= this.readFile());
  }

  /** If it fails, the next process asks the server again. */
  private save(site: string, server: number): void {
    const { file } = this.deps;
    const news = { [nameOf(site)]: server };
    Object.assign(this.storedTimes(), news);
    if (file)
      this.saves.run(() => storeFile(file, JSON.stringify({ ...this.readFile(), ...news }))).catch(() => undefined);
  }

  /** For an address that has no login any more, the other installations speak. */
  private witnessesFor(site: string): string[] {
    const sites = this.deps.sites();
    return sites.includes(site) ? [site] : sites;
  }

  /** The latest time that the server is known to have reached. 0 if it never told one. */
  private told(site: string): number {
    const times = this.witnessesFor(site).map((each) => {
      const reading = this.heard.get(each);
      return reading ? reading.server + performance.now() - reading.ticks : (this.storedTimes()[nameOf(each)] ?? 0);
    });
    return Math.floor(Math.max(this.standsAt ?? 0, ...times));
  }

  /** Whether `told` is the server's time now. */
  private isKnown(site: string): boolean {
    return this.witnessesFor(site).some((each) => this.heard.has(each) && runsSteadilySince(this.heard.get(each)!));
  }

  /** The time that both clocks have reached. Nobody falls due and nothing is erased by one of them alone. */
  private confirmed(site: string): number {
    return Math.min(Date.now(), this.told(site));
  }

  /** The later of the two, for the time from which something is kept. */
  private later(site: string): number {
    return Math.max(Date.now(), this.now(site));
  }

  /** The best guess, for records: the server's where the two differ. */
  private now(site: string): number {
    const local = Date.now();
    const told = this.told(site);
    return told - local > AGREE_MS || (local - told > AGREE_MS && this.isKnown(site)) ? told : local;
  }

  /** Asks the server unless its time is known, and tells whether it is now. */
  private async consult(site: string): Promise<boolean> {
    for (const each of this.witnessesFor(site)) {
      if (this.isKnown(site)) break;
      const last = this.asked.get(each);
      if (!last || !runsSteadilySince(last) || performance.now() - last.ticks > EVERY_MS)
        this.asked.set(each, { ...thisMoment(), answer: this.deps.ask(each).catch(() => undefined) });
      await this.asked.get(each)!.answer;
    }
    return this.isKnown(site);
  }

  /** For whatever goes by days. While the clocks agree, it takes at most one request a day. */
  private async confirmToday(site: string): Promise<void> {
    if (dayOf(this.told(site)) !== today()) await this.consult(site);
  }

  /** To be called when something would be due by this computer's clock alone. */
  private noteUnconfirmed(site: string, code: Unconfirmed): void {
    if (!this.isKnown(site) && this.standsAt === null) this.noticeOnce(site, { code, detail: new URL(site).host });
  }

  /** Returns once nothing is being written any more. */
  close(): Promise<void> {
    return this.saves.idle();
  }
}
