import { extentOf } from '../accounts/extent';
import type { Leftovers } from '../accounts/leftovers';
import { isForbidden } from '../accounts/policy';
import { defaultSettings } from '../accounts/settings';
import { CacheFiles, extentHeld } from '../cache/files';
import { TimesFile } from '../cache/times-file';
import { hasCode, hasKind, toProblem, type Problem } from '../contract/errors';
import { isLess } from '../contract/extent';
import type { Listener } from '../contract/listener';
import { DAY_MS } from '../contract/time';
import type { Policy } from '../contract/views';
import type { Expiry } from '../decisions/expiry';
import type { Directories } from '../directory/directories';
import type { Directory } from '../directory/directory';
import type { Log } from '../storage/log';

interface Dependencies {
  directories: Directories;
  leftovers: Leftovers;
  expiry: Expiry;
  policy: Policy;
  log: Log;
  listener: Listener;
  retentionDays(): number;
}

/**
 * Erases what may no longer be kept, in the app and before each command. A cache that holds such data and cannot be
 * opened is erased whole, since the server still has all of it.
 */
export class Retention {
  private readonly reported = new Set<string>();

  constructor(private readonly deps: Dependencies) {}

  private holdsForbiddenCopy(files: CacheFiles): boolean {
    const { allowFullCopy, problem } = this.deps.policy;
    // An unreadable policy forbids everything, but is no reason to erase anything.
    return !allowFullCopy && !problem && files.lastWritten() !== null && !files.summary()?.limited;
  }

  async enforce(): Promise<void> {
    await this.enforceForUnlisted();
    for (const directory of this.deps.directories.all()) await this.enforceFor(directory);
    await this.enforceForDecisions();
  }

  enforceForDecisions(): Promise<void> {
    return this.reportingOnce(() => this.deps.expiry.enforce());
  }

  /** What cannot be erased now is reported once, and tried again next time. */
  private async reportingOnce(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      const problem = toProblem(error);
      if (this.reported.has(JSON.stringify(problem))) return;
      this.reported.add(JSON.stringify(problem));
      this.deps.log.failure('retention', error);
      if (problem.code === 'files-stay') this.deps.listener.notice(problem);
    }
  }

  enforceFor(directory: Directory): Promise<void> {
    return this.reportingOnce(async () => {
      const files = directory.store?.files;
      if (directory.times.expire()) directory.reportPeopleChanged();
      await directory.releaseIfErased();
      if (files && files.lastWritten() !== null) await this.expireCache(directory, files);
      // Sign-in times without a cache are left from a wipe that could not erase them, so they go now.
      const isWiped = files?.lastWritten() === null;
      await directory.store?.finishErasing(0, isWiped || !this.deps.policy.allowSignInTimes);
    });
  }

  private async expireCache(directory: Directory, files: CacheFiles): Promise<void> {
    const { record, problem } = directory.account;
    if (isForbidden(this.deps.policy, record.site)) return this.erase(directory, 'cache-forbidden');
    const summary = files.summary();
    const isTurnedOff = !!summary && isLess(extentOf(record), extentHeld(summary));
    const hasExpired =
      files.holdsOlderThan(directory.cutoff()) || files.holdsLaterThan(directory.horizon(summary?.oldest ?? 0));
    const isDue = isTurnedOff || this.holdsForbiddenCopy(files) || hasExpired;
    // A cache without a summary is opened once to get one.
    if (summary && !isDue) return;
    // Asking a locked keychain again would bring up its dialog again.
    const obstacle: Problem | null = hasKind(problem, 'keychain', 'policy')
      ? problem
      : await directory.expire().then(() => null, toProblem);
    const cannotOpen = hasKind(obstacle, 'keychain', 'policy') || obstacle?.code === 'disk-full';
    if (isDue && cannotOpen) await this.erase(directory, 'cache-erased');
  }

  private async erase(directory: Directory, code: 'cache-erased' | 'cache-forbidden'): Promise<void> {
    await directory.eraseWith((store) => store.erase(0));
    this.deps.log.write(code);
    this.deps.listener.notice({ code, detail: directory.account.record.name });
  }

  /**
   * Finishes removals. The cache of an account that is merely missing from the settings only expires, and so do all
   * caches while the settings are damaged.
   */
  async enforceForUnlisted(): Promise<void> {
    const { directories, leftovers } = this.deps;
    try {
      await directories.releaseUnlisted();
    } catch (error) {
      if (hasCode(error, 'settings-damaged'))
        await this.expireUnopened(leftovers.idsIn('accounts'), defaultSettings().preferences.retentionDays);
      throw error;
    }
    await this.reportingOnce(() => leftovers.finishRemovals());
    await this.expireUnopened(leftovers.orphans(), this.deps.retentionDays());
  }

  /** `usualDays` is for a cache that has not noted its own retention. */
  private async expireUnopened(ids: string[], usualDays: number): Promise<void> {
    const { leftovers, policy } = this.deps;
    for (const id of ids) {
      const files = new CacheFiles(leftovers.folderOf(id));
      const days = Math.min(files.summary()?.retentionDays ?? usualDays, policy.maxRetentionDays);
      await this.reportingOnce(async () => {
        const hasExpired =
          files.holdsOlderThan(Date.now() - days * DAY_MS) || files.holdsLaterThan(Date.now() + DAY_MS);
        if (hasExpired || this.holdsForbiddenCopy(files)) files.retire();
        await files.eraseRetired(0);
        await new TimesFile(files.folder).erase(!policy.allowSignInTimes, 0);
      });
    }
  }
}
