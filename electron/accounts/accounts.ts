import { randomUUID } from 'node:crypto';
import { mkdir } from 'node:fs/promises';
import type { AccountDraft } from '../contract/calls';
import { hasCode, hasKind, KarteiError, toProblem, tolerate } from '../contract/errors';
import type { Listener } from '../contract/listener';
import { lower } from '../contract/spelling';
import { nextColour } from '../contract/views';
import { PRIVATE_FOLDER } from '../storage/files';
import { Locks } from '../storage/locks';
import { newKey } from '../storage/seal';
import type { Installation } from '../studip/discovery';
import type { Account } from './account';
import type { Authenticator, SignInResult } from './authenticator';
import { MemoryKeychain, type Keychain } from './keychain';
import type { Leftovers } from './leftovers';
import { Secrets } from './secrets';
import { Settings, type AccountRecord } from './settings';

interface Dependencies {
  /** The data folder. Null stores nothing. */
  home: string | null;
  settings: Settings;
  keychain: Keychain;
  leftovers: Leftovers;
  authenticator: Authenticator;
  listener: Listener;
  canStore(site: string): boolean;
  createAccount(id: string, settings: Settings, secrets: Secrets): Account;
  /** Closes what other features have open for an account. */
  onRemoved(id: string): Promise<void>;
}

/** All accounts: those in the settings, and those that last for this run only. */
export class Accounts {
  private readonly known = new Map<string, Account>();
  private readonly temporarySettings = new Settings(null, new Locks(null));
  private readonly temporaryKeychain = new MemoryKeychain();

  constructor(private readonly deps: Dependencies) {}

  list(): Account[] {
    return [true, false].flatMap((stored) =>
      this.settingsFor(stored)
        .read()
        .accounts.map(({ id }) => this.open(id, stored)),
    );
  }

  get(id: string): Account {
    const account = this.list().find((each) => each.id === id);
    if (!account) throw new KarteiError('no-account', id);
    return account;
  }

  named(name: string): Account | undefined {
    return this.list().find((each) => lower(each.record.name) === lower(name.trim()));
  }

  private settingsFor(stored: boolean): Settings {
    return stored ? this.deps.settings : this.temporarySettings;
  }

  private open(id: string, stored: boolean): Account {
    let account = this.known.get(id);
    if (!account) {
      const { home, keychain, leftovers } = this.deps;
      const secrets =
        stored && home
          ? new Secrets(id, keychain, leftovers.folderOf(id))
          : new Secrets(id, this.temporaryKeychain, null);
      this.known.set(id, (account = this.deps.createAccount(id, this.settingsFor(stored), secrets)));
    }
    return account;
  }

  private assertNameFree(draft: AccountDraft): void {
    const namesake = this.named(draft.name);
    if (namesake && namesake.id !== draft.id) throw new KarteiError('name-taken', draft.name);
  }

  /** Adds or edits an account. Nothing is stored unless the sign-in works. */
  async save(draft: AccountDraft, signal?: AbortSignal): Promise<Account> {
    this.assertNameFree(draft);
    const existing = draft.id === undefined ? undefined : this.get(draft.id);
    if (existing && (await this.changesNameOrColourOnly(draft, existing))) {
      await existing.change({ name: draft.name, colour: draft.colour ?? existing.record.colour });
      return existing;
    }
    if (draft.stored) await this.deps.keychain.probe();
    const installation = await this.deps.authenticator.findInstallation(draft.url, draft.caFile, signal);
    draft = { ...draft, stored: draft.stored && this.deps.canStore(installation.site) };
    const signIn = await this.deps.authenticator.signIn(draft, installation.site, existing, signal);
    const isSame =
      existing?.record.site === installation.site &&
      existing.record.userId === signIn.self.id &&
      existing.stored === draft.stored &&
      (await existing.secrets.get('key').catch(tolerate('keychain-lost'))) !== null;
    // Another site or person gets a new id and key, and so inherits neither the cache nor the right to delete.
    const account = isSame ? existing : this.open(randomUUID(), draft.stored);
    try {
      // Without the settings, the folder's name is the only way to the account's keychain entries.
      if (account.secrets.folder) await mkdir(account.secrets.folder, PRIVATE_FOLDER);
      if (!isSame) await account.secrets.set('key', newKey());
      await this.storeSecrets(account, draft, signIn);
      await this.storeRecord(account, draft, installation, signIn, existing?.record);
    } catch (error) {
      if (!isSame) await this.remove(account, true).catch(() => undefined);
      throw error;
    }
    await account.secrets.keepOnly(draft.method);
    await account.report(null);
    // The sign-in has worked, so files of the old account that stay are only worth a notice.
    if (existing && !isSame)
      await this.remove(existing, true).catch((error: unknown) => this.deps.listener.notice(toProblem(error)));
    this.deps.listener.stateChanged();
    return account;
  }

  private async changesNameOrColourOnly(draft: AccountDraft, { record, secrets, stored }: Account): Promise<boolean> {
    if (draft.signIn || draft.password || draft.stored !== stored || draft.url !== record.site) return false;
    if (draft.method !== record.method || draft.caFile !== record.caFile) return false;
    if (draft.method === 'browser') return draft.clientId === record.clientId;
    return !draft.login || draft.login === (await secrets.get('login'));
  }

  private async storeSecrets(
    account: Account,
    draft: AccountDraft,
    { self, tokens, password }: SignInResult,
  ): Promise<void> {
    const { secrets } = account;
    await secrets.set('login', tokens ? self.username : draft.login);
    if (tokens) await account.storeTokens(tokens);
    else await secrets.set('password', password);
  }

  private storeRecord(
    account: Account,
    draft: AccountDraft,
    installation: Installation,
    signIn: SignInResult,
    before?: AccountRecord,
  ): Promise<void> {
    const kept = before?.id === account.id ? before : { allowDelete: false, fullCopy: false };
    const record: AccountRecord = {
      ...kept,
      id: account.id,
      name: draft.name,
      colour: draft.colour ?? before?.colour ?? nextColour(this.list().map(({ record }) => record)),
      ...installation,
      method: draft.method,
      clientId: signIn.clientId,
      caFile: draft.caFile,
      userId: signIn.self.id,
      permission: signIn.self.permission,
      refused: false,
      signInId: randomUUID(),
    };
    return this.settingsFor(draft.stored).update(({ accounts }) => {
      this.assertNameFree(draft);
      const place = accounts.findIndex((each) => each.id === before?.id);
      accounts[place < 0 ? accounts.length : place] = record;
    });
  }

  /**
   * The secrets are erased first. If the keychain refuses, the account stays, or with `anyway` goes without them and a
   * notice names them. Fails if files stay. Whatever stays is erased later, by `Retention`.
   */
  async remove(account: Account, anyway = false): Promise<{ areSecretsErased: boolean }> {
    const { leftovers, listener } = this.deps;
    const { id, secrets, stored } = account;
    let areSecretsErased = true;
    try {
      await secrets.erase();
    } catch (error) {
      if (!hasKind(toProblem(error), 'keychain')) throw error;
      const code = hasCode(error, 'keychain-locked') ? 'secrets-locked' : 'secrets-unreachable';
      if (!anyway) throw new KarteiError(code, account.record.name);
      areSecretsErased = false;
    }
    if (stored) await leftovers.markRemoved(id);
    for (const settings of [this.deps.settings, this.temporarySettings]) {
      if (!settings.read().accounts.some((each) => each.id === id)) continue;
      await settings.update((data) => (data.accounts = data.accounts.filter((each) => each.id !== id)));
    }
    this.known.delete(id);
    await this.deps.onRemoved(id);
    listener.stateChanged();
    if (!areSecretsErased) listener.notice({ code: 'secrets-stay', detail: id });
    if (stored) await leftovers.eraseFiles(id, areSecretsErased);
    return { areSecretsErased };
  }
}
