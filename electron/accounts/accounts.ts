import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { AccountDraft } from '../contract/calls';
import { KarteiError, tolerate } from '../contract/errors';
import { lower } from '../contract/spelling';
import { COLOURS } from '../contract/views';
import { Locks } from '../storage/locks';
import { newKey } from '../storage/seal';
import type { Installation } from '../studip/discovery';
import { Account } from './account';
import { MemoryKeychain } from './keychain';
import { Secrets } from './secrets';
import { Settings, type AccountRecord } from './settings';
import { attemptSignIn, findInstallation, type Proof } from './sign-in-attempt';
import type { Surroundings } from './surroundings';

/** All accounts: those in the settings, and those that last for this run only. */
export class Accounts {
  private readonly known = new Map<string, Account>();
  private readonly passing = new Settings(null, new Locks(null));
  private readonly passingKeychain = new MemoryKeychain();

  constructor(
    private readonly settings: Settings,
    private readonly around: Surroundings,
    /** Erases what other features keep for an account. */
    private readonly onRemoved: (id: string) => Promise<void>,
  ) {}

  list(): Account[] {
    return [true, false].flatMap((stored) =>
      this.shelf(stored)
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

  private shelf(stored: boolean): Settings {
    return stored ? this.settings : this.passing;
  }

  private open(id: string, stored: boolean): Account {
    let account = this.known.get(id);
    if (!account) {
      const { home, keychain } = this.around;
      const secrets =
        stored && home
          ? new Secrets(id, keychain, join(home, 'accounts', id))
          : new Secrets(id, this.passingKeychain, null);
      this.known.set(id, (account = new Account(id, this.shelf(stored), secrets, this.around)));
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
    if (existing && (await this.changesLooksOnly(draft, existing))) {
      await existing.change({ name: draft.name, colour: draft.colour ?? existing.record.colour });
      return existing;
    }
    if (draft.stored) await this.around.keychain.probe();
    const installation = await findInstallation(this.around, draft.url, draft.caFile, signal);
    draft = { ...draft, stored: draft.stored && this.around.keeps(installation.site) };
    const proof = await attemptSignIn(this.around, draft, installation.site, existing, signal);
    const isSame =
      existing?.record.site === installation.site &&
      existing.record.userId === proof.self.id &&
      existing.stored === draft.stored &&
      (await existing.secrets.get('key').catch(tolerate('keychain-lost'))) !== null;
    // Another site or person gets a new id and key, and so inherits neither the cache nor the right to delete.
    const account = isSame ? existing : this.open(randomUUID(), draft.stored);
    try {
      if (!isSame) await account.secrets.set('key', newKey());
      await this.storeSecrets(account, draft, proof);
      await this.storeRecord(account, draft, installation, proof, existing?.record);
    } catch (error) {
      if (!isSame) await account.secrets.erase().catch(() => undefined);
      throw error;
    }
    await account.secrets.keepOnly(draft.method);
    await account.report(null);
    if (existing && !isSame) await this.remove(existing);
    this.around.listener.stateChanged();
    return account;
  }

  private async changesLooksOnly(draft: AccountDraft, { record, secrets, stored }: Account): Promise<boolean> {
    if (draft.signIn || draft.password || draft.stored !== stored || draft.url !== record.site) return false;
    if (draft.method !== record.method || draft.caFile !== record.caFile) return false;
    if (draft.method === 'browser') return draft.clientId === record.clientId;
    return !draft.login || draft.login === (await secrets.get('login'));
  }

  private async storeSecrets(
    { secrets, id }: Account,
    draft: AccountDraft,
    { self, tokens, password }: Proof,
  ): Promise<void> {
    await secrets.set('login', tokens ? self.username : draft.login);
    if (tokens) await this.around.locks.with(`tokens-${id}`, 60_000, () => secrets.setTokens(tokens));
    else await secrets.set('password', password);
  }

  private storeRecord(
    account: Account,
    draft: AccountDraft,
    installation: Installation,
    proof: Proof,
    before?: AccountRecord,
  ): Promise<void> {
    const kept = before?.id === account.id ? before : { allowDelete: false, fullCopy: false };
    const record: AccountRecord = {
      ...kept,
      id: account.id,
      name: draft.name,
      colour: draft.colour ?? before?.colour ?? COLOURS[this.list().length % COLOURS.length]!,
      ...installation,
      method: draft.method,
      clientId: proof.clientId,
      caFile: draft.caFile,
      userId: proof.self.id,
      permission: proof.self.permission,
      refused: false,
      signInId: randomUUID(),
    };
    return this.shelf(draft.stored).update(({ accounts }) => {
      this.assertNameFree(draft);
      const place = accounts.findIndex((each) => each.id === before?.id);
      accounts[place < 0 ? accounts.length : place] = record;
    });
  }

  /** Secrets go first: while the keychain is locked the account stays, so that none is left behind unseen. */
  async remove(account: Account): Promise<void> {
    await account.secrets.erase().catch(tolerate('keychain-missing'));
    for (const shelf of [this.settings, this.passing]) {
      if (!shelf.read().accounts.some((each) => each.id === account.id)) continue;
      await shelf.update((data) => (data.accounts = data.accounts.filter((each) => each.id !== account.id)));
    }
    this.known.delete(account.id);
    await this.onRemoved(account.id);
    this.around.listener.stateChanged();
  }
}
