import { randomUUID } from 'node:crypto';
import { KarteiError } from '../contract/errors';

const SERVICE = 'Kartei';
/** Long enough to type a password into the system's unlock dialog. */
const WAIT_MS = 90_000;

export interface Keychain {
  /** Null only if the keychain works and has no such entry. */
  get(name: string): Promise<string | null>;
  set(name: string, secret: string): Promise<void>;
  /** Returns only if the entry is gone. */
  delete(name: string): Promise<void>;
  /** Throws unless secrets can be stored. */
  probe(): Promise<void>;
  /** These two are for a keychain that can outlast its data folder. See `FolderKeychain`. */
  hasLostRecords?(): Promise<boolean>;
  acceptLoss?(): Promise<void>;
}

type Keytar = typeof import('keytar');

async function withKeytar<T>(work: (keytar: Keytar) => Promise<T>): Promise<T> {
  // Loaded late, because the import itself throws where libsecret is missing.
  const keytar = await import('keytar').then(
    (module) => (module as { default?: Keytar }).default ?? module,
    () => Promise.reject(new KarteiError('keychain-missing')),
  );
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_, reject) => (timer = setTimeout(reject, WAIT_MS, new Error('locked'))));
  try {
    return await Promise.race([work(keytar), timeout]);
  } catch (error) {
    const locked = process.platform !== 'linux' || /locked|dismissed|denied|gesperrt/i.test(String(error));
    throw new KarteiError(locked ? 'keychain-locked' : 'keychain-missing');
  } finally {
    clearTimeout(timer);
  }
}

export class SystemKeychain implements Keychain {
  /** Null also while the keyring is locked. It brings up no dialog for an entry that does not exist. */
  protected peek(name: string): Promise<string | null> {
    return withKeytar((keytar) => keytar.getPassword(SERVICE, name));
  }

  async get(name: string): Promise<string | null> {
    // A locked keyring answers "no such entry" too. Only a write tells the two apart, and it may unlock the keyring.
    return (await this.peek(name)) ?? this.probe().then(() => this.peek(name));
  }

  set(name: string, secret: string): Promise<void> {
    return withKeytar((keytar) => keytar.setPassword(SERVICE, name, secret));
  }

  async delete(name: string): Promise<void> {
    // As in `get`, a locked keyring reports the entry as already gone.
    if (!(await this.deleteIfSeen(name))) await this.probe().then(() => this.deleteIfSeen(name));
  }

  protected deleteIfSeen(name: string): Promise<boolean> {
    return withKeytar((keytar) => keytar.deletePassword(SERVICE, name));
  }

  async probe(): Promise<void> {
    const name = `probe/${randomUUID()}`;
    await this.set(name, 'probe');
    await this.deleteIfSeen(name);
  }
}

/** For the demo and for sign-ins that last one run. */
export class MemoryKeychain implements Keychain {
  private readonly secrets = new Map<string, string>();

  async get(name: string): Promise<string | null> {
    return this.secrets.get(name) ?? null;
  }

  async set(name: string, secret: string): Promise<void> {
    this.secrets.set(name, secret);
  }

  async delete(name: string): Promise<void> {
    this.secrets.delete(name);
  }

  async probe(): Promise<void> {}
}
