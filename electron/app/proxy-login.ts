import type { Kartei } from '../core/kartei';

const ENTRY = 'proxy';

/** The user's login for the system's proxy. */
export class ProxyLogin {
  private login: { login: string; password: string } | null = null;

  constructor(private readonly current: () => Pick<Kartei, 'settings' | 'keychain' | 'accounts'>) {}

  async addTo(proxies: (URL | null)[]): Promise<(URL | null)[]> {
    const { settings, keychain } = this.current();
    if (!this.login && proxies.some(Boolean) && settings.read().proxyLogin)
      this.login = JSON.parse((await keychain.get(ENTRY)) ?? 'null') as ProxyLogin['login'];
    for (const proxy of proxies) {
      if (proxy && this.login)
        Object.assign(proxy, {
          username: encodeURIComponent(this.login.login),
          password: encodeURIComponent(this.login.password),
        });
    }
    return proxies;
  }

  /** An empty login removes it. If the keychain refuses, the login still holds for this run. */
  async set(login: string, password: string): Promise<void> {
    const { settings, keychain, accounts } = this.current();
    this.login = login ? { login, password } : null;
    for (const account of accounts.list()) if (account.problem?.code === 'proxy-login') await account.report(null);
    await (this.login ? keychain.set(ENTRY, JSON.stringify(this.login)) : keychain.delete(ENTRY));
    await settings.update((data) => (data.proxyLogin = !!login));
  }
}
