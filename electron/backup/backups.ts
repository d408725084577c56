import { randomBytes } from 'node:crypto';
import { basename } from 'node:path';
import { assertAllowed } from '../accounts/policy';
import {
  isRestored,
  MAX_PASSPHRASE_LENGTH,
  MIN_PASSPHRASE_LENGTH,
  type BackupSummary,
  type RestoreResult,
} from '../contract/backup';
import type { FormerMemberships } from '../contract/cleanup';
import { hasCode, KarteiError } from '../contract/errors';
import type { Policy } from '../contract/views';
import { allCleanups } from '../decisions/cleanup-table';
import { cleanupsIn, membershipsIn, protectionsIn, readDecisions } from '../decisions/contents';
import type { Expiry } from '../decisions/expiry';
import type { DecisionsFile } from '../decisions/file';
import { restoreDecisions } from '../decisions/restoring';
import type { CheckedJournal } from '../journal/check';
import { checkContents } from '../journal/contents';
import type { Journal } from '../journal/journal';
import { saveFile, writeNewFile } from '../storage/files';
import type { Locks } from '../storage/locks';
import { SetAside } from '../storage/set-aside';
import { contentsOf, labelFor, recordsOf, type BackupContents } from './contents';
import { decodeBackup, encodeBackup, headerOf, type Label } from './file';
import { KnownBackups } from './known';

const LOCK_MS = 5000;

interface Dependencies {
  home: string | null;
  policy: Policy;
  journal: Journal;
  decisions: DecisionsFile;
  expiry: Expiry;
  locks: Locks;
}

/** A backup that was opened with its passphrase. Reading it needs neither a keychain nor a data folder. */
export interface Backup {
  salt: string;
  contents: BackupContents;
  summary: BackupSummary;
  checked: CheckedJournal;
  membershipsOf(site: string, ids: string[]): Promise<Map<string, FormerMemberships>>;
}

function summaryOf(path: string, { madeAt, journal, decisions }: BackupContents): BackupSummary {
  return {
    file: basename(path),
    madeAt,
    entries: journal?.tables.intents.length ?? 0,
    cleanups: cleanupsIn(decisions).map(({ name, site }) => ({ name, site })),
    protections: protectionsIn(decisions),
  };
}

/** A nightly backup must not replace the last good one after the data folder was lost. */
async function assertMayReplace(path: string, label: Label, known: KnownBackups): Promise<void> {
  const refusal = new KarteiError('backup-would-replace', path);
  const old = await headerOf(path).catch((error: unknown) => {
    throw hasCode(error, 'no-backup', 'backup-damaged', 'newer-format') ? refusal : error;
  });
  if (!old) return;
  const isOfSame = (['journal', 'decisions'] as const).every((part) => !old[part] || old[part] === label[part]);
  if (!isOfSame || old.rows > label.rows || !(await known.has(old.salt))) throw refusal;
}

/** The journal, the clean-ups and the protected people in one file, which a passphrase opens on any computer. */
export class Backups {
  /** The one that the window shows. */
  private opened: Backup | null = null;

  private readonly known: KnownBackups;

  constructor(private readonly deps: Dependencies) {
    this.known = new KnownBackups(deps.home);
  }

  /** Does all that can fail before the user is asked for a file name. */
  async prepare(passphrase: string): Promise<(path: string) => Promise<BackupSummary>> {
    const { policy, journal, decisions } = this.deps;
    assertAllowed(policy, 'allowExport');
    if ([...passphrase].length < MIN_PASSPHRASE_LENGTH || passphrase.length > MAX_PASSPHRASE_LENGTH)
      throw new KarteiError('passphrase-length');
    const contents = {
      madeAt: Date.now(),
      journal: await journal.contents(),
      decisions: await readDecisions(decisions),
    };
    if (!contents.journal && !contents.decisions) throw new KarteiError('backup-empty');
    const label = labelFor(contents);
    const salt = randomBytes(16).toString('hex');
    const parts = await encodeBackup({ salt, ...label }, recordsOf(contents), passphrase);
    return async (path) => {
      await assertMayReplace(path, label, this.known);
      await this.known.add(salt);
      await saveFile(path, (draft) => writeNewFile(draft, parts));
      return summaryOf(path, contents);
    };
  }

  /** For asking before the user types a passphrase. */
  async assertIsBackup(path: string): Promise<void> {
    if (!(await headerOf(path))) throw new KarteiError('no-backup', path);
  }

  async open(path: string, passphrase: string): Promise<Backup> {
    const { salt, records } = await decodeBackup(path, passphrase);
    const contents = contentsOf(records);
    return (this.opened = {
      salt,
      contents,
      summary: summaryOf(path, contents),
      checked: await checkContents(contents.journal, path),
      membershipsOf: async (site, ids) => membershipsIn(contents.decisions, site, ids),
    });
  }

  get isOpen(): boolean {
    return !!this.opened;
  }

  get current(): Backup {
    if (!this.opened) throw new KarteiError('backup-closed');
    return this.opened;
  }

  close(): void {
    this.opened = null;
  }

  /** Adds to what is here, and erases nothing of it. It can be repeated if it was cut short. */
  async restore({ salt, contents, checked }: Backup): Promise<RestoreResult> {
    const { home, journal, decisions, expiry, locks } = this.deps;
    if (!home) throw new KarteiError('needs-stored-account');
    if (!checked.check.isSound) throw new KarteiError('backup-damaged', checked.check.path!);
    const aside = new SetAside(home);
    return locks.with('deleting', LOCK_MS, async () => {
      const saved = contents.decisions;
      const added = saved && (await expiry.exclusively(() => restoreDecisions(decisions, saved, aside)));
      const outcome = contents.journal ? await journal.restore(contents.journal, aside) : 'none';
      // What has expired since the backup was made, or is forbidden here, goes again at once.
      await expiry.enforce();
      const left = new Set((await decisions.read(allCleanups))?.map(({ id }) => id));
      const cleanups = added?.cleanups.filter((id) => left.has(id)).length ?? 0;
      const counts = {
        cleanups,
        expired: (added?.cleanups.length ?? 0) - cleanups,
        protections: added?.protections ?? 0,
      };
      const result: RestoreResult = { journal: outcome, ...counts, setAside: aside.folder };
      if (isRestored(result) && !result.expired) await this.known.add(salt);
      return result;
    });
  }
}
